import type { Scene } from '../scene';

/** With reduced motion, the output's pictures change this seldom. */
const CALM_MS = 500;

type Analysers = NonNullable<Scene['studio']['audio']['analysers']>;

/** Decides when a picture of the output takes a new reading, and keeps the last. */
export class Listener<Reading> {
  private reading?: Reading;
  private readAt = 0;

  /** `read` gets the last reading and the seconds since. There is no reading in silence. */
  listen(
    { studio, sounding, now, isCalm }: Scene,
    read: (analysers: Analysers, last: Reading | undefined, seconds: number) => Reading,
  ): Reading | undefined {
    const { analysers } = studio.audio;
    if (!sounding || !analysers) this.reading = undefined;
    else if (!isCalm || !this.reading || now - this.readAt >= CALM_MS) {
      this.reading = read(analysers, this.reading, (now - this.readAt) / 1000);
      this.readAt = now;
    }
    return this.reading;
  }
}

/** The latest samples of each side. */
export function samplesOf({ left, right }: Analysers): Float32Array[] {
  return [left, right].map((analyser) => {
    const samples = new Float32Array(analyser.fftSize);
    analyser.getFloatTimeDomainData(samples);
    return samples;
  });
}
