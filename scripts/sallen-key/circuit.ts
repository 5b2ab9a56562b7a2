import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const NETLIST = fileURLToPath(new URL('circuit.cir', import.meta.url));
const RESULT = fileURLToPath(new URL('circuit.csv', import.meta.url));

/** The rate at which the netlist prints its result. */
export const CIRCUIT_RATE = 44100;

/** In volts. The output is divided by the amplifier's gain. */
export interface Recording {
  input: Float32Array;
  output: Float32Array;
}

/** Runs the netlist, and rewrites the committed result. Only this needs ngspice. */
export function simulateCircuit(): void {
  let printed: string;
  try {
    printed = execFileSync('ngspice', ['-b', NETLIST], { encoding: 'utf8', stdio: 'pipe' });
  } catch (cause) {
    throw new Error('ngspice did not run. Refitting needs it on the PATH (Debian: apt install ngspice).', {
      cause,
    });
  }
  // Each row is an index, the time, and the two voltages.
  const rows = [...printed.matchAll(/^\d+\t\S+\t(\S+)\t(\S+)/gm)];
  if (rows.length === 0) throw new Error(`ngspice printed no result:\n${printed}`);
  const lines = rows.map((row) => row.slice(1).map((volts) => Number(Number(volts).toFixed(3))));
  writeFileSync(RESULT, `input,output\n${lines.join('\n')}\n`);
}

export function readCircuit(): Recording {
  const rows = readFileSync(RESULT, 'utf8').trim().split('\n').slice(1);
  const column = (index: number) => Float32Array.from(rows, (row) => Number(row.split(',')[index]));
  return { input: column(0), output: column(1) };
}
