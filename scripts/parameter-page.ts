import { MAX_ROUTES, MOD_SOURCES } from '../src/patch/modulation';
import { PARAMETERS, type Parameter, SECTIONS } from '../src/patch/parameters';

/** Longer lists of options are cut short. */
const MAX_OPTIONS = 20;

const code = (text: unknown): string => `\`${text}\``;

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function range(row: Parameter): string {
  if (row.kind === 'toggle') return '`true`, `false`';
  if (row.kind === 'number') return `${row.min} to ${row.max} ${row.unit === '%' ? '' : row.unit}`.trim();
  const options = Object.keys(row.options).map(code);
  return options.length > MAX_OPTIONS ? `${options[0]}, or the same in any other order` : options.join(', ');
}

function cells(row: Parameter): string[] {
  const taper = row.kind === 'number' && row.modulated ? row.taper : '';
  return [code(row.id), row.label, range(row), code(row.default), taper, row.help];
}

/** The text of docs/parameters.md. */
export function parameterPage(): string {
  const sections = SECTIONS.map((section) => {
    const rows = PARAMETERS.filter((row) => row.section === section).map(cells);
    return `## ${section.label}\n\n${table(['Id', 'Label', 'Values', 'Default', 'Modulation', 'What it does'], rows)}`;
  });
  const sources = Object.entries(MOD_SOURCES).map(([id, { label, bipolar, global }]) => [
    code(id),
    label,
    bipolar ? '−1 to 1' : '0 to 1',
    global ? 'yes' : 'no',
  ]);
  return `# Parameters

\`npm run docs\` writes this page from the table in \`src/patch/table/\`.

Presets and \`synth.set\` take these ids, with values in real units. What the panel shows as a percentage is
stored as a fraction. A parameter with a taper under "Modulation" can be the target of a route.

${sections.join('\n\n')}

## Modulation sources

A sound has up to ${MAX_ROUTES} routes. Each turns its target's knob by amount × source × via of the knob's whole
travel, so the taper decides the result: \`linear\` moves in equal steps, \`log\` in equal ratios, and \`cubic\` in
equal steps of the cube root. \`key\` is 0 at middle C and 1 five octaves above. The effects follow an LFO's
free-running phase, with no fade-in, even where notes retrigger their own.

${table(['Id', 'Label', 'Range', 'Reaches the effects'], sources)}
`;
}
