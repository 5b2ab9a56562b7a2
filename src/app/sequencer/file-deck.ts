import { LOOK_AHEAD_SECONDS } from '../../arp/arpeggiator';
import { checkSize } from '../../common/text-file';
import { importPiece } from '../../sequencer/import-piece';
import { channelsOf, DRUM_CHANNEL, type Piece, pieceEvents } from '../../sequencer/piece';
import { PiecePlayback } from '../../sequencer/piece-playback';
import { SOURCE } from '../../voice/player';
import { Part } from '../part';
import { START_DELAY_SECONDS } from './transport';

interface LoadedFile {
  name: string;
  piece: Piece;
  /** The channels that have notes, counted from 0. */
  channels: readonly number[];
}

export async function isMidiFile(file: File): Promise<boolean> {
  const start = await file.slice(0, 4).text();
  return start === 'MThd' || start === 'RIFF' || /\.(midi?|kar|rmi|smf)$/i.test(file.name);
}

/** A dropped MIDI file. It plays as written, beside the song, until it is imported or closed. */
export class FileDeck extends Part {
  file?: LoadedFile;
  muted: ReadonlySet<number> = new Set();
  private playback?: PiecePlayback;

  get playing(): boolean {
    return this.playback !== undefined;
  }

  /** How far it has played, in seconds. */
  get position(): number {
    return Math.max(0, this.playback?.positionAt(this.studio.sequencer.now()) ?? 0);
  }

  async load(file: File): Promise<void> {
    const { MAX_MIDI_BYTES, readMidi } = await import('../../midi/file/read-midi');
    checkSize(file.size, MAX_MIDI_BYTES, 'MIDI file');
    const piece = readMidi(new Uint8Array(await file.arrayBuffer()));
    const channels = channelsOf(piece);
    if (channels.length === 0) throw new Error('The MIDI file has no notes.');
    this.stop();
    this.file = { name: file.name.replace(/\.[^.]*$/, ''), piece, channels };
    this.muted = new Set([DRUM_CHANNEL]);
    this.changed();
    if (channels.every((channel) => channel === DRUM_CHANNEL)) {
      const text = `"${file.name}" has notes only on channel 10, the drum channel, which starts muted.`;
      this.studio.notices.show({
        kind: 'info',
        text,
        actions: [{ label: 'Unmute', run: () => this.toggleMute(DRUM_CHANNEL) }],
      });
    }
  }

  async play(fromSeconds = 0): Promise<void> {
    const { audio, sequencer } = this.studio;
    // A failure to start has been shown already.
    await audio.ensureStarted().catch(() => {});
    if (!this.file || audio.state !== 'running') return;
    sequencer.stop();
    const start = sequencer.now() + START_DELAY_SECONDS;
    this.playback = new PiecePlayback(pieceEvents(this.file.piece, this.muted), fromSeconds, start);
    this.pump();
    this.changed();
  }

  stop(): void {
    if (!this.playback) return;
    const { audio, sequencer } = this.studio;
    this.playback = undefined;
    audio.player.cancel(SOURCE.file);
    sequencer.transport.rest();
    this.changed();
  }

  pump(): void {
    const { audio, sequencer } = this.studio;
    const now = sequencer.now();
    const events = this.playback?.take(now, now + LOOK_AHEAD_SECONDS) ?? [];
    if (events.length > 0) audio.player.schedule(events);
    for (const event of events) if ('tempo' in event) sequencer.arp.follow(event);
    if (this.playback?.hasEnded(now)) this.stop();
  }

  toggleMute(channel: number): void {
    const muted = new Set(this.muted);
    if (!muted.delete(channel)) muted.add(channel);
    this.muted = muted;
    this.changed();
    if (this.playing) void this.play(this.position);
  }

  /** Makes a new song of it, with the present sound. */
  import(): void {
    if (!this.file) return;
    const { name, piece } = this.file;
    const { song, losses } = importPiece(piece, name, this.muted);
    this.close();
    this.studio.sequencer.songs.adopt(song);
    this.studio.notices.show({
      kind: losses.length > 0 ? 'warning' : 'info',
      text: `Imported "${name}" as a new song. ${losses.length > 0 ? 'This did not fit:' : 'Everything fitted.'}`,
      details: losses,
    });
  }

  close(): void {
    this.stop();
    this.file = undefined;
    this.changed();
  }
}
