export type Point = readonly [x: number, y: number];

/** The room round a plot, in pixels, which lets a handle at its edge show whole. */
export const MARGIN = 10;

const MAX_WAVE_STEPS = 511;

/** Part of the canvas. Shares run from 0 at its left and bottom to 1 at its right and top. */
export class Area {
  constructor(
    readonly left: number,
    readonly top: number,
    readonly right: number,
    readonly bottom: number,
  ) {}

  x(share: number): number {
    return this.left + share * (this.right - this.left);
  }

  y(share: number): number {
    return this.bottom - share * (this.bottom - this.top);
  }

  /** The height of a value on a scale from −`reach` to `reach`. */
  level(value: number, reach: number): number {
    return this.y(0.5 + value / (2 * reach));
  }

  /** Samples, spread from left to right. */
  wave(samples: Float32Array, reach: number): Point[] {
    const last = samples.length - 1;
    const steps = Math.min(last, MAX_WAVE_STEPS);
    return Array.from({ length: steps + 1 }, (_, n) => [
      this.x(n / steps),
      this.level(samples[Math.round((n * last) / steps)], reach),
    ]);
  }
}
