/** How long a tick is: a part of a quarter note, or in SMPTE time a part of a second. */
export type Division = { ticksPerBeat: number } | { ticksPerSecond: number };

export interface Chunks {
  /** Whether the tracks play one after another, as in a type 2 file. */
  sequential: boolean;
  division: Division;
  tracks: Uint8Array[];
}

interface Chunk {
  id: string;
  body: Uint8Array;
  /** Whether the file ended before the chunk's stated length. */
  cut: boolean;
}

const ID_BYTES = 4;
const CHUNK_HEAD_BYTES = 8;
const HEADER_BYTES = 6;
const RIFF_HEAD_BYTES = 12;
const SEQUENTIAL_TYPE = 2;
const SMPTE_FLAG = 0x8000;
const FRAME_RATES: Readonly<Record<number, number>> = { 24: 24, 25: 25, 29: 30000 / 1001, 30: 30 };

/** Finds the header and the tracks of a Standard MIDI File, bare or wrapped in RIFF. */
export function readChunks(file: Uint8Array): Chunks {
  const chunks = chunksOf(unwrap(file), 'midi');
  const header = chunks.next().value;
  if (header?.id !== 'MThd') throw new Error('This is not a MIDI file: it does not begin with "MThd".');
  if (header.body.length < HEADER_BYTES) throw new Error('The MIDI file is cut short in its header.');
  const [type, trackCount, division] = [0, 2, 4].map((at) => viewOf(header.body).getUint16(at));
  if (type > SEQUENTIAL_TYPE) throw new Error(`The MIDI file is of type ${type}, not 0, 1 or 2.`);

  const tracks: Uint8Array[] = [];
  for (const { id, body, cut } of chunks) {
    if (tracks.length === trackCount) break;
    // A wrong length in the track before makes nonsense of this chunk, and would hide the tracks after it.
    if (id !== 'MTrk' && cut) throw new Error(`The MIDI file is damaged before track ${tracks.length + 1}.`);
    if (id !== 'MTrk') continue;
    if (cut && !endsTrack(body)) throw new Error(`The MIDI file is cut short in track ${tracks.length + 1}.`);
    tracks.push(body);
  }
  if (tracks.length === 0) throw new Error('The MIDI file has no tracks.');
  return { sequential: type === SEQUENTIAL_TYPE, division: readDivision(division), tracks };
}

/** Some writers overstate the length of a last track that is nonetheless whole. */
function endsTrack(body: Uint8Array): boolean {
  return [0xff, 0x2f, 0].every((byte, at) => body.at(at - 3) === byte);
}

function unwrap(file: Uint8Array): Uint8Array {
  if (idAt(file, 0) !== 'RIFF') return file;
  const form = idAt(file, CHUNK_HEAD_BYTES);
  if (form !== 'RMID') throw new Error(`This is not a MIDI file: it is a RIFF file of type "${form}".`);
  for (const { id, body } of chunksOf(file.subarray(RIFF_HEAD_BYTES), 'riff')) {
    if (id === 'data') return body;
  }
  throw new Error('The RIFF file holds no MIDI data.');
}

/** RIFF lengths are little-endian, and its chunks are padded to an even length. */
function* chunksOf(bytes: Uint8Array, layout: 'midi' | 'riff'): Generator<Chunk, undefined> {
  const view = viewOf(bytes);
  for (let at = 0; at + CHUNK_HEAD_BYTES <= bytes.length; ) {
    const length = view.getUint32(at + ID_BYTES, layout === 'riff');
    const start = at + CHUNK_HEAD_BYTES;
    const body = bytes.subarray(start, start + length);
    yield { id: idAt(bytes, at), body, cut: body.length < length };
    at = start + length + (layout === 'riff' ? length % 2 : 0);
  }
}

function readDivision(word: number): Division {
  if (word === 0) throw new Error('The MIDI file gives 0 ticks to a quarter note.');
  if (!(word & SMPTE_FLAG)) return { ticksPerBeat: word };
  const frames = 0x100 - (word >> 8);
  const ticksPerSecond = FRAME_RATES[frames] * (word & 0xff);
  if (ticksPerSecond > 0) return { ticksPerSecond };
  throw new Error(
    `The MIDI file's SMPTE time is not valid: ${frames} frames a second of ${word & 0xff} ticks.`,
  );
}

function idAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
