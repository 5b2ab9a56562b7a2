import type { Studio } from '../app/studio';
import { clamp } from '../common/math';
import { perStudio } from './per-studio';
import type { StudioElement } from './studio-element';

export interface Frame {
  /** In milliseconds. */
  now: number;
  telemetry: ReturnType<Studio['audio']['telemetry']>;
  /** Whether a voice or an effect's tail can be heard. The last frame before a rest has it false. */
  sounding: boolean;
}

type Draw = (frame: Frame) => void;

/** Just under a thirtieth of a second, so that a 60 Hz display draws every second frame. */
const FRAME_MS = 30;
/** Where drawing is slow, frames are spaced so that it takes at most this share of the time, down to 5 a second. */
const DRAWING_SHARE = 0.2;
const SLOWEST_FRAME_MS = 200;
/** How much of the running estimate each frame's cost replaces. */
const COST_SMOOTHING = 0.3;
/** Frames go on this long after the last sound or change, for meters to fall. */
const LINGER_MS = 600;
/** At rest, this is how often it listens for sound that nothing announced, such as an audition. */
const LISTEN_MS = 200;
const SILENCE = 1e-4;

class FrameLoop {
  private readonly draws = new Set<Draw>();
  private readonly samples = new Float32Array(512);
  private stops: (() => void)[] = [];
  private request?: number;
  private drawnAt = Number.NEGATIVE_INFINITY;
  private restAt = 0;
  private costMs = 0;

  constructor(private readonly studio: Studio) {}

  add(draw: Draw): void {
    if (this.draws.size === 0) this.open();
    this.draws.add(draw);
    this.wake();
  }

  remove(draw: Draw): void {
    if (this.draws.delete(draw) && this.draws.size === 0) this.close();
  }

  wake(): void {
    this.restAt = performance.now() + LINGER_MS;
    // Browsers hold animation frames back while the page is hidden.
    if (this.draws.size > 0) this.request ??= requestAnimationFrame((now) => this.tick(now));
  }

  private open(): void {
    const { sound, input, sequencer, audio } = this.studio;
    const listener = setInterval(() => {
      if (this.request === undefined && this.isSounding(audio.telemetry())) this.wake();
    }, LISTEN_MS);
    this.stops = [sound, input, sequencer, audio].map((state) => state.subscribe(() => this.wake()));
    this.stops.push(() => clearInterval(listener));
  }

  private close(): void {
    for (const stop of this.stops) stop();
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.request = undefined;
  }

  private tick(now: number): void {
    this.request = undefined;
    const isDue = now - this.drawnAt >= clamp(this.costMs / DRAWING_SHARE, FRAME_MS, SLOWEST_FRAME_MS);
    if (isDue) this.draw(now);
    if (!isDue || now < this.restAt) this.request ??= requestAnimationFrame((next) => this.tick(next));
  }

  private draw(now: number): void {
    this.timeFrame();
    const telemetry = this.studio.audio.telemetry();
    const sounding = this.isSounding(telemetry);
    if (sounding || this.studio.sequencer.playing) this.restAt = now + LINGER_MS;
    this.drawnAt = now;
    for (const draw of this.draws) draw({ now, telemetry, sounding });
  }

  /** MIDI arrives on this thread, and audio needs the processor. The next task runs once the frame is painted. */
  private timeFrame(): void {
    const start = performance.now();
    setTimeout(() => {
      this.costMs += COST_SMOOTHING * (Math.min(performance.now() - start, SLOWEST_FRAME_MS) - this.costMs);
    });
  }

  private isSounding({ voices }: Frame['telemetry']): boolean {
    const { analysers, state } = this.studio.audio;
    if (!analysers || state !== 'running') return false;
    return voices > 0 || this.hasSignal(analysers.left) || this.hasSignal(analysers.right);
  }

  private hasSignal(analyser: AnalyserNode): boolean {
    analyser.getFloatTimeDomainData(this.samples);
    return this.samples.some((sample) => Math.abs(sample) > SILENCE);
  }
}

const loopOf = perStudio((studio) => new FrameLoop(studio));

/** Calls `draw` up to 30 times a second while `host` is on screen and something sounds or changes. */
export function everyFrame(host: StudioElement, draw: Draw): void {
  const observer = new IntersectionObserver((entries) => {
    if (host.isConnected && entries.at(-1)?.isIntersecting) loopOf(host.studio).add(draw);
    else loopOf(host.studio).remove(draw);
  });
  host.addController({
    hostConnected: () => observer.observe(host),
    hostDisconnected() {
      observer.disconnect();
      loopOf(host.studio).remove(draw);
    },
  });
}

/** Asks for frames after a change that the studio knows nothing of, such as a resize. */
export function wake(studio: Studio): void {
  loopOf(studio).wake();
}
