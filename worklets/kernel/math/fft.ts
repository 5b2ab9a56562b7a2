/** In place: x[n] = Σ X[k]·e^(2πikn/size), where `size` is a power of two. */
export function inverseFft(real: StaticArray<f64>, imaginary: StaticArray<f64>, size: i32): void {
  reverseBits(real, size);
  reverseBits(imaginary, size);
  for (let half = 1; half < size; half *= 2) {
    const turnCos = Math.cos(Math.PI / half);
    const turnSin = Math.sin(Math.PI / half);
    for (let start = 0; start < size; start += 2 * half) {
      let cos = 1.0;
      let sin = 0.0;
      for (let a = start; a < start + half; a++) {
        const b = a + half;
        const x = real[b] * cos - imaginary[b] * sin;
        const y = real[b] * sin + imaginary[b] * cos;
        real[b] = real[a] - x;
        imaginary[b] = imaginary[a] - y;
        real[a] += x;
        imaginary[a] += y;
        const nextCos = cos * turnCos - sin * turnSin;
        sin = cos * turnSin + sin * turnCos;
        cos = nextCos;
      }
    }
  }
}

function reverseBits(values: StaticArray<f64>, size: i32): void {
  for (let index = 1, reversed = 0; index < size; index++) {
    let bit = size >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
    if (index >= reversed) continue;
    const kept = values[index];
    values[index] = values[reversed];
    values[reversed] = kept;
  }
}
