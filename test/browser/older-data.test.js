import { expect } from '@open-wc/testing';
import { mount } from '../support/mount.js';

const selected = (form, path) => [...form.control(path).selectedOptions].map(({ text }) => text);

describe("the older tools' data", () => {
  it('shows normally in a field map, is valid, and is kept', async () => {
    const value = {
      map: 'fjord.pdf',
      zip: 5003,
      deck: ['Upper'],
      crew: '2',
      ports: 'Oslo',
      note: null,
    };
    const form = await mount({
      schema: {
        map: 'file',
        zip: 'text',
        deck: { type: 'select', options: ['Upper', 'Lower'] },
        crew: { type: 'select', options: [1, 2] },
        ports: { type: 'multiselect', options: ['Oslo', 'Bergen'] },
        note: { type: 'text', placeholder: null },
      },
      value,
    });
    expect([form.element.errors, form.value]).to.deep.equal([[], value]);
    expect(form.field('/map').textContent).to.contain('fjord.pdf');
    expect(['/deck', '/crew', '/ports'].flatMap((path) => selected(form, path))).to.deep.equal([
      'Upper',
      '2',
      'Oslo',
    ]);
    expect([form.control('/note').value, form.control('/note').placeholder]).to.deep.equal([
      '',
      '',
    ]);
    await form.type('/zip', '1');
    await form.choose('/deck', 'Lower');
    expect(form.value).to.deep.equal({ ...value, zip: '50031', deck: 'Lower' });
  });

  it('shows normally in a field list and a tag map', async () => {
    for (const schema of [[{ type: 'text', key: 'zip' }], { zip: { tag: 'Input' } }]) {
      const form = await mount({ schema, value: { zip: 5003 } });
      expect([form.control('/zip').value, form.element.errors]).to.deep.equal(['5003', []]);
    }
  });
});

describe('a field map', () => {
  it('edits a list as the text that mapGet makes of it', async () => {
    const tags = {
      type: 'text',
      mapGet: (list) => list.join(';'),
      mapSet: (text) => text.split(';'),
    };
    const form = await mount({ schema: { tags }, value: { tags: ['a', 'b'] } });
    expect(form.control('/tags').localName).to.equal('input');
    await form.type('/tags', ';c');
    expect([form.value, form.element.errors]).to.deep.equal([{ tags: ['a', 'b', 'c'] }, []]);
  });

  it('gives each type its own control over a value of another kind', async () => {
    const member = { mapGet: (box) => box.v, mapSet: (v) => ({ v }) };
    const shown = {
      text: 'a',
      email: 'a@b.no',
      textarea: 'a',
      number: 4,
      range: 4,
      date: '2030-01-02',
      time: '10:30',
      password: 'a',
      color: '#112233',
    };
    const each = (make) => Object.fromEntries(Object.keys(shown).map((type) => [type, make(type)]));
    const form = await mount({
      schema: each((type) => ({
        type,
        min: type === 'range' ? 0 : undefined,
        max: type === 'range' ? 9 : undefined,
        ...member,
      })),
      value: each((type) => ({ v: shown[type] })),
    });
    expect(each((type) => form.control(`/${type}`).value)).to.deep.equal(
      each((type) => `${shown[type]}`),
    );
    await form.type('/number', '2');
    await form.type('/text', 'b');
    expect([form.value.number, form.value.text, form.element.errors]).to.deep.equal([
      { v: 42 },
      { v: 'ab' },
      [],
    ]);
  });

  it('stops judging a field once a callback hides it', async () => {
    const mapSet = (value, _obj, _data, schema) => ((schema.zip.hidden = value), value);
    const form = await mount({
      schema: {
        abroad: { type: 'checkbox', mapSet },
        zip: { type: 'text', pattern: '\\d+', validate: true },
      },
    });
    await form.type('/zip', 'x');
    expect(await form.submit()).to.equal(false);
    await form.tick('/abroad');
    expect([await form.submit(), form.value.zip]).to.deep.equal([true, 'x']);
  });

  it('judges what is typed before it is mapped', async () => {
    const maps = { mapGet: (grams) => grams / 1000, mapSet: (kilos) => kilos * 1000 };
    const weight = { type: 'number', max: 30, validate: true, title: 'Too heavy', ...maps };
    const form = await mount({ schema: { weight }, value: { weight: 4000 } });
    await form.type('/weight', '0');
    expect([form.value, form.messages]).to.deep.equal([{ weight: 40_000 }, ['Too heavy']]);
  });

  it("shows a checkbox's current text", async () => {
    const form = await mount({ schema: { ok: { type: 'checkbox', true: 'Aye', false: 'Nay' } } });
    await form.tick('/ok');
    expect(form.field('/ok').textContent).to.contain('Aye').and.not.contain('Nay');
  });

  it("shows an option's label and stores its value", async () => {
    const form = await mount({
      schema: { a: { type: 'select', options: [{ value: 7, label: 'Keel' }] } },
    });
    await form.choose('/a', 'Keel');
    expect(form.value).to.deep.equal({ a: 7 });
  });

  it('leaves the columns of an offset empty', async () => {
    const form = await mount({ schema: { a: { type: 'text', css: 'col s6 offset-s6' } } });
    const [own, whole] = [form.control('/a'), form.element].map((each) =>
      each.getBoundingClientRect(),
    );
    expect(own.left).to.be.closeTo(whole.left + whole.width / 2, 24);
  });

  it('lets the data tell a member named type from a field', async () => {
    const form = await mount({
      schema: { ship: { type: 'text' } },
      value: { ship: { type: 'tug' } },
    });
    expect(form.control('/ship/type').value).to.equal('tug');
  });
});

