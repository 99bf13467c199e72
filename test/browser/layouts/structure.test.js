import { expect } from '@open-wc/testing';
import { mount, object } from '../../support/mount.js';
import { focused, keys, mountField, textsOf } from '../widgets/helpers.js';
import { string } from './fixtures.js';

const captions = (form) => textsOf(form.element, 'legend,label');

describe('the titled parts of an allOf', () => {
  const schema = {
    type: 'object',
    properties: { name: string },
    allOf: [
      { $ref: '#/$defs/input' },
      object({ c: string, d: string }, { title: 'Output', 'ui:order': ['d', '*'] }),
    ],
    $defs: {
      input: object(
        { a: string },
        { title: 'Input', dependentSchemas: { a: object({ b: string }) } },
      ),
    },
  };

  it('are sections, each in its own order and with the fields that it brings', async () => {
    const form = await mount({ schema });
    await form.type('/a', 'xy');
    expect(captions(form)).to.deep.equal(['Name', 'Input', 'A', 'B', 'Output', 'D', 'C']);
    expect([form.value, focused()]).to.deep.equal([{ a: 'xy' }, '/a']);
  });

  it('are the panels of tabs', async () => {
    const form = await mount({ schema, ui: { 'ui:layout': 'tabs' } });
    expect(textsOf(form.element, '[role=tab]')).to.deep.equal(['General', 'Input', 'Output']);
  });

  it('make no section of a part that is the whole object', async () => {
    const form = await mountField({ allOf: [object({ a: string }, { title: 'Place' })] });
    expect(form.element.querySelectorAll('fieldset')).to.have.length(1);
  });
});

describe('the chooser of a union', () => {
  const branch = (title, key) => object({ kind: { const: title }, [key]: string }, { title });
  const pay = { oneOf: [branch('Card', 'number'), branch('Bank', 'iban')] };
  const shown = (form) => form.chooser('/pay').selectedOptions[0].text;

  it('reads "Not set" while the value is absent, and asks for no tag', async () => {
    const form = await mount({ schema: object({ pay }) });
    expect(textsOf(form.chooser('/pay'), 'option')).to.deep.equal(['Card', 'Bank', 'Not set']);
    expect([shown(form), captions(form)]).to.deep.equal(['Not set', ['Pay']]);
    await form.pickBranch('/pay', 1);
    expect([form.value, captions(form)]).to.eql([{ pay: { kind: 'Bank' } }, ['Pay', 'IBAN']]);
    await form.pickBranch('/pay', 2);
    expect([form.value, shown(form), focused()]).to.deep.equal([{}, 'Not set', '/pay branch']);
  });

  it('asks for a choice when one is required, and takes the focus for it', async () => {
    const schema = object({ a: string, pay }, { required: ['pay'] });
    const form = await mount({ schema, value: { a: '' } });
    expect(await form.submit()).to.be.false;
    expect([shown(form), focused()]).to.deep.equal(['Choose…', '/pay branch']);
    await form.pickBranch('/pay', 0);
    expect(textsOf(form.chooser('/pay'), 'option')).to.deep.equal(['Card', 'Bank']);
  });
});

describe('an object', () => {
  it('has required stars only once it is there', async () => {
    const form = await mountField(object({ a: string, b: string }, { required: ['b'] }));
    expect(textsOf(form.element, '.sf-required')).to.deep.equal([]);
    await form.type('/x/a', 'z');
    expect(textsOf(form.element, '.sf-required')).to.deep.equal(['B']);
  });

  it('has no box while all its members are hidden', async () => {
    const schema = object({
      on: { type: 'boolean' },
      db: object({ host: { ...string, 'ui:showIf': 'on' } }),
    });
    const form = await mount({ schema });
    expect(form.field('/db').offsetHeight).to.equal(0);
    await form.tick('/on');
    expect(captions(form)).to.deep.equal(['On', 'DB', 'Host']);
  });

  it('does not lead with read-only fields that are empty', async () => {
    const locked = { ...string, readOnly: true };
    const schema = object({ created: locked, owner: locked, name: string });
    const form = await mount({ schema, value: { owner: 'Ada' } });
    expect(captions(form)).to.deep.equal(['Owner', 'Name', 'Created']);
  });

  it('offers the names that are still free for its entries', async () => {
    const map = { additionalProperties: string, propertyNames: { enum: ['en', 'fr', 'de'] } };
    const form = await mountField(map, {}, { en: 'Hello' });
    await form.act('/x', 'add');
    const offered = () => [...form.find('/x/en', '.sf-key').list.options].map((o) => o.value);
    expect(offered()).to.deep.equal(['de']);
    await keys(form, 'de[Tab]');
    expect([offered(), form.value.x]).to.deep.equal([['fr'], { en: 'Hello', de: '' }]);
  });
});

