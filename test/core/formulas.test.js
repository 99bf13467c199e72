import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm } from '../../src/core.ts';
import { moveRow, removeMember } from '../../src/model/edits/rows.ts';
import { wordedHints } from '../../src/model/wording/worded-hints.ts';
import { object, user } from '../support/user.js';

const number = { type: 'number' };
const text = { type: 'string' };
const computed = (formula, type = 'number') => ({ type, 'ui:compute': formula });
const line = object({ note: text, qty: number, price: number, gross: number });
const invoice = {
  schema: object({ total: number, vat: number, lines: { type: 'array', items: line } }),
  ui: {
    total: { 'ui:compute': 'sum(lines.gross)' },
    lines: { items: { gross: { 'ui:compute': 'round(qty * price * (1 + vat), 2)' } } },
  },
};
const paid = { vat: 0.25, lines: [{ qty: 2, price: 10, gross: 25 }], total: 25 };

describe('ui:compute', () => {
  it('updates within the edit, which one undo takes back', () => {
    const form = user({ ...invoice, value: paid });
    let calls = 0;
    form.store.subscribe(() => calls++);
    form.enter('/lines/0/qty', 3);
    assert.deepEqual([form.value.lines[0].gross, form.value.total, calls], [37.5, 37.5, 1]);
    form.store.undo();
    assert.deepEqual(form.value, paid);
    assert.equal(form.field('/total').readonly, true);
  });

  it('follows rows as they come and go, and a name further out', () => {
    const form = user({ ...invoice, value: paid });
    form.add('/lines');
    form.store.setValue('/lines/1', { qty: 1, price: 0.08 });
    form.enter('/vat', 0);
    assert.equal(form.value.total, 20.08);
    removeMember(form.form, form.field('/lines/0'));
    form.enter('/lines/0/qty', 2);
    assert.equal(form.value.total, 0.16);
    form.enter('/lines/0/price', undefined);
    assert.deepEqual(form.value, { vat: 0, lines: [{ qty: 2 }], total: 0 });
  });

  it('adds up a list that was absent at first', () => {
    const form = user(invoice);
    form.enter('/vat', 0);
    form.add('/lines');
    form.enter('/lines/0/qty', 2);
    form.enter('/lines/0/price', 3);
    assert.equal(form.value.total, 6);
  });

  it('keeps a loaded result until one of its inputs changes', () => {
    const lines = [
      { qty: 1, price: 1, gross: 99 },
      { qty: 2, price: 2 },
    ];
    const form = user({ ...invoice, value: { vat: 0, lines, total: 7 } });
    form.enter('/lines/0/note', 'x');
    assert.deepEqual([form.value.total, form.errors], [7, []]);
    const wrong = form.form.derived.miscalculations(form.form.tree, form.form.words);
    assert.deepEqual(
      wrong.map(({ path, params }) => [path, params.expected]),
      [
        ['/total', 99],
        ['/lines/0/gross', 1],
      ],
    );
    moveRow(form.form, form.field('/lines/0'), 1);
    assert.deepEqual(
      form.value.lines.map(({ gross }) => gross),
      [undefined, 99],
    );
    form.enter('/lines/1/qty', 5);
    assert.equal(form.value.total, 5);
  });

  it('fills a new document, and the gaps of a loaded one on request', () => {
    const schema = object({
      c: computed('b * 2'),
      b: computed('a + 1'),
      a: { ...number, default: 1 },
    });
    const form = createForm({ schema });
    assert.deepEqual([form.value, form.dirty], [{ a: 1, b: 2, c: 4 }, false]);
    assert.deepEqual(createForm({ schema, value: { a: 2 } }).value, { a: 2 });
    assert.deepEqual(createForm({ schema, value: { a: 2, b: 9 }, defaults: 'fill' }).value, {
      a: 2,
      b: 9,
      c: 18,
    });
  });

  it('runs only the formulas whose inputs changed, each once', () => {
    const seen = [];
    const functions = { spy: (name, value) => (seen.push(name), value) };
    const ui = {
      total: { 'ui:compute': 'spy("total", sum(lines.gross) + vat)' },
      lines: { items: { gross: { 'ui:compute': 'spy("row", qty + vat)' } } },
    };
    const lines = Array.from({ length: 50 }, () => ({ qty: 1, gross: 1 }));
    const form = user({ ...invoice, ui, functions, value: { vat: 0, lines, total: 50 } });
    const runsFor = (path, value) => ((seen.length = 0), form.enter(path, value), [...seen]);
    assert.deepEqual(runsFor('/lines/7/note', 'x'), []);
    assert.deepEqual(runsFor('/lines/7/qty', 2), ['row', 'total']);
    assert.deepEqual(runsFor('/vat', 1), [...Array(50).fill('row'), 'total']);
  });

  it('brings the consequences of its result, and reaches into a group', () => {
    const schema = object(
      { age: number, facts: object({ minor: computed('age < 18', 'boolean') }) },
      {
        if: {
          properties: { facts: { properties: { minor: { const: true } } } },
          required: ['facts'],
        },
        then: { properties: { guardian: { ...text, default: 'Parent' } } },
      },
    );
    const form = user({ schema });
    form.enter('/age', 12);
    assert.deepEqual(form.value, { age: 12, facts: { minor: true }, guardian: 'Parent' });
    form.enter('/age', undefined);
    assert.deepEqual(form.value, {});
  });

  it('adds up a tree', () => {
    const schema = object({
      own: number,
      all: computed('own + (sum(parts.all) ?? 0)'),
      parts: { type: 'array', items: { $ref: '#' } },
    });
    const form = user({ schema, value: { own: 1, parts: [{ own: 2, parts: [{ own: 3 }] }] } });
    form.enter('/parts/0/parts/0/own', 4);
    assert.equal(form.value.all, 7);
  });
});

