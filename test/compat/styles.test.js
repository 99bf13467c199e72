/** The class names and CSS properties that the release's manual listed. */
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { openPlayer } from './play.js';
import { boolean, list, number, object, string } from './samples/parts.js';

const PARTS = `field fields row label badge description help error status text summary input select
  check option range file static listbox tag entry invalid button primary icon-button actions group
  legend section tabs tab current steps panel count table`.split(/\s+/);

/** Property → a value that no default has, and how that value reads once it is computed. */
const COLOUR = ['#010203', 'rgb(1, 2, 3)'];
const PROPERTIES = {
  '--sf-accent': COLOUR,
  '--sf-on-accent': COLOUR,
  '--sf-error': COLOUR,
  '--sf-text': COLOUR,
  '--sf-muted': COLOUR,
  '--sf-background': COLOUR,
  '--sf-surface': COLOUR,
  '--sf-border': COLOUR,
  '--sf-line': COLOUR,
  '--sf-radius': ['13.25px', '13.25px'],
  '--sf-gap': ['37.25px', '37.25px'],
  '--sf-control-height': ['61.25px', '61.25px'],
  '--sf-label-weight': ['823', '823'],
};

const sizes = { enum: ['S', 'M'] };
const widget = (name, schema) => ({ ...schema, 'ui:widget': name });
const pair = { one: object({ a: string }, { required: ['a'] }), two: object({ b: string }) };
const EVERY_PART = {
  schema: object(
    {
      name: { ...string, description: 'A note', 'ui:help': 'Help', deprecated: true },
      size: sizes,
      agreed: boolean,
      fit: widget('radio', sizes),
      cut: widget('combobox', sizes),
      level: widget('range', { ...number, minimum: 0, maximum: 9 }),
      scan: widget('file', string),
      fixed: widget('static', string),
      words: widget('tags', list(string)),
      notes: list(string),
      lines: list(object({ item: string }), { 'ui:layout': 'table' }),
      more: object({ c: string }, { 'ui:collapsed': false }),
      tabbed: object(pair, { 'ui:layout': 'tabs' }),
      stepped: object(pair, { 'ui:layout': 'steps' }),
    },
    { required: ['name'], 'ui:layout': [{ type: 'text', title: 'Welcome' }, '*'] },
  ),
  value: {
    fixed: 'F',
    scan: 'data:text/plain;name=a.txt;base64,YQ==',
    words: ['red'],
    notes: ['a'],
    lines: [{ item: 'Tea' }],
    tabbed: { one: {} },
  },
};

const { page, close } = await openPlayer('dist/schema-form.min.js');
after(close);

async function show(more) {
  await page.evaluate(
    async (properties) => {
      const element = Object.assign(document.createElement('schema-form'), properties);
      document.querySelector('form').replaceChildren(element);
      await element.updateComplete;
      element.reportValidity();
      await element.updateComplete;
    },
    { ...EVERY_PART, ...more },
  );
  await page.focus('[data-path="/cut"] input');
  await page.keyboard.press('ArrowDown');
  await page.waitForSelector('[role="option"]');
}

const unmatched = (selectors) =>
  page.evaluate((all) => all.filter((selector) => !document.querySelector(selector)), selectors);

it('gives each released part its class', async () => {
  await show();
  assert.deepEqual(await unmatched(PARTS.map((part) => `.sf-${part}`)), []);
});

it("adds the page's classes to each released part", async () => {
  const classes = Object.fromEntries(PARTS.map((part) => [part, `my-${part}`]));
  await show({ unstyled: true, classes });
  assert.deepEqual(await unmatched(PARTS.map((part) => `.sf-${part}.my-${part}`)), []);
});

/** Whether any computed colour, size or weight in the form has this text in it. */
function isInUse(text) {
  const USES = /color$|radius$|gap$|^(min-)?height$|^font-weight$|^margin|^box-shadow$/;
  for (const animation of document.getAnimations()) animation.cancel();
  const uses = [...getComputedStyle(document.body)].filter((name) => USES.test(name));
  return [...document.querySelectorAll('schema-form *')].some((node) => {
    const style = getComputedStyle(node);
    return uses.some((name) => style.getPropertyValue(name).includes(text));
  });
}

for (const [property, [value, computed]] of Object.entries(PROPERTIES)) {
  it(`follows ${property}, set above the element`, async () => {
    await page.$eval('form', (above) => above.removeAttribute('style'));
    await show();
    assert.equal(await page.evaluate(isInUse, computed), false);
    await page.$eval(
      'form',
      (above, ...entry) => above.style.setProperty(...entry),
      property,
      value,
    );
    assert.equal(await page.evaluate(isInUse, computed), true);
  });
}
