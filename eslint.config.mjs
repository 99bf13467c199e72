import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const DOM_FREE = ['schema', 'i18n', 'dialects', 'model', 'locales'];

/** What each folder of `src` may import, besides itself. */
const LAYERS = {
  schema: [],
  i18n: ['schema'],
  locales: ['i18n'],
  dialects: ['schema', 'i18n'],
  model: ['schema', 'i18n', 'dialects'],
  styles: [],
  view: ['schema', 'i18n', 'dialects', 'model'],
  fields: ['schema', 'i18n', 'dialects', 'model', 'view'],
  layouts: ['schema', 'i18n', 'dialects', 'model', 'view'],
  element: ['schema', 'i18n', 'dialects', 'model', 'view', 'fields', 'layouts', 'styles'],
  adapters: [],
};

const browserOnly = Object.keys(globals.browser).filter((name) => !(name in globals.node));

function layerRules([layer, allowed]) {
  const closed = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${closed.join('|')})/`, message: 'Imports point one way.' },
  ];
  if (layer !== 'adapters') {
    patterns.push({ regex: '^\\.\\./(index|core)\\.js$', message: 'Imports point one way.' });
  }
  const domFree = DOM_FREE.includes(layer);
  if (domFree) patterns.push({ regex: '^@?lit', message: 'This layer never touches the DOM.' });
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(domFree ? browserOnly : [])],
    },
  };
}

export default ts.config(
  { ignores: ['**/dist/', '**/node_modules/'] },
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
  Object.entries(LAYERS).map(layerRules),
);
