import type { LivePatch } from './live-patch';
import type { Note, Notes } from './notes';
import type { Voice } from './voice';
import type { Voices } from './voices';

/** Decides which notes get voices, in the poly, mono and legato modes. */
export class Allocator {
  private isMono = false;
  /** In the mono modes: the one voice, the note that it plays, and whether that key was down. */
  private lead: Voice | undefined = undefined;
  private leadNote: Note | undefined = undefined;
  private wasKeyDown = false;

  constructor(
    private readonly notes: Notes,
    private readonly voices: Voices,
    private readonly patch: LivePatch,
  ) {}

  /** Brings the voices into line with the notes. `struck` is the note whose key has just gone down. */
  settle(struck?: Note): void {
    this.notes.sweep();
    if (this.isMono) this.settleMono(struck);
    this.voices.releaseEnded();
    if (struck && !this.isMono) this.startPoly(struck);
  }

  /** Call after the mode, priority or limit has changed. Held notes go on as far as the new ones allow. */
  followPatch(): void {
    const wasMono = this.isMono;
    this.isMono = this.patch.mode !== 'poly';
    if (this.isMono && !wasMono) {
      this.leadNote = this.chooseKey() ?? this.notes.newest;
      this.lead = this.voices.find(this.leadNote);
      this.wasKeyDown = this.leadNote?.isDown === true;
      this.voices.releaseAllBut(this.lead);
    }
    this.voices.trimTo(this.patch.voiceLimit);
    this.settle();
  }

  /** A key struck again under the pedal keeps its voice, so that repeats do not pile up. */
  private startPoly(note: Note): void {
    const voice = this.voices.find(note);
    if (voice) {
      this.voices.move(voice, note, false, false);
      this.voices.retrigger(voice, note);
    } else {
      this.voices.trimTo(this.patch.voiceLimit - 1);
      this.voices.start(note, true);
    }
  }

  private settleMono(struck: Note | undefined): void {
    const chosen = this.chooseKey();
    if (chosen && (chosen !== this.leadNote || chosen === struck)) this.playLead(chosen, chosen === struck);
    else if (!this.leadNote?.isActive) this.leadNote = undefined;
    this.wasKeyDown = chosen !== undefined;
  }

  /** Mono always glides and restarts the envelopes. Legato glides between joined notes, and restarts after a gap. */
  private playLead(note: Note, isStruck: boolean): void {
    const { voices, lead } = this;
    const isLegato = this.patch.mode === 'legato';
    const isJoined = this.wasKeyDown && lead?.state === 'held';
    const glides = isJoined || !isLegato;
    this.leadNote = note;
    // The tuning may have silenced a key that was waiting its turn.
    if (Number.isNaN(voices.pitches[note.key])) return;
    if (!lead?.isSounding) {
      this.lead = voices.start(note, glides);
      return;
    }
    const slides = isJoined && note.slide;
    const isSameKeyStillDown = !isStruck && lead.key === note.key;
    voices.move(lead, note, glides, slides);
    if (!isJoined || !(isLegato || slides || isSameKeyStillDown)) voices.retrigger(lead, note);
  }

  /** The key that the priority picks among those that are down. */
  private chooseKey(): Note | undefined {
    const { priority } = this.patch;
    let chosen: Note | undefined;
    for (let place = 0; place < this.notes.count; place++) {
      const note = this.notes.list[place];
      if (!note.isDown) continue;
      const loses = chosen && (priority === 'low' ? note.key > chosen.key : note.key < chosen.key);
      if (priority === 'last' || !loses) chosen = note;
    }
    return chosen;
  }
}
