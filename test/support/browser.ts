// Starts the browsers on this machine, and serves the built app to them under a sub-path.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { preview } from 'vite';

/** The program that the environment variable `setting` names, or else the first of `names` on PATH. */
export function findProgram(setting: string, names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const found = process.env[setting] ?? onPath;
  if (!found)
    throw new Error(`Found none of ${names.join(', ')} on PATH. Install one, or set ${setting} to its path.`);
  return found;
}

export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: findProgram('CREASE_CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
    args: ['--disable-gpu', '--disable-quic', ...args],
  });
}

/** Serves a built folder on a free local port. */
export async function serve(folder = 'dist/app'): Promise<{ url: string; close(): Promise<void> }> {
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    appType: 'mpa',
    base: '/some/where/',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: String(server.resolvedUrls?.local[0]), close: () => server.close() };
}
