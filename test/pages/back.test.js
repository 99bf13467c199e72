/** What comes back with Back, on pages that the browser may not keep alive. */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { openPage } from '../support/open-page.mjs';

const text = { type: 'string' };
const schema = {
  type: 'object',
  properties: {
    more: { type: 'boolean' },
    x: text,
    key: { ...text, format: 'password' },
    code: { ...text, 'ui:autocomplete': 'one-time-code' },
  },
  if: { properties: { more: { const: true } }, required: ['more'] },
  then: { properties: { extra: text } },
  'ui:order': ['more', 'extra', '*'],
};
const pageWith = (value = {}, form = '') => ({
  body: `<!doctype html><script src="/dist/schema-form.min.js"></script>
    <form action="/done" ${form}>
      <schema-form name="doc" schema='${JSON.stringify(schema)}' value='${JSON.stringify(value)}'></schema-form>
      <button id="save">Save</button>
    </form><input id="search" type="text">`,
  headers: { 'cache-control': 'no-store' },
});

describe('after Back', () => {
  const pages = { '/done': { body: '<!doctype html><p>Done' } };
  let browser;
  let count = 0;
  const control = (key) => `[data-path="/${key}"] input`;

  /** Opens a page, types, submits, and returns to the page as the server has it by then. */
  async function roundTrip(first, typed, second = first) {
    const { page } = browser;
    const path = `/page-${count++}`;
    pages[path] = first;
    await browser.visit(path);
    await page.evaluate(() => addEventListener('unload', () => {}));
    if (typed.extra) await page.click(control('more'));
    for (const [key, keys] of Object.entries(typed)) await page.type(control(key), keys);
    await Promise.all([page.waitForNavigation(), page.click('#save')]);
    const sent = JSON.parse(new URL(page.url()).searchParams.get('doc'));
    pages[path] = second;
    await page.goBack();
    const found = await page.$eval('schema-form', async (element) => {
      for (let task = 0; task < 5; task++) await new Promise((resolve) => setTimeout(resolve, 20));
      await element.updateComplete;
      const boxes = [...document.querySelectorAll('input:not([type="checkbox"])')];
      return {
        value: element.value,
        entry: JSON.parse(new FormData(element.form).get('doc')),
        screen: boxes.map((box) => box.value).filter(Boolean),
      };
    });
    assert.deepEqual(found.entry, found.value);
    return { sent, ...found };
  }

  before(async () => (browser = await openPage(pages)));
  after(() => browser.close());

  it('has typed text in its own field, and in no other', async () => {
    const { value, screen } = await roundTrip(pageWith(), { extra: 'typed' });
    assert.deepEqual([value, screen], [{ more: true, extra: 'typed' }, ['typed']]);
  });

  it('is empty in a form with autocomplete="off"', async () => {
    const { value, screen } = await roundTrip(pageWith({}, 'autocomplete="off"'), {
      extra: 'a',
      x: 'b',
    });
    assert.deepEqual([value, screen], [{}, []]);
  });

  it("has the server's new value, if nothing was edited", async () => {
    const { value, screen } = await roundTrip(pageWith({ x: 'old' }), {}, pageWith({ x: 'new' }));
    assert.deepEqual([value, screen], [{ x: 'new' }, ['new']]);
  });

  it('has no secret that was typed, though it was submitted', async () => {
    const typed = { x: 'ada', key: 'hush', code: '123' };
    const { sent, value, screen } = await roundTrip(pageWith(), typed);
    assert.deepEqual([sent, value, screen], [typed, { x: 'ada' }, ['ada']]);
  });

  it('keeps a secret that the page supplies', async () => {
    const { value } = await roundTrip(pageWith({ key: 'given' }), { x: 'ada' });
    assert.deepEqual(value, { x: 'ada', key: 'given' });
  });
});
