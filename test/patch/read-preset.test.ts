import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createPreset, samePreset, valuesOf } from '../../src/patch/preset';
import { parsePreset, readPreset } from '../../src/patch/read-preset';
import { writePreset } from '../../src/patch/write-preset';
import { anyPreset, fixture, frozenPreset } from '../support/presets';

const text = fixture('v1.crease-preset.json');
const reading = (fields) => () => readPreset(JSON.stringify({ ...frozenPreset, ...fields }));
const route = (fields) => ({ routes: [{ source: 'lfo1', target: 'filter.cutoff', amount: 0.5, ...fields }] });

describe('reading a preset', () => {
  test('the frozen version 1 preset opens whole', () => {
    expect(readPreset(text)).toEqual(frozenPreset);
  });

  test('whatever is left out takes its default', () => {
    const preset = readPreset('{ "format": "crease-preset", "version": 1 }');
    expect(preset).toEqual(createPreset());
    expect(valuesOf(preset)['filter.cutoff']).toBe(8000);
  });

  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replace('–', '\x96'), 'latin1')],
    ['Windows line endings', text.replaceAll('\n', '\r\n')],
  ])('it reads the same with %s', (_, file) => {
    expect(readPreset(file)).toEqual(frozenPreset);
  });

  test('any valid preset comes back from its file the same', () => {
    const survives = (preset) => samePreset(readPreset(writePreset(preset)), preset);
    fc.assert(fc.property(anyPreset, survives), { seed: 5, numRuns: 60 });
  });

  test('the result shares nothing with its input', () => {
    const given = structuredClone(frozenPreset);
    const preset = parsePreset(given);
    given.parameters['filter.cutoff'] = 20;
    given.routes[0].amount = 1;
    given.tags.pop();
    expect(preset).toEqual(frozenPreset);
  });
});

describe('refusing a preset', () => {
  test.each([
    [{ version: 2, parameters: { 'new.knob': 1 } }, /newer version of Crease.*version 2/],
    [{ version: '1' }, /"version" must be a whole number from 1, not "1"/],
    [{ format: 'crease-song' }, /not a Crease preset.*not "crease-song"/],
    [{ parameters: { 'filter.cutoff': 5 } }, /"filter.cutoff" must be a number from 20 to 20000 Hz, not 5/],
    [{ parameters: { 'filter.cutoff': '800' } }, /"filter.cutoff" must be a number.*not "800"/],
    [
      { parameters: { 'osc1.wave': 'square', 'no.such': 1 } },
      /"osc1.wave" must be one of.*no parameter "no.such"/,
    ],
    [{ parameters: JSON.parse('{ "__proto__": 1, "constructor": 2 }') }, /"__proto__".*"constructor"/],
    [{ parameters: [] }, /"parameters" must be an object/],
    [{ paramters: {} }, /There is no field "paramters"/],
    [{ name: 7 }, /"name" must be text, not 7/],
    [{ name: 'x'.repeat(201) }, /"name" must be at most 200 characters/],
    [{ category: 'drums' }, /"category" must be one of bass, lead.*not "drums"/],
    [{ macros: ['One'] }, /"macros" must be a list of four names, not a list of 1/],
    [route({ source: 'lfo9' }), /"routes\[0\].source" must be one of.*not "lfo9"/],
    [route({ target: 'filter.cutof' }), /"routes\[0\].target" must be a parameter id, not "filter.cutof"/],
    [route({ amount: 50 }), /"routes\[0\].amount" must be a number from -1 to 1, not 50/],
    [route({ amount: undefined }), /"routes\[0\].amount" is missing/],
    [route({ target: 'osc1.wave' }), /"lfo1" cannot modulate "osc1.wave"/],
    [route({ target: 'output.level', via: 'velocity' }), /"velocity" cannot modulate "output.level"/],
    [{ routes: Array(17).fill(route({}).routes[0]) }, /"routes" must be a list of at most 16/],
  ])('%# names its cause: %j', (fields, message) => {
    expect(reading(fields)).toThrow(message);
  });

  test('a file that is empty, cut short or over 1 MB says so', () => {
    expect(() => readPreset(' \n')).toThrow('The preset is empty.');
    expect(() => readPreset(text.slice(0, 200))).toThrow(/not valid JSON/);
    expect(() => readPreset(text.padEnd(2 ** 20 + 1))).toThrow(/too large.*limit is 1 MB/);
    expect(readPreset(Buffer.from(text.padEnd(2 ** 20 - 8)))).toEqual(frozenPreset);
  });

  test('a deeply nested value is named, and does not overflow the stack', () => {
    const nested = '['.repeat(100_000) + ']'.repeat(100_000);
    expect(() => readPreset(text.replace('1250.5', nested))).toThrow(/"filter.cutoff" must be one value/);
  });

  test('any bytes give a preset or a short, plain Error', () => {
    const damaged = fc.tuple(fc.nat(text.length), fc.nat(255)).map(([place, byte]) => {
      const bytes = Buffer.from(text);
      bytes[place] = byte;
      return bytes;
    });
    const wrongField = fc
      .tuple(fc.constantFrom(...Object.keys(frozenPreset)), fc.jsonValue())
      .map(([field, value]) => JSON.stringify({ ...frozenPreset, [field]: value }));
    const outcome = (file) => {
      try {
        return readPreset(file).format;
      } catch (error) {
        return error.constructor === Error && error.message.length < 2000 ? error.message : '';
      }
    };
    const files = fc.oneof(fc.uint8Array(), fc.json(), damaged, wrongField);
    const isClear = (file) => /^crease-preset$|^["A-Z].{15,}\.$/s.test(outcome(file));
    fc.assert(fc.property(files, isClear), { seed: 9, numRuns: 2000 });
  });
});
