// Chowdhury, "Complex Nonlinearities", section 3.
import { curves } from './curves';

/** A first-order filter by the bilinear transform. */
function firstOrder(shape, hz, sampleRate) {
  const k = Math.tan((Math.PI * hz) / sampleRate);
  let [x1, y] = [0, 0];
  return (x) => {
    y = ((shape === 'lowpass' ? k * (x + x1) : x - x1) + (1 - k) * y) / (1 + k);
    x1 = x;
    return y;
  };
}

const DIODE_CEILING = 4;

export function exciter({ frequency, detector, drive, gain, mix, rectifier, saturator }, sampleRate) {
  const [first, second] = [0, 1].map(() => firstOrder('highpass', frequency, sampleRate));
  const lowpass = firstOrder('lowpass', detector, sampleRate);
  const rectify = (v) => curves[rectifier](rectifier === 'diode' ? Math.min(v, DIODE_CEILING) : v);
  return (x) => {
    const v = second(first(drive * x));
    return x + mix * gain * lowpass(rectify(v)) * curves[saturator](v);
  };
}
