import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './find-browser.mjs';

const TYPES = { '.js': 'text/javascript', '.json': 'application/json', '.css': 'text/css' };

/** Serves the project on a free local port. `pages` maps paths to `{ body, headers }`. */
export async function serve(pages = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const page = pages[pathname];
    const body =
      page?.body ?? (await readFile(new URL(`../..${pathname}`, import.meta.url)).catch(() => {}));
    const type = TYPES[extname(pathname)] ?? 'text/html; charset=utf-8';
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': type, ...page?.headers });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/** Opens a browser on the served project, for tests that need whole pages. */
export async function openPage(pages) {
  const server = await serve(pages);
  const browser = await puppeteer.launch(await chromiumOptions());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  return {
    page,
    errors,
    origin: server.origin,
    visit: (path) => page.goto(server.origin + path),
    close: () => browser.close().finally(server.close),
  };
}
