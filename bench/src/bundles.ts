import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type Plugin, type BuildOptions } from 'esbuild';
import svelte from 'esbuild-svelte';
import type { LibraryName } from './libraries.js';

const OUTPUT = new URL('../dist/', import.meta.url);
const OURS_FROM_OUTPUT = '../../dist/schema-form.min.js';

export const OUR_BUNDLE = new URL(OURS_FROM_OUTPUT, OUTPUT);

const PRODUCTION: BuildOptions = {
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  outdir: fileURLToPath(OUTPUT),
  bundle: true,
  minify: true,
  sourcemap: 'external',
  target: 'es2022',
  define: { 'process.env.NODE_ENV': '"production"' },
  conditions: ['svelte', 'production', 'module'],
  logLevel: 'error',
};

/** The exports of svelte-jsonschema-form leave out `.js`, which Vite adds and esbuild does not. */
const missingExtensions: Plugin = {
  name: 'missing-extensions',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^@sjsf\/[^/]+\/[^.]+$/ }, async ({ path, kind, resolveDir }) => {
      const found = await resolve(`${path}.js`, { kind, resolveDir });
      return found.errors.length ? undefined : found;
    });
  },
};

export function pageOf(library: LibraryName): URL {
  return new URL(`${library}.html`, OUTPUT);
}

function pageHtml(library: LibraryName): string {
  const hasStyles = existsSync(new URL(`${library}.css`, OUTPUT));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${library}</title>
${hasStyles ? `<link rel="stylesheet" href="${library}.css">` : ''}
<h1>${library}</h1>
<main></main>
${library === 'ours' ? `<script src="${OURS_FROM_OUTPUT}"></script>` : ''}
<script src="${library}.js"></script>
<script src="driver.js"></script>
`;
}

export async function buildPages(libraries: LibraryName[]): Promise<void> {
  await build({ ...PRODUCTION, entryPoints: ['page/driver.ts'], globalName: 'driver' });
  await build({
    ...PRODUCTION,
    entryPoints: libraries.map((library) => `libraries/${library}.ts`),
    plugins: [missingExtensions, svelte({ compilerOptions: { dev: false } })],
  });
  for (const library of libraries) writeFileSync(pageOf(library), pageHtml(library));
}

/** In kB: all that a page must load to use the library, framework and styles included. */
export function gzipSize(library: LibraryName): number {
  const files =
    library === 'ours'
      ? [OUR_BUNDLE]
      : ['js', 'css'].map((type) => new URL(`${library}.${type}`, OUTPUT)).filter(existsSync);
  const sizes = files.map((file) => gzipSync(readFileSync(file), { level: 9 }).length);
  return sizes.reduce((total, size) => total + size) / 1000;
}
