import { MOD_SOURCE_IDS, sourceCode } from '../patch/modulation';
import {
  FIRST_BUS_INDEX,
  PARAMETERS,
  type ParameterId,
  type ParameterValues,
  parameter,
} from '../patch/parameters';
import { CONTROLS } from './engine/channel';
import { STATUS_LENGTH } from './telemetry';

/** A choice's index, and its options by their codes. */
function choice<Id extends ParameterId>(id: Id): { index: number; options: ParameterValues[Id][] } {
  const row = parameter(id);
  const options = Object.keys(row.kind === 'choice' ? row.options : {}) as ParameterValues[Id][];
  return { index: row.index, options };
}

/** The little that the engine needs from the tables. It is handed over, so the worklet need not bundle them. */
export const LAYOUT = {
  parameterCount: PARAMETERS.length,
  busValueCount: PARAMETERS.length - FIRST_BUS_INDEX,
  sourceCount: MOD_SOURCE_IDS.length,
  statusLength: STATUS_LENGTH,
  mode: choice('voice.mode'),
  priority: choice('voice.priority'),
  polyphony: parameter('voice.polyphony').index,
  bendRange: parameter('voice.bendRange').index,
  /** The kernel's source code for each of a channel's controls. */
  controlCodes: CONTROLS.map(sourceCode),
  keyPressureCode: sourceCode('keyPressure'),
};

export type Layout = typeof LAYOUT;
