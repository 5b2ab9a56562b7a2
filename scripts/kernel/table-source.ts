import { CURVES } from '../../src/patch/curves';
import { MAX_ROUTES, MOD_SOURCE_IDS } from '../../src/patch/modulation';
import { encodeValue, TAPERS } from '../../src/patch/parameter';
import { FIRST_BUS_INDEX, PARAMETERS, type Parameter } from '../../src/patch/parameters';
import { VOICE_SLOTS } from '../../src/voice/kernel';

function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

/** `filter.cutoff` becomes `filterCutoff`. */
function identifier(id: string): string {
  const [section, name] = id.split('.');
  return section + capitalised(name);
}

function enumeration(name: string, members: readonly string[]): string {
  return `export enum ${name} { ${members.join(', ')} }`;
}

function column(name: string, type: string, cell: (row: Parameter) => number): string {
  return `export const ${name}: StaticArray<${type}> = [${PARAMETERS.map(cell).join(', ')}];`;
}

/** A choice whose options the kernel gets by their places becomes an enum, such as `FolderMode`. */
function choiceEnum(row: Parameter): string[] {
  const names = row.kind === 'choice' && !row.codes ? Object.keys(row.options) : [];
  const isNamed = names.length > 0 && names.every((name) => /^[a-z]\w*$/i.test(name));
  return isNamed ? [enumeration(capitalised(identifier(row.id)), names)] : [];
}

/** A switch, choice or count has no taper: the kernel neither glides nor modulates it. */
function taperCode(row: Parameter): number {
  const isContinuous = row.kind === 'number' && (row.modulated || row.step === undefined);
  return isContinuous ? TAPERS.indexOf(row.taper) : TAPERS.length;
}

/** The parameter table as AssemblyScript, so that the kernel's offsets and ranges cannot drift from it. */
export function tableSource(): string {
  return [
    '// Generated from src/patch by `npm run kernel`.',
    enumeration(
      'P',
      PARAMETERS.map(({ id }) => identifier(id)),
    ),
    enumeration('Source', MOD_SOURCE_IDS),
    enumeration('Curve', Object.keys(CURVES)),
    enumeration('Taper', [...TAPERS, 'none']),
    ...PARAMETERS.flatMap(choiceEnum),
    `export const PARAMETER_COUNT = ${PARAMETERS.length};`,
    `export const FIRST_BUS_INDEX = ${FIRST_BUS_INDEX};`,
    `export const SOURCE_COUNT = ${MOD_SOURCE_IDS.length};`,
    `export const MAX_ROUTES = ${MAX_ROUTES};`,
    `export const VOICE_SLOTS = ${VOICE_SLOTS};`,
    column('MINIMUM', 'f32', (row) => (row.kind === 'number' ? row.min : 0)),
    column('MAXIMUM', 'f32', (row) => (row.kind === 'number' ? row.max : 0)),
    column('DEFAULT', 'f32', (row) => encodeValue(row, row.default)),
    column('TAPER', 'u8', taperCode),
    column('IS_VOICE', 'u8', (row) => Number(row.section.scope === 'voice')),
    '',
  ].join('\n');
}
