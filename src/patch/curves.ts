/** Every static curve in the kernel, with its label. The order gives the kernel's codes. */
export const CURVES = {
  hard: 'Hard clip',
  soft: 'Soft clip',
  tanh: 'Tanh',
  asinh: 'Asinh',
  atan: 'Atan',
  sine: 'Sine',
  fullWave: 'Full wave',
  halfWave: 'Half wave',
  diode: 'Diode',
  dropout: 'Dropout',
  doubleSoft: 'Double soft',
  bell: 'Bell',
} as const;

export type Curve = keyof typeof CURVES;

export const CURVE_CODES = Object.fromEntries(
  Object.keys(CURVES).map((name, code) => [name, code]),
) as Record<Curve, number>;

/** Some of the curves, as the options of a choice. */
export function curveOptions<Name extends Curve>(...names: Name[]): Record<Name, string> {
  return Object.fromEntries(names.map((name) => [name, String(CURVES[name])])) as Record<Name, string>;
}
