import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compile as compileSvelte } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { examples } from './examples.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

export const REACT_18 = { react: 'react18', 'react-dom': 'react-dom18' };
export const VUE_2 = { vue: 'vue2/dist/vue.esm.js' };
export const VUE_3_WITH_COMPILER = { vue: 'vue/dist/vue.esm-bundler.js' };

function compileVue(source, { template } = {}) {
  const { descriptor } = parse(source, { templateParseOptions: template?.compilerOptions });
  const options = { id: 'example', inlineTemplate: true, templateOptions: template };
  return compileScript(descriptor, options).content;
}

function compileExample(name, vueOptions) {
  const source = examples[name];
  const type = extname(name).slice(1);
  if (type === 'vue') return { contents: compileVue(source, vueOptions) };
  if (type === 'svelte') return { contents: compileSvelte(source, { dev: true }).js.code };
  return { contents: source, loader: type };
}

/**
 * Bundles `code` with the built package and development builds of the frameworks, which warn of
 * misuse. It may import `example:<name>` from the manual.
 */
export async function bundle(code, { vueOptions, ...options } = {}) {
  const manual = {
    name: 'manual',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^example:/ }, ({ path }) => ({
        path: path.slice('example:'.length),
        namespace: 'example',
      }));
      onLoad({ filter: /./, namespace: 'example' }, ({ path }) => ({
        ...compileExample(path, vueOptions),
        resolveDir: root,
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: code, loader: 'jsx', resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    write: false,
    loader: { '.css': 'empty' },
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [manual],
    ...options,
  });
  return outputFiles[0].text;
}
