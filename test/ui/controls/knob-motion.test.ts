import { expect, it } from 'vitest';
import { fromPosition } from '../../../src/patch/parameter';
import { PARAMETERS, parameter } from '../../../src/patch/parameters';
import { afterKey, KnobDrag, nudged } from '../../../src/ui/controls/knob-motion';
import { snap } from '../../../src/ui/controls/value-text';

const level = parameter('osc1.level');
const at = (clientY, fields = {}) => ({ pointerId: 1, clientX: 0, clientY, shiftKey: false, ...fields });

it('lets Shift come and go during a drag without a jump', () => {
  const drag = new KnobDrag(level, 0.5, at(0));
  expect(drag.move(at(-20))).toBe(0.6);
  expect(drag.move(at(-40, { shiftKey: true }))).toBe(0.61);
  expect(drag.move(at(-60))).toBe(0.71);
});

it('turns back at once after a drag past the end', () => {
  const drag = new KnobDrag(level, 0.5, at(0));
  expect(drag.move(at(-900))).toBe(1);
  expect(drag.move(at(-880))).toBe(0.9);
});

it('ignores a second finger', () => {
  expect(new KnobDrag(level, 0.5, at(0)).move(at(-50, { pointerId: 2 }))).toBeUndefined();
});

it('moves every knob by even its finest nudge, anywhere on its travel', () => {
  for (const row of PARAMETERS.filter(({ kind }) => kind === 'number')) {
    for (const position of [0, 0.01, 0.5, 0.8]) {
      const value = snap(row, fromPosition(row, position));
      if (value < row.max)
        expect(nudged(row, value, 1, true), `${row.id} at ${value}`).toBeGreaterThan(value);
    }
  }
});

it('leaves other keys alone', () => {
  expect(['a', 'Tab', 'constructor'].map((key) => afterKey(level, 0.5, key, false))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
