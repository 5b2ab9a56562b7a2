import { describe, expect, test } from 'vitest';
import { MidiOutput } from '../../src/midi/output';

function connect(fields = {}) {
  const sent = [];
  const clock = { offset: 5000, toTimestamp: (time) => 1000 * time + clock.offset };
  const route = {
    send: (data, time) => sent.push([time, ...data]),
    channel: 2,
    notes: true,
    clock: true,
    ...fields,
  };
  const output = new MidiOutput(clock);
  output.setRoute(route);
  return { output, sent, clock, route };
}

describe('MIDI output', () => {
  test('sends notes on its channel, with timestamps converted from audio time', () => {
    const { output, sent } = connect();
    output.send([0x90, 60, 100], 1);
    output.send(Uint8Array.of(0x85, 60, 0), 1.25);
    output.stop();
    expect(sent).toEqual([
      [6000, 0x92, 60, 100],
      [6250, 0x82, 60, 0],
    ]);
  });

  test('sends Start at the top, and otherwise song position and Continue', () => {
    const { output, sent } = connect();
    output.start(0, 1);
    output.pulse(1);
    output.stop();
    output.stop();
    output.start(33, 2);
    expect(sent).toEqual([
      [6000, 0xfa],
      [6000, 0xf8],
      [6000, 0xfc],
      [7000, 0xf2, 4, 1],
      [7000, 0xfb],
    ]);
  });

  test('stopping ends each note after its queued note-on', () => {
    const { output, sent } = connect();
    output.send([0x90, 60, 100], 1);
    output.send([0x90, 64, 100], 1.1);
    output.stop();
    expect(sent.slice(2)).toEqual([
      [6000, 0x82, 60, 0],
      [6100, 0x82, 64, 0],
    ]);
  });

  test('a shift of the clocks cannot put a note-off before its note-on', () => {
    const { output, sent, clock } = connect();
    output.send([0x90, 60, 100], 1);
    output.send([0x90, 64, 100], 2);
    clock.offset -= 40;
    output.send([0x80, 60, 0], 1.01);
    expect(sent[2][0]).toBeGreaterThanOrEqual(sent[0][0]);
  });

  test('a change of channel or port ends what the old one is playing', () => {
    const { output, sent, route } = connect();
    output.start(0, 1);
    output.send([0x90, 60, 100], 1);
    output.setRoute({ ...route });
    expect(sent).toHaveLength(2);
    output.setRoute({ ...route, channel: 3 });
    output.setRoute({ ...route, send: undefined });
    expect(sent.slice(2)).toEqual([
      [6000, 0x82, 60, 0],
      [6000, 0xfc],
    ]);
  });

  test('sends only what is switched on', () => {
    for (const [fields, expected] of [
      [{ notes: false }, [0xf8]],
      [{ clock: false }, [0x92]],
    ]) {
      const { output, sent } = connect(fields);
      output.pulse(1);
      output.send([0x90, 60, 100], 1);
      expect(sent.map(([, status]) => status)).toEqual(expected);
    }
  });
});
