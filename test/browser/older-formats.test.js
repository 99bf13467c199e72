import { expect } from '@open-wc/testing';
import { mount, object } from '../support/mount.js';

const paths = (form) =>
  [...form.element.querySelectorAll('sf-field sf-field')].map((f) => f.dataset.path);
const options = (...keys) => keys.map((key) => ({ key, value: key.toUpperCase() }));
const tickOption = async (form, path, index) => {
  form.field(path).querySelectorAll('input')[index].click();
  await form.settle();
};

describe('a field list', () => {
  const vessel = { keyName: 'Vessel', type: 'text', key: 'vessel' };

  it('uses keyName as label and placeholder', async () => {
    const form = await mount({ schema: [vessel] });
    expect([
      form.control('/vessel').placeholder,
      form.control('/vessel').labels[0].textContent,
    ]).to.deep.equal(['Vessel', 'Vessel']);
  });

  it('shows an entry without a type as a read-only row, and none without a key', async () => {
    const form = await mount({ schema: [{ key: 'Berth', value: '12' }, { keyName: 'Orphan' }] });
    expect(paths(form)).to.have.length(1);
    expect(form.element.innerText).to.match(/Berth\s+12/);
    expect([form.value, form.events]).to.deep.equal([{}, []]);
  });

  it('unwraps id and name', async () => {
    const form = await mount({ schema: { id: 4, Values: { name: 'Port', values: [vessel] } } });
    expect(paths(form)).to.deep.equal(['/vessel']);
    expect(form.element.textContent).not.to.contain('Port');
  });

  it('stores a second input with a used key under key_type', async () => {
    const form = await mount({
      schema: [
        { key: 'act', value: 'row' },
        { type: 'GPs', key: 'act' },
        { type: 'photo', key: 'act' },
      ],
    });
    await form.type('/act', '59');
    const files = new DataTransfer();
    files.items.add(new File(['x'], 'a.png', { type: 'image/png' }));
    Object.assign(form.control('/act_photo'), { files: files.files }).dispatchEvent(
      new Event('change'),
    );
    await new Promise((resolve) => form.element.addEventListener('input', resolve));
    expect(form.value).to.deep.equal({
      act: { latitude: 59 },
      act_photo: 'data:image/png;base64,eA==',
    });
  });

  it('ignores the case of names and types, but not of keys', async () => {
    const form = await mount({ schema: [{ Type: ' TextArea ', Key: 'Log' }] });
    await form.type('/Log', 'x');
    expect([form.value, form.control('/Log').rows]).to.deep.equal([{ Log: 'x' }, 5]);
  });

  it('shows the value of an option, and stores its key', async () => {
    const form = await mount({
      schema: [
        { type: 'checkbox', key: 'way', values: options('n', 's') },
        { type: 'SELECT', key: 'to', values: options('e'), value: '' },
      ],
    });
    await tickOption(form, '/way', 0);
    await tickOption(form, '/way', 1);
    await form.choose('/to', 'E');
    expect(form.value).to.deep.equal({ way: ['n', 's'], to: 'e' });
  });
});

describe('a tag map', () => {
  const pilot = { tag: 'Input', label: 'Pilot' };
  const port = {
    tag: 'Select',
    options: [
      { key: 'k1', value: 'Oslo' },
      { key: 'k2', value: 'Hull' },
    ],
  };
  const way = { tag: 'RadioGroup', options: [{ label: 'Sea' }, { label: 'Air' }] };

  it('stores text, the value of an option and the label of a radio', async () => {
    const form = await mount({ schema: { pilot, port, way }, value: { pilot: 'A', port: '' } });
    expect(form.element.checkValidity()).to.be.true;
    await form.type('/pilot', 'da');
    await form.choose('/port', 'Oslo');
    await tickOption(form, '/way', 1);
    expect(form.value).to.deep.equal({ pilot: 'Ada', port: 'Oslo', way: 'Air' });
  });

  it('takes a field that the host appends at run time', async () => {
    const form = await mount({ schema: { pilot, port }, value: { pilot: 'Ada' } });
    form.element.addEventListener(
      'input',
      () => (form.element.schema = { pilot, port, notes: { tag: 'Input' } }),
    );
    await form.choose('/port', 'Oslo');
    await form.choose('/port', 'Hull');
    expect(paths(form)).to.deep.equal(['/pilot', '/port', '/notes']);
    expect(form.value).to.deep.equal({ pilot: 'Ada', port: 'Hull' });
  });

  it('stores 1 and 0 through a mapping', async () => {
    const ui = {
      way: { 'ui:mapGet': (n) => (n ? 'Sea' : 'Air'), 'ui:mapSet': (label) => +(label === 'Sea') },
    };
    const form = await mount({ schema: { way }, ui, value: { way: 1 } });
    expect(form.control('/way').checked).to.be.true;
    await tickOption(form, '/way', 1);
    expect([form.value, form.element.checkValidity()]).to.deep.equal([{ way: 0 }, true]);
  });
});

