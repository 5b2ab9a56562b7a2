// Runs a function in stock Firefox, with no driver: a page calls it, and posts back the result.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { preview } from 'vite';
import { findProgram } from './browser';

const PATIENCE_MS = 150_000;

// Audio may start without a click, and Firefox's own services stay off.
const PREFERENCES = {
  'media.autoplay.default': 0,
  'media.autoplay.block-webaudio': false,
  'app.normandy.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
};

/** Adds `action` to the index.html in `folder`, which should be a copy, and gives what it returns there. */
export async function runInFirefox(folder, action) {
  const script = `(${action})().then((value) => ({ value }), (error) => ({ error: error + '\\n' + error.stack }))
    .then((report) => fetch('/report', { method: 'POST', body: JSON.stringify(report) }));`;
  appendFileSync(join(folder, 'index.html'), `<script type="module">${script}</script>`);

  const reports = new EventTarget();
  const receive = async (request, response) => {
    reports.dispatchEvent(new CustomEvent('report', { detail: JSON.parse(await text(request)) }));
    response.end();
  };
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
    plugins: [
      {
        name: 'report',
        configurePreviewServer: ({ middlewares }) => void middlewares.use('/report', receive),
      },
    ],
  });

  const profile = mkdtempSync(join(tmpdir(), 'crease-firefox-'));
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const flags = ['--headless', '--no-remote', '--profile', profile, server.resolvedUrls.local[0]];
  const firefox = spawn(findProgram('CREASE_FIREFOX', ['firefox-esr', 'firefox']), flags, {
    stdio: 'ignore',
  });
  const exited = once(firefox, 'exit');
  try {
    const [{ detail }] = await once(reports, 'report', { signal: AbortSignal.timeout(PATIENCE_MS) });
    if (detail.error) throw new Error(`In Firefox: ${detail.error}`);
    return detail.value;
  } finally {
    firefox.kill();
    await exited;
    await server.close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
