import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type Plugin, type BuildOptions } from 'esbuild';
import svelte from 'esbuild-svelte';
import { isOurs, type LibraryName } from './libraries.js';
import type { Sample } from './scenarios.js';

const OUTPUT = new URL('../dist/', import.meta.url);
const SCRIPT = 'schema-form.min.js';
const LAZY = new URL('../../dist/lazy/', import.meta.url);

/** The file of the package's own build that each of our entrants needs. */
export const OUR_BUILDS = {
  ours: new URL(`../../dist/${SCRIPT}`, import.meta.url),
  lazy: new URL('schema-form.js', LAZY),
};

const compressed = new Map<string, Buffer>();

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

export function builtFile(name: string): URL {
  if (name === SCRIPT) return OUR_BUILDS.ours;
  const part = new URL(basename(name), LAZY);
  return existsSync(part) ? part : new URL(basename(name), OUTPUT);
}

export function gzipped(file: URL): Buffer {
  if (!compressed.has(file.href)) {
    compressed.set(file.href, gzipSync(readFileSync(file), { level: 9 }));
  }
  return compressed.get(file.href)!;
}

const isLazyStart = (name: string): boolean => name !== SCRIPT && name.startsWith('schema-form');

/** All that a page must load to use the library, framework and styles included. */
function filesOf(library: LibraryName): string[] {
  if (library === 'ours') return [SCRIPT, 'ours.js'];
  if (library === 'lazy') return [...readdirSync(LAZY).filter(isLazyStart), 'ours.js'];
  return [`${library}.js`, `${library}.css`].filter((name) => existsSync(builtFile(name)));
}

function tagFor(name: string): string {
  if (name.endsWith('.css')) return `<link rel="stylesheet" href="${name}">`;
  return `<script ${isLazyStart(name) ? 'type="module"' : 'defer'} src="${name}"></script>`;
}

export function pageHtml(library: LibraryName, sample?: Sample): string {
  const json = sample && JSON.stringify(sample).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${library}</title>
<link rel="icon" href="data:,">
${[...filesOf(library), 'driver.js'].map(tagFor).join('\n')}
<h1>${library}</h1>
<main></main>
${json ? `<script type="application/json" id="sample">${json}</script>` : ''}
`;
}

export async function buildPages(libraries: LibraryName[]): Promise<void> {
  await build({ ...PRODUCTION, entryPoints: ['page/driver.ts'], globalName: 'driver' });
  await build({
    ...PRODUCTION,
    entryPoints: [
      ...new Set(libraries.map((name) => `libraries/${isOurs(name) ? 'ours' : name}.ts`)),
    ],
    plugins: [missingExtensions, svelte({ compilerOptions: { dev: false } })],
  });
  // Compressed now, so that the server takes no time from a cold page.
  libraries.forEach(gzipSize);
}

/** In kB. */
export function gzipSize(library: LibraryName): number {
  return (
    filesOf(library).reduce((total, name) => total + gzipped(builtFile(name)).length, 0) / 1000
  );
}