describe('a field map', () => {
  const text = { type: 'text' };

  it('has the class names of vue-form-base', async () => {
    const form = await mount({
      schema: { ship: { type: text } },
      value: { ship: { type: 'tug' } },
    });
    expect(form.element.querySelectorAll('.item')).to.have.length(1);
    const input = form.element.querySelector('.collection .item.text-type.ship-type-key input');
    expect([input.value, input.placeholder]).to.deep.equal(['tug', 'ship.type']);
    expect(form.element.querySelectorAll('fieldset')).to.have.length(0);
  });

  it('keeps unlisted data, and a cleared text as ""', async () => {
    const form = await mount({
      schema: { name: text },
      value: Object.freeze({ ref: 9, name: 'a' }),
    });
    await form.clear('/name');
    expect(form.value).to.deep.equal({ ref: 9, name: '' });
  });

  it('stores the true and false of a checkbox', async () => {
    const form = await mount({ schema: { ok: { type: 'checkbox', true: 'aye', false: 'nay' } } });
    await form.tick('/ok');
    expect(form.value).to.deep.equal({ ok: 'aye' });
    await form.tick('/ok');
    expect(form.value).to.deep.equal({ ok: 'nay' });
  });

  it('shows the title as the message while a rule fails', async () => {
    const form = await mount({
      schema: { a: { ...text, required: true, validate: true, title: 'Needed' } },
      value: { a: 'x' },
    });
    await form.clear('/a');
    expect([
      form.element.querySelector('.error').textContent,
      form.element.checkValidity(),
    ]).to.deep.equal(['Needed', false]);
    await form.type('/a', 'y');
    expect([form.messages, form.element.checkValidity()]).to.deep.equal([[], true]);
  });

  it('follows a schema that a callback changes, until a reset', async () => {
    const mapSet = (value, _obj, _data, schema) => ((schema.b.hidden = true), value);
    const schema = { a: { ...text, mapSet }, b: Object.freeze({ ...text }) };
    const form = await mount({ schema, value: { a: '', b: 'kept' } });
    await form.type('/a', 'xy');
    expect([paths(form), form.value]).to.deep.equal([['/a'], { a: 'xy', b: 'kept' }]);
    form.element.reset();
    await form.settle();
    expect([paths(form), form.value]).to.deep.equal([['/a', '/b'], { a: '', b: 'kept' }]);
  });

  it('calls back with the old value in obj, and follows changed data', async () => {
    const calls = [];
    const a = {
      ...text,
      pattern: '[a-z]',
      error: 'Preset',
      noValidate: (value, obj) => calls.push(['ok', value, obj.key, obj.value]),
      validate: (_message, obj, data, _schema, validity) => {
        obj.schema.error = 'One letter';
        data.b = 7;
        calls.push(['bad', validity.patternMismatch]);
      },
    };
    const form = await mount({ schema: { a, b: { type: 'number' } }, value: { a: '', b: 1 } });
    await form.type('/a', 'x');
    expect(form.messages).to.deep.equal(['Preset']);
    await form.type('/a', 'y');
    expect(calls).to.deep.equal([
      ['ok', 'x', 'a', ''],
      ['bad', true],
    ]);
    expect([form.messages, form.control('/b').value]).to.deep.equal([['One letter'], '7']);
  });

  it('shows what mapGet returns, and stores what mapSet returns', async () => {
    const price = {
      type: 'number',
      mapGet: (cents) => cents / 100,
      mapSet: (units) => units * 100,
    };
    const form = await mount({ schema: { price }, value: { price: 200 } });
    await form.type('/price', '5');
    expect([form.control('/price').value, form.value]).to.deep.equal(['25', { price: 2500 }]);
  });

  it('sorts by order across groups, then by the order of the data', async () => {
    const form = await mount({ schema: { q: text, p: text, g: { r: { ...text, order: 1 } } } });
    await form.set({ value: { p: '', q: '', g: { r: '' } } });
    expect(paths(form)).to.deep.equal(['/g/r', '/p', '/q']);
  });

  it('stores the names of files, a scalar for a select and a number for a number', async () => {
    const form = await mount({
      schema: { map: { type: 'file' }, size: { type: 'select', options: ['S'] }, n: 'number' },
      value: { n: '' },
    });
    const files = new DataTransfer();
    files.items.add(new File([''], 'map.pdf'));
    Object.assign(form.control('/map'), { files: files.files }).dispatchEvent(new Event('change'));
    await form.choose('/size', 'S');
    await form.type('/n', '4');
    expect(form.value).to.deep.equal({ n: 4, map: ['map.pdf'], size: 'S' });
  });

  it('lays out the 12-column grid', async () => {
    const half = { ...text, css: 'col s6' };
    const form = await mount({
      schema: { a: half, b: half, c: { ...text, css: 'col s6 next-row' }, d: half },
    });
    const [a, b, c, d] = paths(form).map((path) => form.field(path).getBoundingClientRect().top);
    expect([a === b, b < c, c < d]).to.deep.equal([true, true, true]);
  });

  it('links forms that share a state name', async () => {
    const forms = [
      await mount({ schema: { a: text }, value: { a: '1' } }),
      await mount({ schema: { a: text, b: text } }),
    ];
    for (const { element } of forms) element.setAttribute('data-state-name', 'shared');
    await forms[1].type('/a', '2');
    expect([forms[0].control('/a').value, forms[0].value]).to.deep.equal(['12', { a: '12' }]);
  });

  it('is inferred from the data when there is no schema', async () => {
    const form = await mount({ value: { name: 'a', boat: { length: 4, sails: true } } });
    form.element.addEventListener('input', () => (form.element.value = form.value));
    await form.clear('/boat/length');
    await form.type('/boat/length', '5');
    await form.tick('/boat/sails');
    expect(form.value).to.deep.equal({ name: 'a', boat: { length: 5, sails: false } });
    expect(form.find('/boat/length', 'label').textContent).to.equal('Boat length');
  });
});

