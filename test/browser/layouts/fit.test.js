import { expect } from '@open-wc/testing';
import { addToPage, Driver, mount, object } from '../../support/mount.js';
import { mountField, textsOf, until } from '../widgets/helpers.js';
import { string, stringsNamed } from './fixtures.js';

const pair = object({ a: string, b: string });
const rect = (element) => element.getBoundingClientRect();

async function mountIn(markup, properties) {
  const element = addToPage(markup).querySelector('schema-form');
  const form = new Driver(element);
  await form.set(properties);
  return form;
}

describe('a layout', () => {
  const value = { a: 'x', b: 'y' };
  for (const [name, path, properties] of [
    ['grid', '/a', { ui: { a: { 'ui:span': 6 }, b: { 'ui:span': 6 } } }],
    ['row', '/a', { ui: { 'ui:layout': { type: 'row', items: ['a', 'b'] } } }],
    ['steps', '/a', { ui: { 'ui:layout': 'steps' } }],
    ['compact form', '/a', { compact: true }],
    [
      'table',
      '/0/a',
      { schema: { type: 'array', items: pair }, ui: { 'ui:layout': 'table' }, value: [value] },
    ],
  ]) {
    const given = { schema: pair, value, ...properties };

    it(`has a width of its own in a dialog: ${name}`, async () => {
      const form = await mountIn('<dialog open><schema-form></schema-form></dialog>', given);
      expect(rect(form.control(path)).width).to.be.above(140);
    });

    it(`shrinks to a narrow flex item: ${name}`, async () => {
      const markup = '<div style="display:flex;width:300px"><schema-form></schema-form></div>';
      expect(rect((await mountIn(markup, given)).element).width).to.be.at.most(300);
    });
  }
});

describe('the grid', () => {
  const starts = (form) =>
    ['/a', '/b'].map((path) =>
      Math.round(
        (12 * (rect(form.control(path)).left - rect(form.element).left)) / rect(form.element).width,
      ),
    );

  it('leaves the columns of an offset empty', async () => {
    const ui = { a: { 'ui:span': 3, 'ui:offset': 2 }, b: { 'ui:span': 4, 'ui:offset': { m: 3 } } };
    const form = await mount({ schema: pair, ui });
    expect(starts(form)).to.deep.equal([2, 8]);
    form.element.style.width = '300px';
    expect(starts(form)).to.deep.equal([0, 0]);
  });

  it('keeps its columns under the grid classes of Materialize', async () => {
    const half = { 'ui:span': 6, 'ui:classNames': 'col s6' };
    const rules = '.row .col{float:left;padding:0 .75rem}.row .col.s6{width:50%;margin-left:auto}';
    const markup = `<style>${rules}</style><div class="row"><schema-form></schema-form></div>`;
    const form = await mountIn(markup, { schema: pair, ui: { a: half, b: half } });
    expect(rect(form.control('/a')).width / rect(form.element).width).to.be.above(0.45);
  });

  it('gives the boxes of a row their shares', async () => {
    const layout = { type: 'row', items: [{ span: 8, items: ['a'] }, { items: ['b'] }] };
    expect(starts(await mount({ schema: pair, ui: { 'ui:layout': layout } }))).to.eql([0, 8]);
  });
});

describe('a table', () => {
  it('scrolls rather than cut off amounts or stick out of its box', async () => {
    const numberFormat = { style: 'currency', currency: 'EUR' };
    const money = { type: 'number', 'ui:numberFormat': numberFormat };
    const cells = [
      [{ ...string, format: 'date' }, '2030-03-14'],
      [string, 'Hotel'],
      [money, 1149.5],
      [{ type: 'integer' }, 120],
      [money, 2299],
      [{ enum: ['Card', 'Cash'] }, 'Card'],
    ];
    for (let count = 2; count <= cells.length; count++) {
      const row = (part) =>
        Object.fromEntries(cells.slice(0, count).map((cell, at) => [`c${at}`, cell[part]]));
      const schema = { type: 'array', items: object(row(0)) };
      const form = await mount({ schema, ui: { 'ui:layout': 'table' }, value: [row(1)] });
      for (const width of [550, 600, 700]) {
        form.element.style.width = `${width}px`;
        const boxes = [form.element, ...form.element.querySelectorAll('input')];
        const cut = boxes.filter((box) => box.scrollWidth > box.clientWidth + 1);
        expect(cut.map((box) => box.closest('[data-path]')?.dataset.path)).to.deep.equal([]);
      }
    }
  });

  it('puts a column that only a later row has in its order', async () => {
    const items = {
      ...pair,
      dependentSchemas: { a: object({ c: string }) },
      'ui:order': ['c', '*'],
    };
    const form = await mountField({ type: 'array', items }, { layout: 'table' }, [{}, { a: 'x' }]);
    expect(textsOf(form.element, 'th')).to.deep.equal(['C', 'A', 'B', 'Actions']);
  });
});

describe('a group', () => {
  it('has its heading inside its border, and its fields below that', async () => {
    const form = await mountField(pair);
    const legend = rect(form.find('/x', 'legend'));
    expect(legend.top - rect(form.find('/x', 'fieldset')).top).to.be.above(8);
    expect(rect(form.field('/x/a')).top).to.be.above(legend.bottom);
  });
});

describe('a map on a phone', () => {
  it('leaves room to read the type and the value', async () => {
    const form = await mountField({ type: 'object' }, {}, { name: 'text', on: true });
    for (const width of [300, 340, 380, 420]) {
      form.element.style.width = `${width}px`;
      expect(rect(form.chooser('/x/name')).width).to.be.above(90);
      expect(rect(form.control('/x/name')).width).to.be.above(90);
    }
  });
});

describe('a blocked submit of a long form', () => {
  it('brings the field that it focuses into view', async () => {
    const form = await mount({ schema: object(stringsNamed('f', 1000), { required: ['f700'] }) });
    form.element.reportValidity();
    for (let frame = 0; frame < 8; frame++) await new Promise(requestAnimationFrame);
    const control = form.control('/f700');
    await until(() => rect(control).top >= 0 && rect(control).bottom <= innerHeight);
    expect(document.activeElement).to.equal(control);
  });
});
