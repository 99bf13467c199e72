import { expect } from '@open-wc/testing';
import { mount, object } from '../support/mount.js';

const text = { type: 'string' };
const flag = { type: 'boolean' };
const control = (key, more) => ({ type: 'Control', scope: `#/properties/${key}`, ...more });
const stack = (...elements) => ({ type: 'VerticalLayout', elements });
const rule = (effect) => ({
  effect,
  condition: { scope: '#/properties/on', schema: { const: true } },
});
const texts = (form, selector) =>
  [...form.element.querySelectorAll(selector)].map((each) => each.textContent.trim());
const top = (form, path) => form.field(path).getBoundingClientRect().top;

describe('a JSON Forms UI schema', () => {
  it('shows a property in whichever of its controls is visible, with that label', async () => {
    const form = await mount({
      schema: object({ on: flag, name: text }),
      ui: stack(
        control('name', { label: 'Firm', rule: rule('SHOW') }),
        control('on'),
        control('name', { label: 'Person', rule: rule('HIDE'), options: { readOnly: true } }),
      ),
    });
    const seen = () => [
      form.find('/name', 'label').textContent.trim(),
      top(form, '/name') < top(form, '/on'),
      form.control('/name').readOnly,
    ];
    expect(seen()).to.deep.equal(['Person', false, true]);
    await form.tick('/on');
    expect(seen()).to.deep.equal(['Firm', true, false]);
  });

  it('draws no box for an object whose members have controls', async () => {
    const form = await mount({
      schema: object({ ship: object({ name: text }) }),
      ui: stack(control('ship'), control('ship/properties/name')),
    });
    expect([texts(form, 'legend'), !!form.control('/ship/name')]).to.deep.equal([[], true]);
  });

  it("keeps a member's own control when that of its object is hidden", async () => {
    const form = await mount({
      schema: object({ on: flag, ship: object({ name: text, port: text }) }),
      ui: stack(
        control('on'),
        control('ship', { rule: rule('SHOW') }),
        control('ship/properties/name'),
      ),
    });
    expect([!!form.field('/ship/name'), !!form.field('/ship/port')]).to.deep.equal([true, false]);
    await form.tick('/on');
    expect(top(form, '/ship/port')).to.be.below(top(form, '/ship/name'));
  });

  it('converts a ListWithDetail at the root, and names its rows', async () => {
    const form = await mount({
      schema: { type: 'array', items: object({ id: text, note: text }) },
      ui: {
        type: 'ListWithDetail',
        scope: '#',
        options: { labelRef: '#/items/properties/id', detail: stack(control('note')) },
      },
      value: [{ id: 'Fram' }],
    });
    expect([!!form.field('/0/id'), !!form.field('/0/note')]).to.deep.equal([false, true]);
    expect(form.field('/0').textContent).to.contain('Fram');
  });

  it('offers suggestions, and stores a date in its save format', async () => {
    const form = await mount({
      schema: object({ job: text, day: text }),
      ui: stack(
        control('job', { options: { suggestion: ['Pilot'] } }),
        control('day', { options: { format: 'date', dateSaveFormat: 'DD.MM.YYYY' } }),
      ),
      value: { day: '11.11.2030' },
    });
    expect(form.control('/job').list.options[0].value).to.equal('Pilot');
    expect([form.control('/day').type, form.control('/day').value]).to.deep.equal([
      'date',
      '2030-11-11',
    ]);
    form.control('/day').focus();
    await form.press('ArrowUp');
    expect(form.value.day).to.be.oneOf(['11.12.2030', '12.11.2030']);
  });

  it('asks translate for its i18n keys', async () => {
    const form = await mount({
      schema: object({ name: text }),
      ui: {
        type: 'Group',
        label: 'Ship',
        i18n: 'ship',
        elements: [control('name', { i18n: 'who' })],
      },
      translate: (key) => ({ 'ship.label': 'Schiff', 'who.label': 'Wer' })[key],
    });
    expect(texts(form, 'legend, label')).to.deep.equal(['Schiff', 'Wer']);
    Object.assign(form.element, { mode: 'view', value: { name: 'Kim' } });
    await form.element.updateComplete;
    expect(form.element.textContent).to.include('Schiff').and.include('Wer');
  });
});

