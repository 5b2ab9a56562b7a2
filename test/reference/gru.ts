// Chowdhury, "Complex Nonlinearities", equations 15 and 16.

const sigmoid = (x) => 1 / (1 + Math.exp(-x));

export function gru({ wf, uf, bf, wh, uh }) {
  let y = 0;
  return (x) => {
    const gate = sigmoid(wf * x + uf * y + bf);
    y = gate * y + (1 - gate) * Math.tanh(wh * x + uh * gate * y);
    return y;
  };
}
