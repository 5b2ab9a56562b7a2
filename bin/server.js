import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

/**
 * Every plain file under a folder, as [URL path, file]. Links are left out.
 * @param {string} folder @returns {[string, string][]}
 */
function filesUnder(folder, prefix = '/') {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = join(folder, entry.name);
    if (entry.isDirectory()) return filesUnder(file, `${prefix}${entry.name}/`);
    return entry.isFile() ? [[prefix + entry.name, file]] : [];
  });
}

/** @param {string} url */
function pathOf(url) {
  try {
    const path = decodeURIComponent(url.split('?')[0]);
    return path === '/' ? '/index.html' : path;
  } catch {
    return undefined;
  }
}

/**
 * Serves the files that are in `folder` now. A request only ever picks from that list, and is never
 * made into a file name, so nothing outside the folder can be reached.
 * @param {string} folder
 */
export function createAppServer(folder) {
  const files = new Map(filesUnder(folder));
  return createServer(async (request, response) => {
    const refuse = (status, text, headers = {}) =>
      response.writeHead(status, { 'Content-Type': TYPES['.txt'], ...headers }).end(text);
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refuse(405, 'Method not allowed', { Allow: 'GET, HEAD' });
    const file = files.get(pathOf(request.url));
    const body = file && (await readFile(file).catch(() => undefined));
    if (!body) return refuse(404, 'Not found');
    response.writeHead(200, {
      'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
      'Content-Length': body.length,
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
    });
    return response.end(body);
  });
}
