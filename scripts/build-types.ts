// Copies the declarations that the library's entries reach from tsc's output to dist/lib. Relative
// imports gain the extension that Node's module resolution insists on.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const EMITTED = 'generated/types';
const ENTRIES = ['index', 'core', 'element'];
const RELATIVE_IMPORT = /(?<=from |import\()(['"])(\.[^'"]*)\1/g;
const SIDE_EFFECT_IMPORT = /^import ['"].*\n/gm;

const copied = new Set<string>();

function copy(module: string): void {
  if (copied.has(module)) return;
  copied.add(module);
  const text = readFileSync(join(EMITTED, 'src', `${module}.d.ts`), 'utf8')
    .replace(SIDE_EFFECT_IMPORT, '')
    .replace(RELATIVE_IMPORT, (_match, _quote, path: string) => {
      copy(join(dirname(module), path));
      return `'${path}.js'`;
    });
  const file = join('dist/lib', `${module}.d.ts`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

for (const entry of ENTRIES) copy(entry);
rmSync(EMITTED, { recursive: true });
