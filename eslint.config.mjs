import js from '@eslint/js';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noCircles } from './tools/no-circles.mjs';

/** The folders of `src`, from the bottom up. Each may import only from the lines above its own. */
const DOM_FREE = [
  ['json', 'registry'],
  ['schema'],
  ['hints', 'formulas'],
  ['i18n'],
  ['dialects', 'locales'],
  ['model/tree'],
  ['model/wording'],
  ['model/derived'],
  ['model/document'],
  ['model/edits'],
  ['model/store.ts'],
  ['server', 'types'],
];
const LAYERS = [
  ...DOM_FREE,
  ['view'],
  ['widgets'],
  ['reading'],
  ['layouts'],
  ['element'],
  ['entries'],
  ['adapters', 'builder'],
];

const ONE_WAY = 'Imports point one way. See docs/architecture.md.';

/** These are built on the public entries, and may use no other folders than the listed ones. */
const ON_THE_PUBLIC_API = { adapters: [], builder: ['json', 'formulas'] };

/** The folders that one may not import from. */
function closedTo(folder, level) {
  const open = ON_THE_PUBLIC_API[folder] ?? LAYERS.slice(0, level).flat();
  return LAYERS.flat().filter((other) => other !== folder && !open.includes(other));
}

const browserOnly = Object.keys(globals.browser).filter((name) => !(name in globals.node));

function layerRules(folder, level) {
  const zones = closedTo(folder, level).map((other) => ({
    target: `./src/${folder}`,
    from: `./src/${other}`,
    message: ONE_WAY,
  }));
  const domFree = level < DOM_FREE.length;
  const patterns = domFree
    ? [{ regex: '^@?lit', message: 'This layer never touches the DOM.' }]
    : [];
  if (level < LAYERS.length - 2) {
    patterns.push({
      regex: '^(\\.\\./)+(index|lazy|core|script|builder|yaml)\\.js$',
      message: ONE_WAY,
    });
  }
  return {
    files: [`src/${folder}`, `src/${folder}/**`],
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(domFree ? browserOnly : [])],
    },
  };
}

export default ts.config(
  { ignores: ['**/dist/', '**/node_modules/', '**/.next/', '**/.nuxt/', '**/.output/'] },
  js.configs.recommended,
  ts.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions, such as `.to.be.true`, are bare expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX, local: { rules: { 'no-circles': noCircles } } },
    rules: { 'local/no-circles': 'error' },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
  },
  LAYERS.flatMap((folders, level) => folders.map((folder) => layerRules(folder, level))),
);
