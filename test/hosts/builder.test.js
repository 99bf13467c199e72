/** The builder as pages get it: by the manual's Vue and React examples, and as a classic script. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { compileScript, parse } from 'vue/compiler-sfc';
import { openPage } from '../support/open-page.mjs';
import { bundle, REACT_18 } from './bundle.js';
import { eventually, pageFor, SCHEMA } from './tab.js';

const manual = readFileSync(new URL('../../docs/builder.md', import.meta.url), 'utf8');
const example = (language) => manual.split(`\`\`\`${language}\n`)[1].split('```')[0];

function vueApp() {
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('schema-form') };
  const { descriptor } = parse(example('vue'), { templateParseOptions: compilerOptions });
  const options = { id: 'builder', inlineTemplate: true, templateOptions: { compilerOptions } };
  const component = compileScript(descriptor, { ...options, genDefaultAs: 'App' }).content;
  return bundle(`${component}; import { createApp } from 'vue'; createApp(App).mount('#app');`);
}

const reactApp = (alias) =>
  bundle(
    `${example('jsx')}; import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('#app')).render(<React.StrictMode><Designer /></React.StrictMode>);`,
    { alias },
  );

const files = { '/favicon.ico': { body: '' } };
const complaints = [];
let tab;

before(async () => {
  tab = await openPage(files);
  await tab.page.setViewport({ width: 1280, height: 900, hasTouch: true });
  tab.page.on(
    'console',
    (message) => /^(error|warn)/.test(message.type()) && complaints.push(message.text()),
  );
});
after(() => tab.close());

async function open(pages, headers) {
  for (const [name, body] of Object.entries(pages)) files[`/${name}`] = { body, headers };
  await tab.visit('/index.html');
  await tab.page.waitForSelector('[role="treeitem"]');
}

const inBuilder = (read) => tab.page.$eval('schema-form-builder', read);
const keys = () => inBuilder(({ schema }) => Object.keys(schema.properties));

async function addAndLabel(kind, label) {
  await tab.page.click(`[data-action="add"][data-kind="${kind}"]`);
  await tab.page.waitForSelector('[data-path="/title"] input:focus');
  await tab.page.keyboard.type(`${label}\n`);
}

describe('the builder in a framework', () => {
  const apps = {
    'Vue 3': vueApp,
    'React 18': () => reactApp(REACT_18),
    'React 19': () => reactApp({}),
  };
  for (const [name, app] of Object.entries(apps)) {
    it(`keeps the state of ${name} in step, and its own history`, async () => {
      await open(pageFor(await app()));
      const state = () => tab.page.$eval('output', ({ textContent }) => JSON.parse(textContent));
      await addAndLabel('longText', 'Notes');
      await eventually(async () => (await state()).ui, { notes: { 'ui:widget': 'textarea' } });
      await tab.page.click('[data-action="undo"]');
      await tab.page.click('[data-action="undo"]');
      await eventually(state, { schema: SCHEMA, ui: {} });
      assert.deepEqual([...tab.errors, ...complaints], []);
    });
  }
});

describe("the builder's classic script, under a strict policy", () => {
  const STRICT = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
  const BUILDER = '/dist/schema-form-builder.min.js';
  const page = (...scripts) => ({
    'index.html': `<!doctype html><schema-form-builder schema='${JSON.stringify(SCHEMA)}'></schema-form-builder>
      ${scripts.map((src) => `<script src="${src}"></script>`).join('')}`,
    'widget.js': `SchemaForm.registerWidget('stars', () => SchemaForm.html\`<b>Five stars</b>\`);`,
  });

  it('works alone, and is dragged in by a finger', async () => {
    await open(page(BUILDER), { 'content-security-policy': STRICT });
    await addAndLabel('choice', 'Size');
    await eventually(keys, ['item', 'quantity', 'size']);
    const boxOf = async (selector) => (await tab.page.$(selector)).boundingBox();
    const from = await boxOf('[role="treeitem"][data-path="/size"] .sfb-grip');
    const to = await boxOf('[role="treeitem"][data-path="/item"]');
    const finger = await tab.page.touchscreen.touchStart(from.x + 9, from.y + 9);
    await finger.move(from.x, to.y + 4);
    await finger.end();
    await eventually(keys, ['size', 'item', 'quantity']);
    assert.deepEqual([...tab.errors, ...complaints], []);
  });

  it('works after the main script, with the widgets that were registered there', async () => {
    const headers = { 'content-security-policy': `${STRICT} 'allow-duplicates'` };
    await open(page('/dist/schema-form.min.js', 'widget.js', BUILDER), headers);
    await addAndLabel('stars', 'Rating');
    await eventually(
      () => inBuilder((builder) => builder.querySelector('[data-path="/rating"] b')?.textContent),
      'Five stars',
    );
    await addAndLabel('choice', 'Size');
    await tab.page.click('[data-action="add-option"]');
    await eventually(() => inBuilder(({ schema }) => schema.properties.size?.enum.length), 3);
    assert.deepEqual([...tab.errors, ...complaints], []);
  });
});
