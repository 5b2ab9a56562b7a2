// Compiles each file at the top of worklets/kernel to generated/<name>-kernel.ts, which holds the
// binary as base64, so that the app, the library and Node all load it the same way.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { tableSource } from './kernel/table-source';

const KERNEL = 'worklets/kernel';

/** A file and everything that it imports from the project. */
function sourcesOf(file: string, found = new Map<string, string>()): Map<string, string> {
  if (found.has(file)) return found;
  const text = readFileSync(file, 'utf8');
  found.set(file, text);
  for (const [, path] of text.matchAll(/from '(\.[^']+)'/g))
    sourcesOf(join(dirname(file), `${path}.ts`), found);
  return found;
}

async function build(entry: string): Promise<void> {
  const output = `generated/${basename(entry, '.ts')}-kernel.ts`;
  const inputs = [...sourcesOf(entry).values(), ...sourcesOf('scripts/kernel/compile.ts').values()];
  const header = `// Compiled from ${entry}, ${createHash('sha256').update(inputs.join()).digest('hex')}\n`;
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(header)) return;

  // Loading the compiler takes longer than finding that nothing has changed.
  const { compile } = await import('./kernel/compile');
  const base64 = Buffer.from(await compile(entry)).toString('base64');
  writeFileSync(output, `${header}export default '${base64}' as string;\n`);
}

mkdirSync('generated', { recursive: true });
mkdirSync(`${KERNEL}/generated`, { recursive: true });
writeFileSync(`${KERNEL}/generated/table.ts`, tableSource());
for (const name of readdirSync(KERNEL)) {
  if (name.endsWith('.ts')) await build(join(KERNEL, name));
}
