/** Builds the classic scripts. `tsc` builds the modules and their types. */
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { build, transform } from 'esbuild';

/** Minifies `css` templates, and takes the indentation out of `html` ones. */
const templates = {
  name: 'templates',
  setup({ onLoad }) {
    onLoad({ filter: /src[\\/].*\.ts$/ }, async ({ path }) => {
      let contents = await readFile(path, 'utf8');
      for (const [whole, rules] of contents.matchAll(/= css`([^`]*)`/g)) {
        const { code } = await transform(rules, { loader: 'css', minify: true });
        contents = contents.replace(whole, () => `= ${JSON.stringify(code.trim())}`);
      }
      if (contents.includes('html`')) contents = contents.replace(/\n\s+/g, '\n');
      return { contents, loader: 'ts' };
    });
  },
};

const common = { bundle: true, minify: true, format: 'iife', target: 'es2022', charset: 'utf8' };

await build({
  ...common,
  entryPoints: ['src/script.ts'],
  outfile: 'dist/schema-form.min.js',
  charset: 'ascii',
  legalComments: 'none',
  plugins: [templates],
});

for (const file of existsSync('src/locales') ? readdirSync('src/locales') : []) {
  const outfile = `dist/locales/${file.replace(/\.ts$/, '.min.js')}`;
  await build({ ...common, charset: 'ascii', entryPoints: [`src/locales/${file}`], outfile });
}
