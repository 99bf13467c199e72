import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { promisify } from 'node:util';
import * as vite from 'vite';
import webpack from 'webpack';
import * as complete from '../../dist/index.js';
import * as lazy from '../../dist/lazy.js';
import { linkedProject } from './project.js';
import { eventually, Tab } from './tab.js';

const tab = new Tab();
const text = { type: 'string' };
const number = { type: 'number' };
const date = { ...text, format: 'date' };
const object = (properties, more) => ({ type: 'object', properties, ...more });

const MODULE = '/dist/lazy/schema-form.js';
const LOAD_FAILS = /Failed to load resource|Loading failed|disallowed MIME|there is no widget/;

/** Opens a page with a basic form, which `window.element` is. */
function open(script = MODULE, files = {}) {
  const markup = `<!doctype html><html lang="en"><form><schema-form name="order"
    schema='${JSON.stringify(object({ item: text }))}'></schema-form></form>
    <script>
      window.element = document.querySelector('schema-form');
      window.failures = [];
      element.addEventListener('schema-error', ({ detail }) => failures.push(detail.message));
    </script>
    <script type="module" src="${script}"></script>`;
  return tab.open({ ...files, 'index.html': markup });
}

const requests = () =>
  tab.run(
    () => performance.getEntriesByType('resource').filter(({ name }) => /\.js$/.test(name)).length,
  );

/** Assigns, and returns whether the element was pending meanwhile. */
const assign = (properties) =>
  tab.run(async (given) => {
    Object.assign(window.element, given);
    await new Promise(queueMicrotask);
    await new Promise(queueMicrotask);
    const { pending } = window.element;
    await window.element.updateComplete;
    return pending;
  }, properties);

const read = (name) => tab.run((name) => window.element[name], name);
const has = (selector) => tab.run((selector) => !!document.querySelector(selector), selector);

it('exports what the main entry does', () => {
  assert.deepEqual(Object.keys(lazy), Object.keys(complete));
});

it('loads nothing more for text, numbers, choices, groups and lists', async () => {
  await open();
  const before = await requests();
  const schema = object({
    mail: { ...text, format: 'email', pattern: '@' },
    size: { enum: ['S', 'M'] },
    sides: { type: 'array', items: { enum: ['left', 'right'] }, uniqueItems: true },
    gift: { type: 'boolean' },
    lines: { type: 'array', items: object({ count: number }) },
  });
  assert.equal(await assign({ schema, value: { lines: [{ count: 2 }] } }), false);
  assert.ok(await has('[data-path="/lines/0/count"] input'));
  assert.equal(await requests(), before);
});

const total = { schema: object({ a: number, b: number }), value: { a: 2 }, defaults: 'fill' };

/** Name → properties that need a part, and a selector that then matches. */
const PARTS = {
  'a date': [{ schema: object({ on: date }) }, '[type=date]'],
  'a hinted input type': [{ ui: { item: { 'ui:inputType': 'month' } } }, '[type=month]'],
  'a rare widget': [{ ui: { item: { 'ui:widget': 'color' } } }, '[type=color]'],
  'a widget by another name': [
    { widgets: { day: 'date' }, ui: { item: { 'ui:widget': 'day' } } },
    '[type=date]',
  ],
  'a widget in a layout': [
    { schema: object({ a: object({ on: date }), b: object({}) }), ui: { 'ui:layout': 'tabs' } },
    '[role=tabpanel] [type=date]',
  ],
  'a compact form': [{ compact: true }, '[data-action=add], [data-action=add-field], input'],
  'a reading': [{ value: { item: 'Tea' }, mode: 'view' }, 'dd'],
  Markdown: [{ markdown: true, ui: { item: { 'ui:help': '`x`' } } }, 'code'],
  'a dialect': [{ schema: [{ key: 'name', type: 'text' }] }, '[data-path="/name"] input'],
  'a formula': [{ ...total, ui: { b: { 'ui:compute': 'a * 2' } } }, '[data-path="/b"] [readonly]'],
  'a formula in a layout': [
    { ...total, ui: { 'ui:layout': ['/a', { showIf: 'a > 1', items: ['/b'] }] } },
    '[data-path="/b"] input',
  ],
};

describe('is pending until it has loaded and drawn', () => {
  for (const [name, [properties, selector]] of Object.entries(PARTS)) {
    it(name, async () => {
      await open();
      assert.equal(await assign(properties), true);
      assert.ok(await has(selector));
      assert.equal(await read('pending'), false);
    });
  }
});

