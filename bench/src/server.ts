/** Serves the pages as a site would: over HTTP, and with gzip. */
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { builtFile, gzipped, pageHtml } from './bundles.js';
import type { LibraryName } from './libraries.js';
import type { Sample } from './scenarios.js';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
};

const pages = new Map<string, Buffer>();

const server = createServer(({ url = '' }, response) => {
  const name = url.slice(1);
  const file = builtFile(name);
  const body = pages.get(name) ?? (TYPES[extname(name)] && existsSync(file) && gzipped(file));
  if (!body) return void response.writeHead(404).end();
  response.writeHead(200, {
    'content-type': `${TYPES[extname(name)]}; charset=utf-8`,
    'content-encoding': 'gzip',
    // A real schema may name any address, and a library may follow it.
    'content-security-policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:",
  });
  response.end(body);
});
await once(server.listen(0, '127.0.0.1').unref(), 'listening');

/** The address of a library's page. With a `sample`, the page mounts that as soon as it can. */
export function pageOf(library: LibraryName, sample?: Sample): string {
  pages.set(`${library}.html`, gzipSync(pageHtml(library, sample)));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/${library}.html`;
}
