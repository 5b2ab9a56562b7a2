import type { Notice, NoticeAction } from '../../common/notices';
import type { Instrument } from '../../instrument';
import type { Quality } from '../../patch/quality';
import type { Studio } from '../studio';

const CHECK_MS = 1000;
const TOPIC = 'overload';

/** A check is bad if the audio clock lost this share of the time. The clock's own steps are about 1%. */
const LOST_SHARE = 0.04;
/** One bad second may be another program's doing, and is not worth a message. */
const BAD_CHECKS = 3;
/** A longer gap between checks means that the machine slept, which is no fault of the sound. */
const MAX_GAP_SECONDS = 5;
const QUIET_SECONDS = 60;
const MIN_VOICES = 4;

const LOWER_QUALITY: Partial<Record<Quality, Quality>> = { high: 'standard', standard: 'eco' };

/**
 * Finds out that the device cannot keep up. The audio thread has no precise clock to time itself, and
 * only Chromium counts underruns, but everywhere the audio clock falls behind by what was not rendered.
 */
export class OverloadDetector {
  private last?: { wallTime: number; audioTime: number };
  private badChecks = 0;
  private quietUntil = 0;

  /** Takes both clocks in seconds. True when it is time to tell the player. */
  check(wallTime: number, audioTime: number, isPlaying: boolean): boolean {
    const last = this.last ?? { wallTime, audioTime };
    this.last = isPlaying ? { wallTime, audioTime } : undefined;
    const elapsed = wallTime - last.wallTime;
    const lost = elapsed - (audioTime - last.audioTime);
    const isBad = isPlaying && elapsed < MAX_GAP_SECONDS && lost > LOST_SHARE * elapsed;
    this.badChecks = isBad ? this.badChecks + 1 : 0;
    if (this.badChecks < BAD_CHECKS || wallTime < this.quietUntil) return false;
    this.quietUntil = wallTime + QUIET_SECONDS;
    return true;
  }

  /** After a remedy has been taken, a further overload is news. */
  reset(): void {
    this.badChecks = 0;
    this.quietUntil = 0;
  }
}

type Remedy = { quality: Quality } | { maxVoices: number };

/** Offers whichever remedies are left, given the quality and the number of voices now sounding. */
export function overloadNotice(quality: Quality, voices: number, apply: (remedy: Remedy) => void): Notice {
  const actions: NoticeAction[] = [];
  const lower = LOWER_QUALITY[quality];
  if (lower) actions.push({ label: `Use ${lower} quality`, run: () => apply({ quality: lower }) });
  const maxVoices = Math.max(MIN_VOICES, Math.floor(voices / 2));
  if (maxVoices < voices)
    actions.push({ label: `Limit to ${maxVoices} voices`, run: () => apply({ maxVoices }) });
  const advice =
    actions.length > 0
      ? 'You can lighten the load here, and change it back in Setup.'
      : 'Try less unison, fewer effects, or closing other tabs.';
  const text = `This device cannot keep up, so the sound may crackle. ${advice}`;
  return { kind: 'warning', topic: TOPIC, text, actions };
}

/** Tells the player of an overload, until the returned function is called. */
export function watchLoad({ settings, notices }: Studio, synth: Instrument): () => void {
  const detector = new OverloadDetector();
  const apply = (remedy: Remedy): void => {
    settings.update(remedy);
    notices.dismiss(TOPIC);
    detector.reset();
  };
  const timer = setInterval(() => {
    const { voices } = synth.telemetry();
    const isPlaying = synth.context.state === 'running' && voices > 0;
    if (detector.check(performance.now() / 1000, synth.immediate(), isPlaying))
      notices.show(overloadNotice(settings.values.quality, voices, apply));
  }, CHECK_MS);
  return () => clearInterval(timer);
}