describe('Add', () => {
  it('names its item, or says what a hint gives', async () => {
    const list = { type: 'array', items: string };
    const ui = { ports: { 'ui:addText': 'Open another' } };
    const form = await mount({ schema: object({ mirrors: list, ports: list }), ui });
    expect(textsOf(form.element, 'button')).to.deep.equal(['Add mirror', 'Open another']);
  });
});

describe('a layout tree with conditions', () => {
  const schema = object({
    firm: { type: 'boolean' },
    name: string,
    home: object({ city: string }),
  });
  const open = (layout, more) => mount({ schema, ui: { 'ui:layout': layout }, ...more });

  it('shows one field in whichever place is on, with the label of that place', async () => {
    const form = await open([
      { path: 'name', title: 'Company', showIf: 'firm' },
      'firm',
      { type: 'group', title: 'Person', showIf: '!firm', items: ['name'] },
    ]);
    expect(captions(form).slice(0, 3)).to.deep.equal(['Firm', 'Person', 'Name']);
    await form.type('/name', 'Ada');
    await form.tick('/firm');
    expect(captions(form)).to.deep.equal(['Company', 'Firm', 'Home', 'City']);
    expect([form.control('/name').value, focused()]).to.deep.equal(['Ada', '/firm']);
  });

  it('shows the error of a field whose every place is off', async () => {
    const form = await open([{ path: 'name', showIf: 'firm' }], { serverErrors: { name: 'No' } });
    expect([form.field('/name'), form.messages]).to.deep.equal([undefined, ['Name: No']]);
  });

  it('draws no box for an object whose members stand elsewhere', async () => {
    const form = await open(['home', 'home/city']);
    expect(captions(form)).to.deep.equal(['City', 'Firm', 'Name']);
  });

  it('opens a collapsed group for an error', async () => {
    const form = await open([{ type: 'group', title: 'More', collapsed: true, items: ['name'] }], {
      value: { name: 5 },
    });
    expect(form.find('', 'details').open).to.be.false;
    await form.submit();
    expect(focused()).to.equal('/name');
  });
});

describe('a list of an enum without uniqueItems', () => {
  const list = (count, more) => ({
    type: 'array',
    items: { enum: Array.from({ length: count }, (_, at) => `o${at}`) },
    ...more,
  });
  const widgetOf = async (...given) => (await mountField(...given)).field('/x').dataset.widget;

  it('is rows if it is long, needs repeats or is to be put in order', async () => {
    expect(await widgetOf(list(20), {})).to.equal('checkboxes');
    expect(await widgetOf(list(21), {})).to.equal('array');
    expect(await widgetOf(list(2, { minItems: 3 }), {})).to.equal('array');
    expect(await widgetOf(list(2), { orderable: true })).to.equal('array');
  });

  it('is rows if the enum is only one branch of a row', async () => {
    const items = { oneOf: [{ enum: ['read'] }, object({ path: string })] };
    for (const uniqueItems of [false, true])
      expect(await widgetOf({ type: 'array', items, uniqueItems }, {})).to.equal('array');
  });

  it('stays rows when its repeat is removed', async () => {
    const form = await mountField(list(2), {}, ['o1', 'o1']);
    await form.act('/x/1', 'remove');
    expect([form.field('/x').dataset.widget, form.value.x]).to.deep.equal(['array', ['o1']]);
  });
});

it('labels the chooser of a whole form with its tag', async () => {
  const branch = (name) =>
    object({ method: { const: name }, [name]: string }, { required: ['method'] });
  const form = await mount({ schema: { oneOf: [branch('code'), branch('link')] } });
  await form.pickBranch('', 1);
  expect(captions(form)).to.deep.equal(['Method', 'Link']);
  expect(form.chooser('').labels[0].textContent).to.equal('Method');
  expect(document.activeElement).to.equal(form.chooser(''));
});

it('says that Add makes a custom field, in an object that lists some', async () => {
  const schema = object({ a: string }, { title: 'Options', additionalProperties: true });
  const form = await mountField(schema, {});
  expect(form.find('/x', '[data-action=add]').textContent.trim()).to.equal('Add custom field');
});

it("makes sections of Airbyte's groups", async () => {
  const members = {
    a: { ...string, group: 'db', order: 2 },
    b: string,
    c: { ...string, group: 'db', order: 1 },
  };
  const groups = [
    { id: 'unused', title: 'Unused' },
    { id: 'db', title: 'Database' },
  ];
  const form = await mount({ schema: object(members, { groups }) });
  expect(captions(form)).to.deep.equal(['Database', 'C', 'A', 'B']);
});

it("shows a product's secret in clear where `ui` asks for a text box", async () => {
  const form = await mountField({ ...string, airbyte_secret: true }, { widget: 'text' });
  expect(form.control('/x').type).to.equal('text');
});
