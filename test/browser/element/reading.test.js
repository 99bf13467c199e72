import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { violations } from '../look/audit.js';
import { examples } from '../look/examples.js';

const text = { type: 'string' };
const view = (properties) => mount({ mode: 'view', locale: 'en-US', ...properties });
const words = (node) => node.textContent.replace(/\s+/g, ' ').trim();
const all = (form, selector) => [...form.element.querySelectorAll(selector)].map(words);

/** How one value reads. */
async function read(schema, value, more) {
  const form = await view({ schema: object({ a: schema }), value: { a: value }, ...more });
  return words(form.find('/a', 'dd'));
}

describe('mode="view"', () => {
  const euros = { 'ui:numberFormat': { style: 'currency', currency: 'EUR' } };
  const sizes = {
    oneOf: [
      { const: 's', title: 'Small' },
      { const: 'l', title: 'Large' },
    ],
  };
  for (const [name, schema, value, expected, more] of [
    ['an option by its label', sizes, 'l', 'Large'],
    [
      'a set of options',
      { type: 'array', uniqueItems: true, items: sizes },
      ['s', 'l'],
      'Small, Large',
    ],
    ['a value that is not on offer', sizes, 'xl', 'xl'],
    ['false', { type: 'boolean' }, false, 'No'],
    ['zero', { type: 'number' }, 0, '0'],
    ['a decimal with all its digits', { type: 'number' }, 12345.6789, '12,345.6789'],
    ['a port without grouping', { type: 'integer' }, 50051, '50051'],
    ['money in the language', { type: 'number', ...euros }, 1234.5, '1.234,50 €', { locale: 'de' }],
    ['a suffix', { type: 'number', 'ui:suffix': 'kg' }, 2, '2 kg'],
    ['a day, in any zone', { ...text, format: 'date' }, '2030-07-01', 'Jul 1, 2030'],
    ['a day that does not exist as it is', { ...text, format: 'date' }, '2030-02-30', '2030-02-30'],
    [
      'a moment in local time',
      { ...text, format: 'date-time' },
      new Date(2030, 5, 15, 9, 5).toJSON(),
      'Jun 15, 2030, 9:05 AM',
    ],
    [
      'a file by its name',
      { ...text, format: 'data-url' },
      'data:text/plain;name=a%20b.txt;base64,eA==',
      'a b.txt',
    ],
    ['markup as text', text, '<b>bold</b>', '<b>bold</b>', { markdown: true }],
    ['a value of the wrong type', { type: 'integer' }, 'many', 'many'],
    [
      'the shown value of ui:mapGet',
      { type: 'number' },
      2000,
      '2',
      { ui: { a: { 'ui:mapGet': (grams) => grams / 1000 } } },
    ],
    [
      'an option of a source',
      { ...text, 'ui:source': 'cities' },
      'osl',
      'Oslo',
      { sources: { cities: () => [{ value: 'osl', label: 'Oslo' }] } },
    ],
  ]) {
    it(`reads ${name}`, async () => expect(await read(schema, value, more)).to.equal(expected));
  }

  it('has no secret anywhere in its markup', async () => {
    const key = { ...text, writeOnly: true };
    const form = await view({
      schema: object({
        key,
        keys: { type: 'array', items: key },
        users: { type: 'array', items: object({ key }) },
        vault: object({ pin: text }, { 'ui:secret': true }),
      }),
      value: {
        key: 'hush',
        keys: ['hush'],
        users: [{ key: 'hush' }, { key: 'hush' }],
        vault: { pin: 'hush' },
      },
    });
    expect(form.element.innerHTML).not.to.contain('hush');
    expect(all(form, '.sf-sign')).to.deep.equal(Array(5).fill('••••••••'));
  });

  it('leaves out what is hidden or optional and absent, and follows the value', async () => {
    const schema = object(
      {
        age: { type: 'integer' },
        guardian: { ...text, 'ui:showIf': 'age < 18' },
        note: text,
        name: text,
      },
      { required: ['name'] },
    );
    const form = await view({ schema, value: { age: 30, guardian: 'Bo' } });
    expect(all(form, '.sf-answer')).to.deep.equal(['Age 30', 'Name —']);
    form.element.setValue('/age', 9);
    await form.settle();
    expect(all(form, '.sf-answer')).to.deep.equal(['Age 9', 'Guardian Bo', 'Name —']);
    await form.set({ value: { name: 'Cy', age: 40 } });
    expect(all(form, '.sf-answer')).to.deep.equal(['Age 40', 'Name Cy']);
  });

  it('sets like rows as a table, without the columns that are empty', async () => {
    const line = object({ item: text, note: text, qty: { type: 'integer' } });
    const form = await view({
      schema: { type: 'array', items: line },
      value: [{ qty: 1 }, { item: 'Oak', qty: 2 }],
    });
    expect([all(form, 'th'), all(form, 'td')]).to.deep.equal([
      ['Item', 'Qty'],
      ['—', '1', 'Oak', '2'],
    ]);
  });

  it('turns tabs into sections, all on show', async () => {
    const items = [
      { title: 'Where', items: ['address/city'] },
      { title: 'Secret', showIf: 'name == "Bo"', items: ['code'] },
      { title: 'Who', items: ['*'] },
    ];
    const form = await view({
      schema: object({ name: text, code: text, address: object({ city: text }) }),
      ui: { 'ui:layout': { type: 'tabs', items } },
      value: { name: 'Ada', code: 'x', address: { city: 'Oslo' } },
    });
    expect(all(form, 'section')).to.deep.equal(['Where City Oslo', 'Who Name Ada']);
  });

  it('blocks no submit, and validates again when it is back to editing', async () => {
    const form = await view({
      schema: object({ name: text, age: text }, { required: ['name'] }),
      value: { age: 1 },
    });
    expect(await form.submit()).to.be.true;
    expect([form.submits, form.messages]).to.deep.equal([[[['doc', '{"age":1}']]], []]);
    await form.set({ mode: 'edit' });
    expect(await form.submit()).to.be.false;
    await form.type('/name', 'Ada');
    await form.set({ mode: 'view' });
    expect([all(form, 'dd'), all(form, 'input,.sf-summary')]).to.deep.equal([['Ada', '1'], []]);
    await form.set({ value: { name: 'Bo' } });
    await form.set({ mode: 'edit' });
    expect(form.control('/name').value).to.equal('Bo');
  });

  for (const [name, example] of Object.entries(examples)) {
    it(`has no control, passes axe and fits 320 px: ${name}`, async () => {
      const form = await view(example);
      expect(all(form, 'input,select,textarea,button,a')).to.deep.equal([]);
      expect(await violations(form.element)).to.deep.equal([]);
      form.element.style.width = '288px';
      expect(form.element.scrollWidth).to.equal(288);
    });
  }
});
