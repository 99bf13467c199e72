import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';

const root = new URL('../../', import.meta.url);
const { name, exports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const languages = readdirSync(new URL('src/locales', root)).map((file) => file.replace('.ts', ''));
const entries = Object.keys(exports)
  // `dist/lazy` holds the build of Lit for browsers. A server imports `./lazy`.
  .filter((entry) => !entry.endsWith('.json') && entry !== './dist/lazy/*')
  .flatMap((entry) =>
    entry.includes('*') ? languages.map((language) => entry.replace('*', language)) : entry,
  );

it('imports every entry in Node without an error or a warning', () => {
  const imports = entries.map((entry) => `import '${name}${entry.slice(1)}';`).join('');
  const code = `process.on('warning', console.log); ${imports} console.log(typeof document);`;
  const args = ['--input-type=module', '--eval', code];
  assert.equal(execFileSync(process.execPath, args, { cwd: root }).toString(), 'undefined\n');
});

it('exports only the documented names', async () => {
  const core = ['SchemaError', 'check', 'createForm', 'decodeFields', 'registerDialect'];
  const main = [...core, 'SchemaFormElement', 'html', 'registerWidget'].sort();
  assert.deepEqual(Object.keys(await import('schema-form-element')), main);
  assert.deepEqual(Object.keys(await import('schema-form-element/lazy')), main);
  assert.deepEqual(Object.keys(await import('schema-form-element/core')), core);
});

it('renders the Vue component as an empty tag', async () => {
  const { SchemaForm } = await import('schema-form-element/vue');
  const app = createSSRApp(SchemaForm, { name: 'order', schema: {}, modelValue: { a: 1 } });
  assert.equal(await renderVue(app), '<schema-form name="order"></schema-form>');
});

it('renders the React component as an empty tag', async () => {
  const { SchemaForm } = await import('schema-form-element/react');
  const element = createElement(SchemaForm, { className: 'order', schema: {}, value: { a: 1 } });
  assert.equal(renderReact(element), '<schema-form class="order"></schema-form>');
});
