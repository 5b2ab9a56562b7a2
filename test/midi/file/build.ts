// Builds MIDI files byte by byte.

const ascii = (text) => [...Buffer.from(text, 'latin1')];
const bigEndian = (value, size) =>
  Array.from({ length: size }, (_, at) => (value >>> (8 * (size - 1 - at))) & 0xff);

export const chunk = (id, body) => [...ascii(id), ...bigEndian(body.length, 4), ...body];
export const riffChunk = (id, body) => [
  ...ascii(id),
  ...bigEndian(body.length, 4).reverse(),
  ...body,
  ...(body.length % 2 ? [0] : []),
];
export const riff = (form, ...chunks) =>
  Uint8Array.from(riffChunk('RIFF', [...ascii(form), ...chunks.flat()]));

export const on = (delta, pitch, channel = 0) => [delta, 0x90 | channel, pitch, 100];
export const off = (delta, pitch, channel = 0) => [delta, 0x80 | channel, pitch, 0];
export const tempo = (delta, bpm) => [delta, 0xff, 0x51, 3, ...bigEndian(60e6 / bpm, 3)];
export const end = (delta = 0) => [delta, 0xff, 0x2f, 0];
export const track = (...events) => chunk('MTrk', events.flat());

/** By default, type 1 with 100 ticks to a beat. */
export function file(chunks, { type = 1, division = 100, count = chunks.length } = {}) {
  const header = chunk(
    'MThd',
    [type, count, division].flatMap((word) => bigEndian(word, 2)),
  );
  return Uint8Array.from([...header, ...chunks.flat()]);
}