describe('conditions and rules as formulas', () => {
  const schema = object({ age: number, guardian: text, from: text, to: text });

  it('show a field and require it', () => {
    const form = user({
      schema,
      ui: { guardian: { 'ui:showIf': 'age < 18', 'ui:requiredIf': 'age < 18' } },
    });
    const state = () => [form.field('/guardian').hidden, form.errors.map(({ keyword }) => keyword)];
    assert.deepEqual(state(), [true, []]);
    form.enter('/age', 12);
    assert.deepEqual(state(), [false, ['required']]);
    form.enter('/guardian', 'Ada');
    assert.deepEqual(state(), [false, []]);
  });

  it('fail only once every input is there', () => {
    const rules = [{ test: 'days(from, to) <= 14', message: 'Two weeks at most' }];
    const form = user({ schema, ui: { to: { 'ui:rules': rules } }, value: { to: '2030-02-01' } });
    assert.deepEqual(form.errors, []);
    form.enter('/from', '2030-01-01');
    assert.deepEqual(
      form.errors.map(({ path, message }) => [path, message]),
      [['/to', 'Two weeks at most']],
    );
  });

  it('give their message in the language of the form', () => {
    const translations = { fr: { rules: [{ message: 'Trop jeune' }] } };
    const age = {
      'ui:rules': [{ test: 'age > 17', message: 'Too young' }],
      'ui:translations': translations,
    };
    const messageIn = (locale) =>
      user({ schema, ui: { age }, value: { age: 3 }, locale }).errors[0].message;
    assert.deepEqual(['en', 'fr-CA'].map(messageIn), ['Too young', 'Trop jeune']);
  });

  it('give a text, and leave the plain one while they have no result', () => {
    const titled = object({ age: number, x: { ...text, 'ui:help': { formula: '"Age " + age' } } });
    const form = user({ schema: titled });
    const help = () => wordedHints(form.field('/x'), form.form.words).help;
    assert.equal(help(), undefined);
    form.enter('/age', 3);
    assert.equal(help(), 'Age 3');
  });
});

describe('ui:clearOn', () => {
  const place = object({
    country: text,
    city: { ...text, 'ui:clearOn': ['country'] },
    street: { ...text, 'ui:clearOn': 'city' },
  });
  const oslo = { country: 'NO', city: 'Oslo', street: 'Storgata' };
  const trip = () =>
    user({ schema: { type: 'array', items: place }, value: [oslo, { ...oslo, country: 'US' }] });

  it('clears in cascade and in the same edit', () => {
    const form = trip();
    form.enter('/0/country', 'SE');
    assert.deepEqual(form.value, [{ country: 'SE' }, { ...oslo, country: 'US' }]);
    form.store.undo();
    assert.deepEqual(form.value[0], oslo);
  });

  it('leaves alone what is loaded, moved or set as a whole', () => {
    const form = trip();
    moveRow(form.form, form.field('/0'), 1);
    form.store.setValue('/0', undefined);
    assert.deepEqual(form.value, [oslo]);
    form.store.value = [{ ...oslo, country: 'DK' }];
    assert.equal(form.value[0].city, 'Oslo');
  });
});

describe('a wrong formula', () => {
  const withRow = (formula) => ({
    ...invoice,
    ui: { lines: { items: { gross: { 'ui:compute': formula } } } },
  });

  it('is refused with its field and place, though the list is empty', () => {
    const faults = [
      ['qty *', /Expected expression.*\/lines\/\*\/gross, ui:compute, character 6/],
      ['qty * prize', /no field "prize".*character 7/],
      ['sum(lines.prize)', /no field "prize" in \/lines\/\*.*character 11/],
      ['qty.constructor', /no field "constructor"/],
      ['total(qty)', /no function "total".*character 1/],
      ['gross + 1', /circle: \/lines\/\*\/gross → \/lines\/\*\/gross/],
    ];
    for (const [formula, message] of faults) {
      assert.throws(() => createForm(withRow(formula)), { name: 'SchemaError', message });
    }
  });

  it('is a circle only if its parts can apply together', () => {
    const [a, b] = [{ a: computed('b') }, { b: computed('a') }];
    assert.throws(() => createForm({ schema: object({ ...a, ...b }) }), /\/a → \/b → \/a/);
    const either = { if: { required: ['net'] }, then: { properties: a }, else: { properties: b } };
    const form = user({ schema: object({ net: number, a: number, b: number }, either) });
    form.enter('/a', 2);
    assert.deepEqual(form.value, { a: 2, b: 2 });
  });

  it('keeps the value and the fields until the schema that it needs arrives', () => {
    const form = user({ schema: object({ a: number }), value: { a: 1 } });
    const field = form.field('/a');
    form.store.ui = { a: { 'ui:showIf': 'b > 0' } };
    assert.deepEqual([form.errors[0].keyword, form.value], ['schema', { a: 1 }]);
    form.store.schema = object({ a: number, b: number });
    assert.deepEqual([form.errors, form.field('/a') === field, field.hidden], [[], true, true]);
  });
});
