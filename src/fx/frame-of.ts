import { encodeValue } from '../patch/parameter';
import { FIRST_BUS_INDEX, PARAMETERS, type ParameterValues } from '../patch/parameters';
import { FRAME_LENGTH, PANIC_SLOT, TEMPO_SLOT } from './control-frame';

/** The control frame of a patch at rest. */
export function frameOf(values: ParameterValues, tempo = 120): Float32Array {
  const frame = new Float32Array(FRAME_LENGTH);
  frame.set(PARAMETERS.slice(FIRST_BUS_INDEX).map((row) => encodeValue(row, values[row.id])));
  frame[TEMPO_SLOT] = tempo;
  frame[PANIC_SLOT] = 1;
  return frame;
}
