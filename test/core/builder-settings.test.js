import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm } from '../../src/core.ts';
import { changeKind } from '../../src/builder/core/change-kind.ts';
import { readCondition, writeCondition } from '../../src/builder/core/conditions.ts';
import { faultIn } from '../../src/builder/core/formulas.ts';
import { RECIPES } from '../../src/builder/core/kinds.ts';
import { keyFor } from '../../src/builder/core/names.ts';
import { designFrom, looksLikeSchema } from '../../src/builder/core/sample.ts';
import { keptKeywords, SETTINGS } from '../../src/builder/core/settings.ts';
import { design, field, NUMBER, object, rows, same, TEXT } from '../builder/designs.js';

const set = (within, name, value) => SETTINGS[name].write(field(within, '/a'), value);
const one = (a, ui) => design(object({ a }), ui && { a: ui });

describe('the settings of a field in the builder', () => {
  it('writes each where it is written now', () => {
    same(set(one({ title: 'A', ...TEXT }), 'title', 'B'), one({ title: 'B', ...TEXT }));
    same(set(one(TEXT, { 'ui:title': 'A' }), 'title', 'B'), one(TEXT, { 'ui:title': 'B' }));
    same(
      set(one({ 'ui:options': { help: 'A' } }), 'help', 'B'),
      one({ 'ui:options': { help: 'B' } }),
    );
    same(
      set(one({ ...TEXT, required: false }), 'required', true),
      one({ ...TEXT, required: true }),
    );
  });

  it('keeps the meaning of a schema that is true or false', () => {
    same(set(one(true), 'title', 'A'), one({ title: 'A' }));
    same(set(one(false), 'title', 'A'), one({ not: {}, title: 'A' }));
  });

  it('leaves no trace of a setting that is taken back', () => {
    for (const [name, value] of Object.entries({ help: 'x', required: true, maxLength: 3 })) {
      same(set(set(one(TEXT), name, value), name, undefined), one(TEXT));
    }
  });

  it('labels one use of a shared definition, and limits the definition', () => {
    const make = (own, more) =>
      design(
        object(
          { a: { $ref: '#/$defs/x', ...own } },
          { $defs: { x: { ...TEXT, title: 'X', ...more } } },
        ),
      );
    same(set(make(), 'title', 'Mine'), make({ title: 'Mine' }));
    same(set(make(), 'maxLength', 3), make({}, { maxLength: 3 }));
  });

  it('follows a changed option in the default, the names and conditions', () => {
    const make = (value) =>
      design(object({ a: { enum: ['x', value], default: value }, b: TEXT }), {
        a: {
          'ui:enumNames': ['Ex', 'Why'],
          'ui:translations': { fr: { enumNames: { [value]: 'Pourquoi' } } },
        },
        b: { 'ui:showIf': `a == "${value}"` },
      });
    const options = SETTINGS.options.read(field(make('y'), '/a'));
    same(set(make('y'), 'options', options.with(1, { ...options[1], value: 'z' })), make('z'));
  });

  it('keeps a union of constants as one, and drops a default that is no longer offered', () => {
    const before = one({ oneOf: [{ const: 1, title: 'One', x: 1 }, { const: 2 }], default: 2 });
    const after = set(before, 'options', [{ value: 3 }, { value: 1, label: 'Uno', was: 0 }]);
    same(after, one({ oneOf: [{ const: 3 }, { const: 1, title: 'Uno', x: 1 }] }));
  });

  it('changes the kind, and keeps what still applies', () => {
    const before = one(
      { title: 'A', ...TEXT, maxLength: 3, x: 1 },
      { 'ui:widget': 'textarea', 'ui:span': 6 },
    );
    same(
      changeKind(field(before, '/a'), 'number', RECIPES.number),
      one({ title: 'A', ...NUMBER, x: 1 }, { 'ui:span': 6 }),
    );
  });

  it('names the keywords that it only keeps', () =>
    assert.deepEqual(
      keptKeywords(field(one({ ...TEXT, minLength: 1, 'x-unit': 'm', not: {} }), '/a')),
      ['x-unit', 'not'],
    ));

  it('makes a key of a label', () =>
    assert.deepEqual(['Date of birth?', 'Größe', '2. Prénom', '姓名', '!'].map(keyFor), [
      'dateOfBirth',
      'große',
      'prenom',
      '姓名',
      '',
    ]));
});

describe('conditions and formulas in the builder', () => {
  const order = design(
    object({ a: NUMBER, b: NUMBER, 'odd key': TEXT, lines: rows({ qty: NUMBER }) }),
    { b: { 'ui:compute': 'a + 1' } },
  );
  const a = field(order, '/a');

  it('reads back what it writes', () => {
    for (const text of [
      'b >= -1.5',
      'this["odd key"] == "say \\"#@\\"" || empty(b)',
      '!includes(lines, 1) && b != true && present(b)',
    ]) {
      assert.equal(writeCondition(readCondition(text, a)), text);
    }
  });

  it('reads a path with one value, and leaves anything intricate alone', () => {
    assert.equal(writeCondition(readCondition({ path: '/b', schema: { const: 2 } }, a)), 'b == 2');
    for (const hint of [
      'b + 1 > 2',
      'b > 1 && (b < 2 || b > 3)',
      'b == a',
      '(',
      { path: '/b', schema: { minimum: 1 } },
      () => true,
    ]) {
      assert.equal(readCondition(hint, a), undefined);
    }
  });

  it('places a fault', () => {
    const fault = (text) => {
      const { reason, start } = faultIn(text, a, ['vat'], true) ?? {};
      return reason && `${reason} ${start}`;
    };
    assert.deepEqual(
      ['vat(sum(lines.qty))', '1 + * 2', 'sum(lines.price)', 'total(1)', '2 * b'].map(fault),
      [undefined, 'syntax 4', 'unknownField 10', 'unknownFunction 0', 'circle 4'],
    );
  });
});

describe('starting from pasted JSON in the builder', () => {
  const sample = {
    type: 'invoice',
    due: '2030-01-02',
    note: null,
    lines: [{ qty: 1 }, { qty: 1.5, by: 'a@b.org' }],
    tags: [],
  };

  it('tells a schema from a sample', () => {
    assert.deepEqual(
      [sample, object({}), { schema: object({}), ui: {} }, [1]].map(looksLikeSchema),
      [false, true, true, false],
    );
  });

  it('makes a form that takes the sample', () => {
    const { schema, ui } = designFrom(sample, true);
    assert.deepEqual(createForm({ schema, ui, value: sample }).errors, []);
    assert.deepEqual(schema.properties.due, { title: 'Due', type: 'string', format: 'date' });
    assert.deepEqual(Object.keys(schema.properties.lines.items.properties), ['qty', 'by']);
    assert.deepEqual(ui, { lines: { 'ui:layout': 'table' } });
  });
});
