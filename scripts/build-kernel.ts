// Compiles each file at the top of worklets/kernel to generated/<name>-kernel.ts, which holds the
// gzipped binary as base64, so that the app, the library and Node all load it the same way.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { tableSource } from './kernel/table-source';

const KERNEL = 'worklets/kernel';
const CACHE = 'node_modules/.cache/crease-kernel';

/** The others, for plots and `createProcessor`, are kept small instead of being tuned for speed. */
const isRealTime = (entry: string): boolean => ['voice', 'bus', 'output'].includes(basename(entry, '.ts'));

/** A file and everything that it imports from the project. */
function sourcesOf(file: string, found = new Map<string, string>()): Map<string, string> {
  if (found.has(file)) return found;
  const text = readFileSync(file, 'utf8');
  found.set(file, text);
  for (const [, path] of text.matchAll(/from '(\.[^']+)'/g))
    sourcesOf(join(dirname(file), `${path}.ts`), found);
  return found;
}

/** Compiling takes seconds, so binaries are kept by a hash of everything that goes into them. */
async function binaryOf(entry: string): Promise<Buffer> {
  const inputs = [entry, 'scripts/kernel/compile.ts'].flatMap((file) => [...sourcesOf(file).values()]);
  const cached = join(CACHE, `${createHash('sha256').update(inputs.join()).digest('hex')}.wasm`);
  if (!existsSync(cached)) {
    const { compile } = await import('./kernel/compile');
    writeFileSync(cached, await compile(entry, isRealTime(entry)));
  }
  return readFileSync(cached);
}

async function build(entry: string): Promise<void> {
  const base64 = gzipSync(await binaryOf(entry), { level: 9 }).toString('base64');
  const source = `// Compiled from ${entry}.\nexport default '${base64}' as string;\n`;
  writeFileSync(`generated/${basename(entry, '.ts')}-kernel.ts`, source);
}

mkdirSync(CACHE, { recursive: true });
mkdirSync('generated', { recursive: true });
mkdirSync(`${KERNEL}/generated`, { recursive: true });
writeFileSync(`${KERNEL}/generated/table.ts`, tableSource());
for (const name of readdirSync(KERNEL)) {
  if (name.endsWith('.ts')) await build(join(KERNEL, name));
}
