import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { useApp } from '../support/app';
import { cents } from '../support/signal';

/** Runs the README's own command, in a process group of its own so that the server ends with it. */
async function startDevServer() {
  const flags = ['--host', '127.0.0.1', '--port', '0'];
  const env = { ...process.env, NODE_ENV: 'development' };
  const npm = spawn('npm', ['run', 'dev', '--', ...flags], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(npm, 'exit');
  const url = await new Promise((resolve, reject) => {
    let output = '';
    npm.stdout.on('data', (text) => {
      output += text;
      const found = stripVTControlCharacters(output).match(/http:\/\/127\.0\.0\.1:\d+\//);
      if (found) resolve(found[0]);
    });
    exited.then(() => reject(new Error(`The dev server stopped:\n${output}`)));
  });
  return { url, close: () => process.kill(-npm.pid) && exited };
}

const crease = useApp(startDevServer);

test('under npm run dev, the unbundled worklets load and a key plays its note', async () => {
  const app = await crease.open();
  await app.start();
  await app.page.keyboard.down('KeyH');
  await expect.poll(() => app.level()).toBeGreaterThan(0.01);
  await expect.poll(async () => Math.abs(cents(await app.pitch(400, 480), 440))).toBeLessThan(15);
  await app.page.keyboard.up('KeyH');
  await expect.poll(() => app.level()).toBeLessThan(1e-3);
});
