/** Builds the files for a `<script>` tag. `tsc` builds the modules and their types. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { creditsOf, licencesOf } from './tools/licences.mjs';
import { minifyTemplates } from './tools/minify-templates.mjs';

const SCRIPTS = {
  'schema-form.min.js': 'src/script.ts',
  'schema-form-builder.min.js': 'src/builder/script.ts',
  'yaml.min.js': 'src/yaml.ts',
};

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

// ASCII output reads the same in a page of any encoding.
const common = { bundle: true, minify: true, format: 'iife', target: 'es2022', charset: 'ascii' };
const inMemory = {
  ...common,
  legalComments: 'none',
  plugins: [minifyTemplates],
  metafile: true,
  write: false,
};

const bannerOf = (metafile, licences) =>
  `/*! ${name} ${version}, MIT. Includes ${creditsOf(metafile)}. See ${licences} */`;

/**
 * Has Chromium compile a file on another thread while it arrives, and not function by function as
 * the first form is drawn. That takes about 12 ms of main-thread time off the first mount.
 */
const COMPILE_EARLY = '//# allFunctionsCalledOnLoad\n';

/** A pass through Terser gains about 4% after gzip. */
async function write(file, text, { preamble, module, drawsForms }) {
  const format = { ascii_only: true, preamble };
  const { code } = await minify(text, { ecma: 2022, module, format });
  writeFileSync(`dist/${file}`, drawsForms ? COMPILE_EARLY + code : code);
}

async function buildScript(file, entry) {
  const { outputFiles, metafile } = await build({ ...inMemory, entryPoints: [entry] });
  // On a server, the script does nothing.
  const guarded = `if (typeof document !== 'undefined') (() => {${outputFiles[0].text}})()`;
  const preamble = bannerOf(metafile, `${file}.LICENSE.txt`);
  await write(file, guarded, { preamble, drawsForms: file.startsWith('schema-form') });
  writeFileSync(`dist/${file}.LICENSE.txt`, licencesOf(metafile));
}

/** `./lazy` with Lit. esbuild would cut its first load into twenty files, so Rollup joins those. */
async function buildLazy() {
  const { outputFiles, metafile } = await build({
    ...inMemory,
    entryPoints: { 'schema-form': 'src/lazy.ts' },
    outdir: 'dist/lazy',
    format: 'esm',
    splitting: true,
  });
  const pieces = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const plugins = [{ resolveId: (id) => basename(id), load: (id) => pieces.get(id) }];
  const joined = await rollup({ input: 'schema-form.js', plugins });
  const { output } = await joined.generate({
    chunkFileNames: (chunk) => `${chunk.name.replace(/-[A-Z\d]{8}$/, '')}-[hash].js`,
  });
  for (const { fileName, code, isEntry } of output) {
    const preamble = isEntry ? bannerOf(metafile, 'LICENSE.txt') : undefined;
    const drawsForms = fileName.startsWith('schema-form-');
    await write(`lazy/${fileName}`, code, { preamble, module: true, drawsForms });
  }
  writeFileSync('dist/lazy/LICENSE.txt', licencesOf(metafile));
}

mkdirSync('dist/lazy', { recursive: true });
for (const [file, entry] of Object.entries(SCRIPTS)) await buildScript(file, entry);
await buildLazy();

await build({
  ...common,
  entryPoints: readdirSync('src/locales').map((file) => `src/locales/${file}`),
  outdir: 'dist/locales',
  entryNames: '[name].min',
});
