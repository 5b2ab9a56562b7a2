import { VOICE_SLOTS, type VoiceKernel } from '../kernel';
import { KEY_COUNT } from '../midi';
import type { Channel } from './channel';
import type { LivePatch } from './live-patch';
import type { Note } from './notes';
import { Voice } from './voice';

/** A slide is heard as one even when the patch has no glide. */
const MIN_SLIDE_SECONDS = 0.06;

/** The kernel's voices: starts them at their tuned pitch, moves them, and steals them. */
export class Voices {
  /** Each key's pitch in semitones, or NaN for a silent key. */
  readonly pitches = Float64Array.from({ length: KEY_COUNT }, (_, key) => key);
  /** Set when a controller has moved. Voices then catch up once, however many messages came. */
  isStale = false;
  private readonly all: Voice[];
  private lastPitch = Number.NaN;
  private clock = 0;

  constructor(
    private readonly kernel: VoiceKernel,
    private readonly patch: LivePatch,
  ) {
    this.all = Array.from({ length: VOICE_SLOTS }, (_, slot) => new Voice(kernel, patch.layout, slot));
  }

  find(note: Note | undefined): Voice | undefined {
    for (let slot = 0; slot < VOICE_SLOTS; slot++) {
      if (note && this.all[slot].note === note && this.all[slot].isSounding) return this.all[slot];
    }
    return undefined;
  }

  /** With `glides`, it starts from the pitch of the note before. */
  start(note: Note, glides: boolean): Voice {
    const pitch = this.pitches[note.key] + note.detune;
    const from = glides && !Number.isNaN(this.lastPitch) ? this.lastPitch : pitch;
    const voice = this.all[this.kernel.startVoice(pitch, from, note.key, note.velocity)];
    this.assign(voice, note);
    return voice;
  }

  move(voice: Voice, note: Note, glides: boolean, slides: boolean): void {
    const pitch = this.pitches[note.key] + note.detune;
    this.kernel.moveVoice(voice.slot, pitch, note.key, glides ? 1 : 0, slides ? MIN_SLIDE_SECONDS : 0);
    this.assign(voice, note);
  }

  retrigger(voice: Voice, note: Note): void {
    this.kernel.retriggerVoice(voice.slot, note.velocity);
    this.assign(voice, note);
  }

  /** Releases the voices whose notes have ended. */
  releaseEnded(): void {
    for (let slot = 0; slot < VOICE_SLOTS; slot++) {
      const voice = this.all[slot];
      if (voice.state === 'held' && !voice.note?.isActive) voice.release(++this.clock);
    }
  }

  releaseAllBut(kept: Voice | undefined): void {
    for (let slot = 0; slot < VOICE_SLOTS; slot++) {
      const voice = this.all[slot];
      if (voice.state === 'held' && voice !== kept) voice.release(++this.clock);
    }
  }

  /** Steals voices until at most `limit` are left. */
  trimTo(limit: number): void {
    for (let excess = this.count() - limit; excess > 0; excess--) this.leastMissed()?.cut();
  }

  count(): number {
    let sounding = 0;
    for (let slot = 0; slot < VOICE_SLOTS; slot++) if (this.all[slot].isSounding) sounding++;
    return sounding;
  }

  /** Fades out one channel's voices, or all. */
  cut(channel?: Channel): void {
    for (let slot = 0; slot < VOICE_SLOTS; slot++) {
      const voice = this.all[slot];
      if (voice.state !== 'free' && (!channel || voice.channel?.follows(channel))) voice.cut();
    }
  }

  /** Leaves a source's voices as they are, whatever its controllers do next. */
  detach(source: number): void {
    for (let slot = 0; slot < VOICE_SLOTS; slot++) {
      if (this.all[slot].channel?.source === source) this.all[slot].channel = undefined;
    }
  }

  tune(key: number, pitch: number): void {
    if (pitch === this.pitches[key]) return;
    this.pitches[key] = pitch;
    if (Number.isNaN(pitch)) return;
    for (let slot = 0; slot < VOICE_SLOTS; slot++) {
      const voice = this.all[slot];
      if (voice.key === key && voice.isSounding) this.kernel.moveVoice(slot, pitch + voice.detune, key, 0, 0);
    }
  }

  catchUp(): void {
    if (!this.isStale) return;
    this.isStale = false;
    for (let slot = 0; slot < VOICE_SLOTS; slot++) {
      if (this.all[slot].isSounding) this.all[slot].follow(this.patch.bendRange);
    }
  }

  private assign(voice: Voice, note: Note): void {
    voice.take(note, ++this.clock);
    voice.follow(this.patch.bendRange);
    this.lastPitch = this.pitches[note.key] + note.detune;
  }

  private leastMissed(): Voice | undefined {
    let least: Voice | undefined;
    for (let slot = 0; slot < VOICE_SLOTS; slot++) {
      const voice = this.all[slot];
      if (voice.isSounding && (!least || (worth(voice) - worth(least) || voice.age - least.age) < 0))
        least = voice;
    }
    return least;
  }
}

/** Released voices go first, then those that only a pedal holds, and last those under a finger. */
function worth({ note }: Voice): number {
  if (!note) return 0;
  return note.isDown ? 2 : 1;
}
