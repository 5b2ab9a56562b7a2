import { describe, expect, test } from 'vitest';
import { decodeText, MEGABYTE } from '../../src/common/text-file';

const TEXT = 'Café “€5” – über\nsecond\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const decode = (file) => decodeText(file, MEGABYTE, 'preset');

describe('decodeText', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16LE without one', utf16(TEXT)],
    ['UTF-16BE without one', utf16(TEXT).swap16()],
    ['Windows-1252', Buffer.from('Caf\xe9 \x93\x805\x94 \x96 \xfcber\nsecond\n', 'latin1')],
    ['a string with a mark', `\uFEFF${TEXT}`],
    ['Windows line endings', TEXT.replaceAll('\n', '\r\n')],
    ['old Mac line endings', TEXT.replaceAll('\n', '\r')],
    ['line endings converted twice', TEXT.replaceAll('\n', '\r\r\n')],
  ])('reads %s', (_, file) => {
    expect(decode(file)).toBe(TEXT);
  });

  test('one stray byte in UTF-8 spoils only itself', () => {
    expect(decode(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xe9)]))).toBe(`${TEXT}\uFFFD`);
  });

  test('takes a file at the limit, and refuses one byte more', () => {
    expect(decode(Buffer.alloc(MEGABYTE, 'a'))).toHaveLength(MEGABYTE);
    expect(() => decode(Buffer.alloc(MEGABYTE + 1, 'a'))).toThrow(
      'The preset is too large: 1.1 MB, and the limit is 1 MB.',
    );
  });

  test('names the types that it takes', () => {
    expect(() => decode(new ArrayBuffer(4))).toThrow('The preset must be given as a Uint8Array or a string.');
  });
});
