/** Builds the classic scripts. `tsc` builds the modules and their types. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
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

async function buildScript(file, entry) {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: [entry],
    legalComments: 'none',
    plugins: [minifyTemplates],
    metafile: true,
    write: false,
  });
  const preamble = `/*! ${name} ${version}, MIT. Includes ${creditsOf(metafile)}. See ${file}.LICENSE.txt */`;
  // On a server, the script does nothing.
  const guarded = `if (typeof document !== 'undefined') (() => {${outputFiles[0].text}})()`;
  // A pass through Terser gains about 4% after gzip.
  const { code } = await minify(guarded, {
    ecma: 2022,
    compress: { passes: 2 },
    format: { ascii_only: true, preamble },
  });
  writeFileSync(`dist/${file}`, code);
  writeFileSync(`dist/${file}.LICENSE.txt`, licencesOf(metafile));
}

mkdirSync('dist', { recursive: true });
for (const [file, entry] of Object.entries(SCRIPTS)) await buildScript(file, entry);

await build({
  ...common,
  entryPoints: readdirSync('src/locales').map((file) => `src/locales/${file}`),
  outdir: 'dist/locales',
  entryNames: '[name].min',
});
