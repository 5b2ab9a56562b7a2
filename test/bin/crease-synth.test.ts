import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';

// A copy of the package with a small stand-in app, and a stand-in for the program that opens the browser.
const root = mkdtempSync(join(tmpdir(), 'crease-bin-'));
const program = join(root, 'bin/crease-synth.js');
const opened = join(root, 'opened.txt');
const running = [];

beforeAll(() => {
  for (const name of ['bin', 'package.json']) cpSync(name, join(root, name), { recursive: true });
  mkdirSync(join(root, 'dist/app/assets'), { recursive: true });
  writeFileSync(join(root, 'dist/app/index.html'), '<h1>Crease</h1>');
  writeFileSync(join(root, 'dist/app/assets/a b.js'), 'export {};');
  writeFileSync(join(root, 'dist/outside.txt'), 'private');
  symlinkSync(join(root, 'dist/outside.txt'), join(root, 'dist/app/link.txt'));
  mkdirSync(join(root, 'path'));
  for (const name of ['xdg-open', 'open'])
    writeFileSync(join(root, 'path', name), `#!/bin/sh\necho "$1" >> "${opened}"\n`, { mode: 0o755 });
});
afterEach(() => {
  for (const child of running.splice(0)) child.kill();
});
afterAll(() => rmSync(root, { recursive: true }));

const run = (...flags) =>
  new Promise((resolve) => {
    execFile(process.execPath, [program, ...flags], (error, out, err) =>
      resolve({ code: error?.code ?? 0, out, err }),
    );
  });

async function start(flags = ['--no-open'], path = join(root, 'path')) {
  const child = spawn(process.execPath, [program, '--port', '0', ...flags], { env: { PATH: path } });
  running.push(child);
  const server = { output: '', port: 0 };
  child.stdout.on('data', (text) => {
    server.output += text;
  });
  await once(child.stdout, 'data');
  server.port = Number(server.output.match(/localhost:(\d+)/)[1]);
  return server;
}

/** Unlike fetch, this sends the path exactly as written. */
async function get({ port }, path, method = 'GET') {
  const [response] = await once(request({ host: '127.0.0.1', port, path, method }).end(), 'response');
  const body = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, type: response.headers['content-type'], body };
}

test('--help names every flag, and --version gives the version', async () => {
  const help = await run('--help');
  expect(help.code).toBe(0);
  for (const flag of ['--port', '--no-open', '--help', '--version']) expect(help.out).toContain(flag);
  expect((await run('--version')).out.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

test.each([
  [['--port', 'abc'], /--port takes a whole number from 0 to 65535, not "abc"/],
  [['--port=70000'], /not "70000"/],
  [['--port'], /--port.*missing/],
  [['--loud'], /--loud[\s\S]*--help/],
  [['song.mid'], /song\.mid/],
])('%j is refused with the cause', async (flags, message) => {
  const { code, err } = await run(...flags);
  expect(code).toBe(1);
  expect(err).toMatch(message);
  expect(err).not.toMatch(/\n\s+at /);
});

test('serves the app with the right types, and nothing outside it', async () => {
  const server = await start();
  expect(await get(server, '/?from=link')).toEqual({
    status: 200,
    type: 'text/html; charset=utf-8',
    body: '<h1>Crease</h1>',
  });
  expect((await get(server, '/assets/a%20b.js')).type).toMatch(/^text\/javascript/);
  expect(await get(server, '/', 'HEAD')).toMatchObject({ status: 200, body: '' });
  for (const path of [
    '/../outside.txt',
    '/%2e%2e/outside.txt',
    '/..%5coutside.txt',
    '/link.txt',
    '/assets',
    '/%',
    '/%00',
  ])
    expect((await get(server, path)).status, path).toBe(404);
  expect((await get(server, '/', 'POST')).status).toBe(405);
  expect(existsSync(opened)).toBe(false);
});

test('a busy port gets a clear message', async () => {
  const { port } = await start();
  const { code, err } = await run('--no-open', '--port', String(port));
  expect(code).toBe(1);
  expect(err).toMatch(new RegExp(`port ${port} is already in use[\\s\\S]*--port`));
});

test.skipIf(process.platform === 'win32')(
  'opens the browser, and goes on serving if there is none',
  async () => {
    const { port } = await start([]);
    const patience = { timeout: 20_000 };
    await expect.poll(() => readFileSync(opened, 'utf8'), patience).toBe(`http://localhost:${port}/\n`);

    const alone = await start([], join(root, 'nowhere'));
    await expect.poll(() => alone.output, patience).toContain('Could not open a browser');
    expect((await get(alone, '/')).status).toBe(200);
  },
);