describe("RJSF's layout grid", () => {
  it('places columns side by side, and follows its conditions', async () => {
    const columns = { 'ui:columns': { className: 'col-xs-6', children: ['on', 'ship.name'] } };
    const condition = { field: 'on', value: true, operator: 'all', children: ['note'] };
    const form = await mount({
      schema: object({ note: text, on: flag, ship: object({ name: text }), unplaced: text }),
      ui: {
        'ui:field': 'LayoutGridField',
        'ui:layoutGrid': { 'ui:row': [columns, { 'ui:condition': condition }] },
      },
    });
    const left = (path) => form.field(path).getBoundingClientRect().left;
    expect(left('/ship/name')).to.be.above(left('/on'));
    expect([form.field('/note'), form.field('/unplaced')]).to.deep.equal([undefined, undefined]);
    await form.tick('/on');
    expect(top(form, '/note')).to.be.above(top(form, '/ship/name'));
  });
});

describe("RJSF's fields", () => {
  it('warns once of one that is unknown, and not of its own', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    await mount({
      schema: object({ a: text, b: text, c: text }),
      ui: {
        a: { 'ui:field': 'StringField' },
        b: { 'ui:FieldTemplate': 'x' },
        c: { 'ui:FieldTemplate': 'y' },
      },
    }).finally(() => (console.warn = warn));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('ui:FieldTemplate');
  });
});

describe('a Backstage template', () => {
  it('keeps its pages in order when one orders its own fields', async () => {
    const form = await mount({
      schema: [
        { title: 'First', properties: { a: text } },
        { title: 'Second', properties: { b: text, c: text }, 'ui:order': ['c', 'b'] },
      ],
    });
    expect(form.control('/a').checkVisibility()).to.equal(true);
  });

  it('has a step for each page, and masks its secrets', async () => {
    const form = await mount({
      schema: [
        { title: 'Access', properties: { a: { ...text, 'ui:field': 'Secret' }, b: text } },
        { title: 'Place', properties: { c: text } },
      ],
      ui: { b: { 'ui:field': 'Secret' } },
    });
    expect([form.control('/a').type, form.control('/b').type]).to.deep.equal([
      'password',
      'password',
    ]);
    expect(form.element.textContent).to.contain('Access').and.contain('Place');
    expect(form.field('/c')?.checkVisibility()).to.not.equal(true);
  });
});

describe('a Homebridge layout', () => {
  const schema = {
    on: flag,
    pin: { ...text, title: '<b>PIN</b>' },
    cameras: { type: 'array', items: object({ name: text, url: text, unplaced: text }) },
  };
  const ui = [
    'on',
    { type: 'help', helpvalue: '<p>See <a href="#">the app</a></p>' },
    {
      type: 'fieldset',
      title: 'Pairing',
      condition: 'model.on',
      items: [{ key: 'pin', type: 'password' }],
    },
    {
      key: 'cameras',
      type: 'array',
      buttonText: 'Add Camera',
      items: ['cameras[].url', { key: 'cameras[]', title: 'More', items: ['cameras[].name'] }],
    },
  ];

  it('places fields, also in rows, and follows its conditions', async () => {
    const form = await mount({ schema, ui, value: { cameras: [{}] } });
    expect(top(form, '/cameras/0/url')).to.be.below(top(form, '/cameras/0/name'));
    expect([form.field('/pin'), form.field('/cameras/0/unplaced')]).to.deep.equal([
      undefined,
      undefined,
    ]);
    expect(form.element.textContent).to.contain('See the app').and.contain('Add Camera');
    await form.tick('/on');
    expect([
      form.find('/pin', 'label').textContent.trim(),
      form.control('/pin').type,
    ]).to.deep.equal(['PIN', 'password']);
  });
});
