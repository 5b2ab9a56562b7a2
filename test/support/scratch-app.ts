// A fresh project outside the checkout, with the packed package installed as a user would install it.
import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

export async function createScratchApp() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'crease-scratch-')));
  const write = (name, text) => writeFileSync(join(root, name), text);
  /** Gives what the program printed. If it fails, that is in the error. */
  const run = (program, args, cwd = root) =>
    promisify(execFile)(program, args, { cwd }).then(
      ({ stdout }) => stdout,
      (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
    );

  // The tests run after the build, so packing need not repeat it.
  const packed = await run('npm', ['pack', '--ignore-scripts', '--pack-destination', root], '.');
  write('package.json', JSON.stringify({ name: 'scratch', private: true, type: 'module' }));
  const tarball = `./${packed.trim().split('\n').at(-1)}`;
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', tarball]);
  return { root, write, run, remove: () => rmSync(root, { recursive: true }) };
}
