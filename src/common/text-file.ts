export const MEGABYTE = 2 ** 20;

/** Throws if a file is over its limit. `what` names the kind of file, as in "preset". */
export function checkSize(bytes: number, maxBytes: number, what: string): void {
  if (bytes <= maxBytes) return;
  const megabytes = Math.ceil((10 * bytes) / MEGABYTE) / 10;
  throw new Error(`The ${what} is too large: ${megabytes} MB, and the limit is ${maxBytes / MEGABYTE} MB.`);
}

/**
 * The text of a file as any editor may have saved it: UTF-8 or UTF-16, with or without a byte-order
 * mark, or Windows-1252. Every line ending becomes `\n`. Throws if the file is over `maxBytes`.
 */
export function decodeText(file: Uint8Array | string, maxBytes: number, what: string): string {
  if (typeof file !== 'string' && !ArrayBuffer.isView(file)) {
    throw new Error(`The ${what} must be given as a Uint8Array or a string.`);
  }
  checkSize(file.length, maxBytes, what);
  const text = typeof file === 'string' ? file : decodeBytes(file);
  return text.replace(/^\uFEFF+/, '').replace(/\r{0,2}\n|\r/g, '\n');
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  return isMostlyUtf8(text) ? text : decodeWindows1252(bytes);
}

/** A stray byte must not garble every accent in a file. Windows-1252 is hardly ever valid UTF-8 by chance. */
function isMostlyUtf8(text: string): boolean {
  if (text.startsWith('\uFEFF') || !text.includes('\uFFFD')) return true;
  let balance = 0;
  for (const character of text) if (character > '\x7f') balance += character === '\uFFFD' ? -1 : 1;
  return balance >= 0;
}

/** With no mark, UTF-16 shows by the zero in every other byte of its ASCII characters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const opening = bytes.subarray(0, 256);
  const [even, odd] = [0, 1].map((side) => opening.filter((byte, at) => !byte && at % 2 === side).length);
  if (Math.abs(even - odd) <= opening.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

// Windows-1252 is Latin-1 but for 0x80 to 0x9F. Some releases of Node decode it as plain Latin-1.
const WINDOWS_FIRST = 0x80;
const WINDOWS_CHARACTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_CHARACTERS[character.charCodeAt(0) - WINDOWS_FIRST]);
}