describe('a form driven by counts', () => {
  const inputs = (count) =>
    object(
      Object.fromEntries(
        Array.from({ length: count }, (_, i) => [
          `input-${i + 1}`,
          { type: 'string', default: '' },
        ]),
      ),
    );

  it('keeps surviving values, and starts returning fields afresh', async () => {
    const form = await mount({ schema: inputs(2), extraKeys: 'drop' });
    await form.type('/input-1', 'a');
    await form.type('/input-2', 'b');
    await form.set({ schema: inputs(3) });
    expect(Object.values(form.value)).to.deep.equal(['a', 'b', '']);
    await form.type('/input-3', 'c');
    await form.set({ schema: inputs(2) });
    expect(form.events.at(-1)).to.deep.include({
      source: 'form',
      value: { 'input-1': 'a', 'input-2': 'b' },
    });
    await form.set({ schema: inputs(3) });
    expect(Object.values(form.value)).to.deep.equal(['a', 'b', '']);
  });
});

describe('a JSON Forms UI schema', () => {
  const control = (key, more) => ({ type: 'Control', scope: `#/properties/${key}`, ...more });
  const when = (effect, condition) => ({ rule: { effect, condition } });
  const isOn = { type: 'LEAF', scope: '#/properties/on', expectedValue: true };
  const string = { type: 'string' };
  const rows = { type: 'array', items: object({ on: { type: 'boolean' }, why: string }) };
  const schema = object({ on: { type: 'boolean' }, a: string, b: string, unplaced: string, rows });

  it('places controls, and applies their options and rules', async () => {
    const elements = [
      control('on', { options: { toggle: true } }),
      {
        type: 'Group',
        label: 'More',
        elements: [control('a', { label: 'Story', options: { multi: true } })],
        ...when('SHOW', isOn),
      },
      control('b', when('DISABLE', { type: 'OR', conditions: [isOn] })),
    ];
    const form = await mount({
      schema,
      ui: { type: 'VerticalLayout', elements },
      value: { a: 'kept' },
    });
    expect([paths(form), form.control('/on').role]).to.deep.equal([['/on', '/b'], 'switch']);
    await form.tick('/on');
    expect(form.field('/a').querySelector('textarea').labels[0].textContent).to.equal('Story');
    expect([form.control('/b').disabled, form.value.a]).to.deep.equal([true, 'kept']);
  });

  it('reads the rules of a detail from its own row', async () => {
    const detail = {
      type: 'HorizontalLayout',
      elements: [control('on'), control('why', when('SHOW', isOn))],
    };
    const form = await mount({
      schema,
      ui: control('rows', { options: { detail } }),
      value: { rows: [{ on: false }, { on: true }] },
    });
    expect(paths(form).filter((path) => path.endsWith('why'))).to.deep.equal(['/rows/1/why']);
  });

  it('makes steps of a stepper', async () => {
    const category = (key) => ({ type: 'Category', label: key, elements: [control(key)] });
    const ui = {
      type: 'Categorization',
      options: { variant: 'stepper' },
      elements: ['a', 'b'].map(category),
    };
    const form = await mount({ schema, ui });
    await form.act('', 'next');
    expect(['/a', '/b'].map((path) => form.field(path).checkVisibility())).to.deep.equal([
      false,
      true,
    ]);
  });
});
