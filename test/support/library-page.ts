// A page that has the built library, Tone and a few helpers as globals.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { serve } from './browser';

export async function serveLibrary() {
  const outDir = mkdtempSync(join(tmpdir(), 'crease-library-'));
  await build({
    configFile: false,
    logLevel: 'error',
    root: 'test/support/library-site',
    base: './',
    build: { outDir, emptyOutDir: true, minify: false },
  });
  const server = await serve(outDir);
  return { ...server, outDir, close: () => server.close().then(() => rmSync(outDir, { recursive: true })) };
}

/** The samples that the page's `packed` gave. */
export const unpack = (base64) => new Float32Array(new Uint8Array(Buffer.from(base64, 'base64')).buffer);

/** The frames at which sound starts after at least `gap` frames of silence. */
export function onsets(samples, gap = 200) {
  const found = [];
  let last = -gap - 1;
  samples.forEach((x, frame) => {
    if (Math.abs(x) < 1e-5) return;
    if (frame - last > gap) found.push(frame);
    last = frame;
  });
  return found;
}
