#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { createAppServer } from './server.js';

// The browser keeps sounds and songs by address, so the port stays the same unless the user changes it.
const DEFAULT_PORT = 7410;
const MAX_PORT = 65535;
const APP = fileURLToPath(new URL('../dist/app', import.meta.url));

const HELP = `Usage: crease-synth [options]

Serves the Crease synthesizer on this computer, and opens it in your browser.

  -p, --port <number>  The port to serve on (default ${DEFAULT_PORT}; 0 picks a free one).
                       The browser keeps your sounds and songs apart for each port.
      --no-open        Do not open the browser.
  -h, --help           Show this help.
  -v, --version        Show the version.`;

const OPTIONS = {
  port: { type: 'string', short: 'p' },
  'no-open': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
};

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`crease-synth: ${message}`);
  process.exit(1);
}

function readFlags() {
  try {
    return parseArgs({ options: OPTIONS }).values;
  } catch (error) {
    return fail(`${error.message}\nRun crease-synth --help to see the options.`);
  }
}

/** @param {string} text */
function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  return fail(`--port takes a whole number from 0 to ${MAX_PORT}, not "${text}".`);
}

/** @param {string} url */
function openBrowser(url) {
  const openers = { darwin: ['open', url], win32: ['rundll32', 'url.dll,FileProtocolHandler', url] };
  const [program, ...args] = openers[process.platform] ?? ['xdg-open', url];
  const explain = () => console.log('Could not open a browser. Open that address yourself.');
  spawn(program, args, { stdio: 'ignore', detached: true })
    .on('error', explain)
    .on('exit', (code) => code && explain())
    .unref();
}

/** @param {NodeJS.ErrnoException} error @param {number} port */
function describeListenError(error, port) {
  const other = `Choose another with --port, such as --port ${port === DEFAULT_PORT ? port + 1 : DEFAULT_PORT}.`;
  if (error.code === 'EADDRINUSE')
    return `port ${port} is already in use. If Crease is running there, open http://localhost:${port}/\n${other}`;
  if (error.code === 'EACCES') return `you are not allowed to use port ${port}.\n${other}`;
  return `could not serve on port ${port}: ${error.message}`;
}

/** @param {number} port @param {boolean} shouldOpen */
function serve(port, shouldOpen) {
  if (!existsSync(`${APP}/index.html`)) fail('the app has not been built. Run "npm run build" first.');
  const server = createAppServer(APP);
  server.on('error', (error) => fail(describeListenError(error, port)));
  server.listen(port, '127.0.0.1', () => {
    const url = `http://localhost:${server.address().port}/`;
    console.log(`Crease is at ${url}\nPress Ctrl+C to stop.`);
    if (shouldOpen) openBrowser(url);
  });
}

const flags = readFlags();
if (flags.help) console.log(HELP);
else if (flags.version)
  console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url))).version);
else serve(readPort(flags.port ?? String(DEFAULT_PORT)), !flags['no-open']);
