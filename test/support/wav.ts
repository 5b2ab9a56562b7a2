/** Reads a plain stereo PCM WAV file, and checks that its sizes add up. */
export function readWav(file) {
  const tags = [0, 8, 12, 36].map((offset) => file.toString('latin1', offset, offset + 4)).join('');
  const [sampleRate, bits] = [file.readUInt32LE(24), file.readUInt16LE(34)];
  const width = bits / 8;
  const found = [
    tags,
    file.readUInt32LE(4),
    file.readUInt16LE(20),
    file.readUInt16LE(22),
    file.readUInt32LE(28),
    file.readUInt16LE(32),
    file.readUInt32LE(40),
  ];
  const expected = [
    'RIFFWAVEfmt data',
    file.length - 8,
    1,
    2,
    sampleRate * 2 * width,
    2 * width,
    file.length - 44,
  ];
  if (String(found) !== String(expected)) throw new Error(`The WAV header has ${found}, not ${expected}.`);
  const side = (channel) =>
    Float32Array.from(
      { length: (file.length - 44) / (2 * width) },
      (_, frame) => file.readIntLE(44 + (2 * frame + channel) * width, width) / 2 ** (bits - 1),
    );
  return { sampleRate, bits, left: side(0), right: side(1) };
}