it('runs the formulas of a hintsFor that comes after the schema', async () => {
  await open();
  await assign(total);
  await tab.run(() => {
    window.element.hintsFor = (_, path) => (path === '/b' ? { compute: 'a * 2' } : undefined);
    return window.element.updateComplete;
  });
  await tab.type('/a', '1');
  assert.deepEqual(await read('value'), { a: 21, b: 42 });
});

it('reads a dialect by the value that comes while it loads', async () => {
  await open();
  await assign({ schema: { ship: { type: 'text' } }, value: { ship: { type: 'tug' } } });
  assert.deepEqual(await tab.screen(), { '/ship/type': 'tug' });
});

it('keeps the focus and the typing while an edit reveals a widget that must load', async () => {
  await open();
  const more = { if: { required: ['item'] }, then: { properties: { on: date } } };
  await assign({ schema: object({ item: text }, more) });
  await tab.type('/item', 'Tea');
  await eventually(() => has('[type=date]'), true);
  assert.deepEqual([await tab.focused(), await read('value')], ['/item', { item: 'Tea' }]);
});

describe('when a part does not load', () => {
  /** The first load alone, from a folder that lacks every other file. */
  const first = readdirSync('dist/lazy').filter((name) => name.startsWith('schema-form'));
  const files = Object.fromEntries(
    first.map((name) => [`broken/${name}`, readFileSync(`dist/lazy/${name}`)]),
  );
  const openBroken = () => {
    tab.expectComplaint(LOAD_FAILS);
    return open('/broken/schema-form.js', files);
  };
  const alert = () => tab.run(() => document.querySelector('[role=alert]').textContent);

  it('says so once, and lets the person go on with basic controls', async () => {
    await openBroken();
    const schema = object({ group: object({ on: date, off: date }) });
    await assign({ schema, ui: { 'ui:layout': 'tabs' }, value: { group: { on: '2030-03-1' } } });
    assert.match(
      await alert(),
      /Part of this form could not be loaded\s+Could not load the layout "tabs"/,
    );
    assert.equal(await tab.run(() => window.failures.length), 1);
    await tab.type('/group/on', '4');
    assert.deepEqual(await read('value'), { group: { on: '2030-03-14' } });
    assert.equal(await tab.run(() => window.element.checkValidity()), true);
  });

  it('offers no editing in place of a reading', async () => {
    await openBroken();
    await assign({ mode: 'view', value: { item: 'Tea' } });
    assert.ok(await has('[data-path="/item"] [readonly]'));
  });

  for (const name of ['a dialect', 'a formula']) {
    it(`keeps the value, and blocks a submit without ${name}`, async () => {
      await openBroken();
      await assign({ ...PARTS[name][0], value: { a: 2, name: 'Kim' } });
      assert.match(await alert(), /cannot be shown\s+Could not load the .*"(field-list|formulas)"/);
      assert.equal(await tab.run(() => window.failures.length), 1);
      assert.deepEqual(await read('value'), { a: 2, name: 'Kim' });
      assert.equal(await tab.run(() => window.element.checkValidity()), false);
    });
  }
});

const BUNDLERS = {
  Vite: (root) =>
    vite.build({
      root,
      base: './',
      logLevel: 'error',
      build: {
        assetsDir: '',
        rollupOptions: { input: join(root, 'main.js'), output: { entryFileNames: 'main.js' } },
      },
    }),
  async webpack(context) {
    const output = { path: join(context, 'dist'), publicPath: '/webpack/' };
    const stats = await promisify(webpack)({
      context,
      entry: './main.js',
      mode: 'production',
      optimization: { minimize: false },
      performance: false,
      output,
    });
    assert.deepEqual([...stats.compilation.errors, ...stats.compilation.warnings], []);
  },
};

for (const [name, build] of Object.entries(BUNDLERS)) {
  it(`is split by ${name}`, async () => {
    const folder = linkedProject({ 'main.js': `import 'schema-form-element/lazy';` });
    await build(folder);
    const built = readdirSync(join(folder, 'dist')).map((file) => [
      `${name}/${file}`,
      readFileSync(join(folder, 'dist', file), 'utf8'),
    ]);
    const files = Object.fromEntries(built);
    assert.doesNotMatch(files[`${name}/main.js`], /Unclosed \(|sf-finder|role="tablist"/);
    await open(`/${name}/main.js`, files);
    for (const part of ['a widget in a layout', 'a formula']) {
      const [properties, selector] = PARTS[part];
      assert.equal(await assign(properties), true);
      assert.ok(await has(selector));
    }
  });
}