describe('a schema of vuetify-form-base', () => {
  it('gets the controls that it names', async () => {
    const form = await mount({
      schema: {
        word: { type: 'text', ext: 'password' },
        level: { type: 'slider', max: 10 },
        on: { type: 'switch', trueValue: 'yes' },
        port: {
          type: 'select',
          items: [{ name: 'Oslo', id: 1 }],
          itemText: 'name',
          itemValue: 'id',
        },
      },
    });
    expect(['/word', '/level'].map((path) => form.control(path).type)).to.deep.equal([
      'password',
      'range',
    ]);
    await form.tick('/on');
    await form.choose('/port', 'Oslo');
    expect(form.value).to.deep.equal({ on: 'yes', port: 1 });
  });

  it('adds a row to an array, and applies the rules of its fields', async () => {
    const rules = [(name) => !!name || 'Needed'];
    const form = await mount({
      schema: { crew: { type: 'array', schema: { name: { type: 'text', rules } } } },
      value: { crew: [] },
    });
    await form.act('/crew', 'add');
    expect([await form.submit(), form.messages]).to.deep.equal([false, ['Needed']]);
    await form.type('/crew/0/name', 'Ada');
    expect([await form.submit(), form.value]).to.deep.equal([true, { crew: [{ name: 'Ada' }] }]);
  });

  it('nests the values of a group and an array, but not of a wrap', async () => {
    const name = { type: 'text', fromCtrl: ({ value }) => value.toUpperCase() };
    const form = await mount({
      schema: {
        ship: { type: 'group', title: 'Ship', schema: { name } },
        crew: { type: 'array', schema: { name } },
        box: { type: 'wrap', title: 'Owner', schema: { name } },
      },
      value: { crew: [{ name: '' }] },
    });
    for (const path of ['/ship/name', '/crew/0/name', '/name']) await form.type(path, 'a');
    expect(form.value).to.deep.equal({ crew: [{ name: 'A' }], ship: { name: 'A' }, name: 'A' });
  });

  it('warns once of a type that has no control', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    const form = await mount({ schema: { a: { type: 'my-pad' } } }).finally(
      () => (console.warn = warn),
    );
    await form.type('/a', 'x');
    expect([form.value, warnings.length]).to.deep.equal([{ a: 'x' }, 1]);
    expect(warnings[0]).to.contain('my-pad');
  });
});
