import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { withPartials } from './partials.js';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

const inDemo = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path: string): string => readFileSync(inDemo(path), 'utf8');
const readFolder = (path: string): [name: string, text: string][] =>
  readdirSync(inDemo(path)).map((name) => [name, read(`${path}/${name}`)]);

const pageNames = (): string[] =>
  readdirSync(inDemo('pages'))
    .filter((name) => name.endsWith('.html'))
    .map((name) => basename(name, '.html'));

export function contentType(name: string): string {
  return `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`;
}

async function bundle(entryPoints: Record<string, string>): Promise<[string, string][]> {
  const scripts = readFolder('playground/scripts').map(([name, text]) => [
    basename(name, '.ts'),
    text,
  ]);
  const { outputFiles } = await build({
    entryPoints,
    outdir: 'site',
    write: false,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    // The Vue pages keep their templates in their markup, which needs Vue's compiler.
    alias: { vue: 'vue/dist/vue.esm-bundler.js' },
    absWorkingDir: inDemo('..'),
    define: {
      SCRIPT_SOURCES: JSON.stringify(Object.fromEntries(scripts)),
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  return outputFiles.map(({ path, text }) => [basename(path), text]);
}

/** Every file of the site, by name. The classic script must have been built. */
export async function buildFiles(): Promise<Map<string, string>> {
  const styles = readFolder('pages').filter(([name]) => name.endsWith('.css'));
  const files = new Map([...readFolder('public'), ...styles]);
  const entries: Record<string, string> = { playground: inDemo('playground/main.ts') };
  files.set('index.html', withPartials(read('playground/index.html'), 'index', ''));
  files.set('schema-form.min.js', read('../dist/schema-form.min.js'));
  files.set('bootstrap.css', read('../node_modules/bootstrap/dist/css/bootstrap.min.css'));
  for (const name of pageNames()) {
    const script = join(inDemo('pages'), `${name}.ts`);
    const markup = read(`pages/${name}.html`);
    if (existsSync(script)) entries[name] = script;
    const source = name in entries ? read(`pages/${name}.ts`) : markup;
    files.set(`${name}.html`, withPartials(markup, name, source));
  }
  return new Map([...files, ...(await bundle(entries))]);
}
