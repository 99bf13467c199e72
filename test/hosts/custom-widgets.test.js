/** Runs the examples of docs/custom-widgets.md. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, beforeEach, describe, it } from 'node:test';
import { bundle, REACT_18, VUE_2 } from './bundle.js';
import { examples } from './examples.js';
import { eventually, pageFor, Tab } from './tab.js';

const tab = new Tab();
const value = () => tab.page.$eval('schema-form', (element) => element.value);
const entries = () => tab.page.$eval('form', (form) => [...new FormData(form)]);
const assign = (properties) =>
  tab.page.$eval('schema-form', (element, all) => void Object.assign(element, all), properties);
const count = (selector) => tab.page.$$eval(selector, (all) => all.length);

const inReact = (tree) => `
  import { createRoot } from 'react-dom/client';
  createRoot(document.querySelector('#app')).render(<form>${tree}</form>);`;
const inVue = (props = '{}') => `
  import { createApp, h } from 'vue';
  createApp(() => h('form', h(Editor, ${props}))).mount('#app');`;
const inPage = (properties) => `
  import 'schema-form-element';
  document.body.append(Object.assign(document.createElement('schema-form'), ${properties}));`;

it('draws a counter with a render function', async () => {
  const markup = '<schema-form></schema-form><p data-path="/item"><input></p>';
  await tab.open(pageFor(await bundle(`import 'example:counter.js';`), markup));
  await tab.press('0');
  await tab.page.keyboard.press('Enter');
  assert.deepEqual(await value(), { cups: 2 });
});

it('keeps the node of a control from another library', async () => {
  const schema = { properties: { item: { type: 'string', 'ui:widget': 'colour' } } };
  const app = `import { colour } from 'example:picker.js';
    ${inPage(`{ widgets: { colour }, schema: ${JSON.stringify(schema)} }`)}`;
  await tab.open(pageFor(await bundle(app)));
  await tab.run(() => window.control('/item').focus());
  await assign({ value: { item: '#ff0000' } });
  await eventually(tab.screen, { '/item': '#ff0000' });
  assert.equal(await tab.focused(), '/item');
});

describe('Element Plus', () => {
  it('edits text, a choice and a date, and submits one entry', async () => {
    const files = pageFor(
      await bundle(`import Editor from 'example:element-plus.vue'; ${inVue()}`),
      '',
    );
    const css = readFileSync(new URL(import.meta.resolve('element-plus/dist/index.css')), 'utf8');
    await tab.open({ ...files, 'index.html': `<style>${css}</style>${files['index.html']}` });
    assert.equal(await count('.sf-component :is(.el-input,.el-select)'), 3);
    await tab.page.click('[data-path="/item"] label');
    await tab.page.keyboard.type('Tea');
    await tab.page.click('[data-path="/size"] .el-select');
    await tab.page.locator('.el-select-dropdown__item:last-child').click();
    await tab.type('/due', '2030-05-17');
    await tab.page.keyboard.press('Tab');
    const order = { item: 'Tea', size: 'Large', due: '2030-05-17' };
    await eventually(tab.model, order);
    assert.deepEqual(await entries(), [['order', JSON.stringify(order)]]);
  });
});

describe('MUI', () => {
  it('shows errors, edits text and a choice, and submits one entry', async () => {
    await tab.open(
      pageFor(await bundle(`import Editor from 'example:mui.jsx'; ${inReact('<Editor />')}`)),
    );
    assert.equal(await tab.page.$eval('form', (form) => form.reportValidity()), false);
    await eventually(tab.messages, ['Fill in this field']);
    await eventually(() => count('.MuiOutlinedInput-root.Mui-error'), 1);
    await tab.page.keyboard.type('Tea');
    await eventually(tab.messages, []);
    await tab.page.click('[value=Large]');
    const order = { item: 'Tea', size: 'Large' };
    await eventually(tab.model, order);
    assert.deepEqual(await entries(), [['order', JSON.stringify(order)]]);
  });
});

const reactCards = `
  import { SchemaForm } from 'schema-form-element/react';
  import { Cards } from 'example:cards.jsx';
  ${inReact('<SchemaForm schema={schema} components={{ cards: Cards }} />')}`;
const vue2Cards = `
  import Vue from 'vue';
  import { SchemaField, SchemaForm } from 'schema-form-element/vue';
  const template = ${JSON.stringify(/<template>(.*)<\/template>/s.exec(examples['cards.vue'])[1])};
  new Vue({ el: '#app', components: { SchemaField, SchemaForm }, data: { schema }, template });`;

const CARDS = {
  'a render function': [
    `import { cards } from 'example:cards.js'; ${inPage('{ widgets: { cards }, schema }')}`,
  ],
  'React 19': [reactCards],
  'React 18': [reactCards, REACT_18],
  'Vue 3': [`import Editor from 'example:cards.vue'; ${inVue('{ schema }')}`],
  'Vue 2.7': [vue2Cards, VUE_2],
};

for (const [name, [app, alias]] of Object.entries(CARDS)) {
  describe(`cards in ${name}`, () => {
    const lines = [{ item: 'Tea' }, { item: 'Rye' }, { item: 'Oat' }];
    const items = async () => (await value()).lines.map((line) => line.item);
    let files;
    before(async () => {
      const schema = `{ ...${examples['lines.json']}, default: ${JSON.stringify({ lines })} }`;
      files = pageFor(await bundle(`const schema = ${schema}; ${app}`, { alias }));
    });
    beforeEach(() => tab.open(files, '/lines/2/item'));

    it('add a row with its defaults, and focus it', async () => {
      await tab.press('Add');
      await eventually(tab.focused, '/lines/3/item');
      await tab.page.keyboard.type('Salt');
      assert.deepEqual((await value()).lines[3], { qty: 1, item: 'Salt' });
    });

    it('move a row with its controls and its focus', async () => {
      await tab.run(() => void (window.first = window.control('/lines/0/item')));
      await tab.press('Down');
      await eventually(() => tab.run(() => document.activeElement.textContent.trim()), 'Down');
      await tab.page.keyboard.press('Enter');
      await eventually(items, ['Rye', 'Oat', 'Tea']);
      assert.ok(await tab.run(() => window.first === window.control('/lines/2/item')));
    });

    it('remove a row, and focus the next', async () => {
      await tab.press('Remove', 1);
      await eventually(items, ['Tea', 'Oat']);
      await eventually(tab.focused, '/lines/1/item');
      assert.equal(await count('article'), 2);
    });

    it('show each error once, and go to the first', async () => {
      await assign({ value: { lines: [{ item: 'Tea' }, {}] } });
      await eventually(() => count('article'), 2);
      await tab.page.$eval('schema-form', (element) => element.reportValidity());
      await eventually(tab.messages, ['Fill in this field']);
      assert.equal(await tab.focused(), '/lines/1/item');
    });
  });
}
