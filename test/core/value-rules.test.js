import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm } from '../../src/core.ts';
import { moveRow, removeMember } from '../../src/model/edits/rows.ts';
import { object, user } from '../support/user.js';

const string = { type: 'string' };
const number = { type: 'number' };
const preset = (value, more) => ({ type: typeof value, default: value, ...more });
const when = (key, value, then) => ({
  if: { properties: { [key]: { const: value } }, required: [key] },
  then,
});

describe('defaults', () => {
  const schema = object(
    {
      a: preset('x'),
      box: object({ b: preset(1) }),
      partial: object({ b: preset(1), c: string }, { required: ['c'] }),
      tick: { type: 'boolean' },
      kind: { const: 'k' },
      misfit: { type: 'string', default: null },
    },
    { required: ['tick', 'kind'] },
  );

  it('fill a new document, but create no invalid object', () => {
    assert.deepEqual(createForm({ schema }).value, {
      a: 'x',
      box: { b: 1 },
      tick: false,
      kind: 'k',
    });
  });

  it('leave a loaded one alone, unless told to fill it', () => {
    const value = { a: 'y', partial: {} };
    assert.deepEqual(createForm({ schema, value }).value, value);
    assert.deepEqual(createForm({ schema, value, defaults: 'fill' }).value.partial, { b: 1 });
    assert.deepEqual(createForm({ schema, defaults: 'none' }).value, {});
  });

  it('apply to a new row and to a revealed field', () => {
    const row = object(
      { on: { type: 'boolean' }, n: preset(1) },
      when('on', true, object({ m: preset(2) })),
    );
    const form = user({ schema: { type: 'array', items: row } });
    form.add('');
    form.enter('/0/on', true);
    assert.deepEqual(form.value, [{ n: 1, on: true, m: 2 }]);
  });

  it('complete the required members of an object that typing creates', () => {
    const v = object({ a: string, n: preset(1), extra: preset(2) }, { required: ['n'] });
    const form = user({ schema: object({ v: { anyOf: [v, { type: 'null' }], default: null } }) });
    form.enter('/v/a', 'x');
    assert.deepEqual(form.value, { v: { n: 1, a: 'x' } });
    form.enter('/v/a', undefined);
    assert.deepEqual(form.value, { v: null });
  });

  it('stop at recursion', () => {
    const node = object({ label: preset('x'), next: { $ref: '#' } }, { required: ['next'] });
    assert.deepEqual(createForm({ schema: node }).value, { label: 'x' });
  });

  it('are not applied to null or "" in the core', () => {
    assert.equal(createForm({ schema, value: null }).value, null);
    assert.equal(createForm({ schema: preset('x'), value: '' }).value, '');
  });
});

describe('unlisted keys', () => {
  const schema = object({ a: string, map: { type: 'object' } });
  const value = { x: 1, a: 'a', map: { y: 2 } };

  it('are kept in their place', () => {
    const form = user({ schema, value });
    form.enter('/a', undefined);
    form.enter('/a', 'b');
    assert.equal(JSON.stringify(form.value), '{"x":1,"a":"b","map":{"y":2}}');
  });

  it('are dropped on request, where they would have no row', () => {
    assert.deepEqual(createForm({ schema, value, extraKeys: 'drop' }).value, {
      a: 'a',
      map: { y: 2 },
    });
  });
});

describe('clearing', () => {
  const cleared = (property, value, more) => {
    const form = user({
      schema: object({ a: property, z: string }, more),
      value: { z: '', ...value },
    });
    form.enter('/a', 'typed');
    form.enter('/a', undefined);
    return form.value.a;
  };

  it('removes the key, unless a blank was loaded, is the default or is asked for', () => {
    const nullable = { type: ['string', 'null'] };
    assert.equal(cleared(string, { a: 'x' }), undefined);
    assert.equal(cleared(string, { a: '' }), '');
    assert.equal(cleared(nullable, { a: null }), null);
    assert.equal(cleared(nullable, { a: 'x' }), undefined);
    assert.equal(cleared(nullable, { a: 'x' }, { required: ['a'] }), null);
    assert.equal(cleared(preset(''), {}), '');
    assert.equal(cleared({ ...string, 'ui:emptyValue': '-' }, {}), '-');
  });

  it('removes optional objects that it empties, and no required one', () => {
    const nested = object({ b: object({ c: string }) });
    const form = user({
      schema: object({ a: nested, r: nested }, { required: ['r'] }),
      value: { a: { b: { c: 'x' } }, r: { b: { c: 'x' } } },
    });
    form.enter('/a/b/c', undefined);
    form.enter('/r/b/c', undefined);
    assert.deepEqual(form.value, { r: {} });
  });
});

describe('what an edit takes out of the schema', () => {
  it('includes a choice that is no longer offered, which comes back with its option', () => {
    const allOf = [
      when('land', 'no', object({ city: { enum: ['Oslo'] } })),
      when('land', 'se', object({ city: { enum: ['Lund'] } })),
    ];
    const form = user({
      schema: object({ land: string, city: string }, { allOf }),
      value: { land: 'no', city: 'Oslo' },
    });
    form.enter('/land', 'se');
    assert.deepEqual(form.value, { land: 'se' });
    form.enter('/land', 'no');
    assert.deepEqual(form.value, { land: 'no', city: 'Oslo' });
  });

  it('includes the withdrawn members of a set of choices, and an object that it empties', () => {
    const m = { type: 'array', uniqueItems: true, items: { enum: ['a', 'b'] } };
    const more = {
      ...when('t', true, object({ m: { items: { enum: ['a'] } } })),
      else: object({ o: object({ b: string }) }),
    };
    const value = { t: false, m: ['a', 'b'], o: { b: '1' } };
    const form = user({
      schema: object({ t: { type: 'boolean' }, m, o: object({ a: string }) }, more),
      value,
    });
    form.enter('/t', true);
    assert.deepEqual(form.value, { t: true, m: ['a'] });
    form.enter('/t', false);
    assert.deepEqual(form.value, value);
  });

  it('is remembered past a branch that gives the key another type', () => {
    const allOf = [when('n', 1, object({ age: number })), when('n', 2, object({ age: string }))];
    for (const route of [
      [2, 0, 1],
      [0, 2, 1],
    ]) {
      const form = user({ schema: object({ n: number }, { allOf }), value: { n: 1, age: 3 } });
      for (const n of route) form.enter('/n', n);
      assert.deepEqual(form.value, { n: 1, age: 3 });
    }
  });

  it('includes the fields of a dependency', () => {
    const schema = object(
      { card: string },
      { dependentSchemas: { card: object({ cvc: string }) } },
    );
    const form = createForm({ schema, value: { card: '1', cvc: '2' } });
    form.setValue('/card', undefined);
    assert.deepEqual(form.value, {});
  });

  it('leaves loaded data of an inactive `then`, and fields that are only hidden', () => {
    const schema = object(
      { on: { type: 'boolean' }, a: string, b: string },
      when('on', true, object({ c: string })),
    );
    const form = user({
      schema,
      ui: { b: { 'ui:showIf': { path: '/a', schema: { const: 'x' } } } },
      value: { a: 'x', b: 'b', c: 'c' },
    });
    form.enter('/a', 'y');
    assert.deepEqual([form.value, form.field('/b').hidden], [{ a: 'y', b: 'b', c: 'c' }, true]);
  });

  it('is not carried into the next document', () => {
    const form = createForm({
      schema: object({ on: { type: 'boolean' } }, when('on', true, object({ c: string }))),
      value: { on: true, c: 'first' },
    });
    form.setValue('/on', false);
    form.value = { on: false, id: 2 };
    form.setValue('/on', true);
    assert.deepEqual(form.value, { on: true, id: 2 });
  });
});

describe('branches', () => {
  const pet = (name, more) => object({ kind: { const: name }, ...more }, { required: ['kind'] });
  const labels = (schema, value) => user({ schema, value }).branches('');

  it('are matched by their constant, even when the rest is invalid', () => {
    const form = createForm({
      schema: { oneOf: [pet('cat', { age: string }), pet('dog', { age: number })] },
      value: { kind: 'dog', age: 'x' },
    });
    assert.deepEqual(
      form.errors.map(({ path, keyword }) => [path, keyword]),
      [['/age', 'type']],
    );
  });

  it('follow an OpenAPI discriminator', () => {
    const $defs = { Cat: object({ lives: number }), Dog: object({ bark: string }) };
    const oneOf = [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }];
    const form = user({
      schema: { $defs, oneOf, discriminator: { propertyName: 'kind' } },
      value: { kind: 'Cat', lives: 9 },
    });
    form.pick('', 1);
    assert.deepEqual(form.value, { kind: 'Dog' });
  });

  it('are named by title, constant or type', () => {
    assert.deepEqual(
      labels({ anyOf: [{ ...pet('cat'), title: 'A cat' }, pet('dog'), string, number] }),
      ['A cat', 'dog', 'Text', 'Number'],
    );
  });

  it('get no chooser when they only constrain, or add null', () => {
    assert.equal(
      labels(
        object({ a: string, b: string }, { anyOf: [{ required: ['a'] }, { required: ['b'] }] }),
      ),
      undefined,
    );
    assert.equal(labels({ ...string, oneOf: [{ pattern: '^a' }, { pattern: '^b' }] }), undefined);
    assert.equal(labels({ anyOf: [object({ a: string }), { type: 'null' }] }), undefined);
    assert.equal(labels({ allOf: [string], nullable: true }), undefined);
    assert.equal(labels({ ...string, oneOf: [object({ a: string }), string] }), undefined);
  });

  it('get their tag and defaults in an optional field, as Pydantic writes it', () => {
    const model = (name) =>
      object(
        { kind: { const: name, default: name }, name: string, tame: { type: 'boolean' } },
        { required: ['tame'] },
      );
    const schema = object({
      p: { anyOf: [{ oneOf: [model('cat'), model('dog')] }, { type: 'null' }], default: null },
    });
    const [picked, typed] = [user({ schema }), user({ schema })];
    picked.pick('/p', 1);
    typed.enter('/p/name', 'x');
    assert.deepEqual(picked.value.p, { kind: 'dog', tame: false });
    assert.deepEqual(typed.value.p, { kind: 'cat', tame: false, name: 'x' });
  });

  it('replace a tag that was unknown, and remember one that the user chose', () => {
    const form = user({
      schema: { oneOf: [pet('cat'), object({ kind: { enum: ['dog', 'wolf'] } })] },
      value: { kind: 'fish' },
    });
    form.pick('', 1);
    assert.deepEqual(form.value, {});
    form.enter('/kind', 'wolf');
    form.pick('', 0);
    form.pick('', 1);
    assert.deepEqual(form.value, { kind: 'wolf' });
  });

  it('each remember their own value for a key that they share', () => {
    const types = ['string', 'number', 'boolean'];
    const form = user({
      schema: { oneOf: types.map((type) => pet(type, { v: { type } })) },
      value: { kind: 'string', v: 'S' },
    });
    form.pick('', 1);
    form.enter('/v', 5);
    form.pick('', 2);
    form.enter('/v', true);
    assert.deepEqual(
      [0, 1, 2].map((index) => form.pick('', index) && form.value.v),
      ['S', 5, true],
    );
  });

  it('may be subtypes that include their OpenAPI parent', () => {
    const subtype = (more) => ({ allOf: [{ $ref: '#' }, object(more)] });
    const oneOf = [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }];
    const $defs = { Cat: subtype({ lives: number }), Dog: subtype({ bark: string }) };
    const schema = object({ t: string }, { $defs, oneOf, discriminator: { propertyName: 't' } });
    assert.deepEqual(
      createForm({ schema, value: { t: 'Dog', bark: 1 } }).errors.map(({ path }) => path),
      ['/bark'],
    );
  });

  it('clear to a null default', () => {
    const form = user({
      schema: object({ q: { anyOf: [number, string, { type: 'null' }], default: null } }),
      value: { q: 3 },
    });
    form.enter('/q', undefined);
    assert.deepEqual(form.value, { q: null });
  });

  it('stay with their rows through an undo', () => {
    const items = { anyOf: [object({ x: string, a: string }), object({ x: string, b: string })] };
    const form = user({ schema: { type: 'array', items }, value: [{ x: '1' }, { x: '2' }] });
    form.pick('/1', 1);
    moveRow(form.form, form.field('/1'), 0);
    form.store.undo();
    assert.deepEqual(
      ['/0', '/1'].map((path) => form.field(path).choosers[0].index),
      [0, 1],
    );
  });

  it('set a value of another type aside', () => {
    const form = user({
      schema: object({ v: { type: ['string', 'array'] } }),
      value: { v: 'text' },
    });
    form.pick('/v', 1);
    form.add('/v');
    form.pick('/v', 0);
    assert.deepEqual(form.value, { v: 'text' });
  });
});

describe('rows and entries', () => {
  it('fill the earlier positions of a tuple', () => {
    for (const schema of [{ items: [string, number] }, { prefixItems: [string, number] }]) {
      const form = user({ schema: { type: 'array', ...schema } });
      form.enter('/1', 2);
      assert.deepEqual(form.value, ['', 2]);
    }
  });

  it('complete a tuple with its required checkbox, and leave no padding behind', () => {
    const form = user({
      schema: object({
        t: { type: 'array', prefixItems: [string, number, { type: 'boolean' }], minItems: 3 },
      }),
    });
    form.enter('/t/1', 5);
    assert.deepEqual(form.value, { t: ['', 5, false] });
    form.enter('/t/1', undefined);
    assert.deepEqual(form.value, {});
  });

  it('keep small objects closed among very many fields', () => {
    const row = object(
      Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`k${i}`, object({ a: string })])),
    );
    assert.ok(user({ schema: row }).field('/k0/a'));
    assert.equal(
      user({ schema: { type: 'array', items: row }, value: [{}] }).field('/0/k0/a'),
      undefined,
    );
  });

  it('stop clashing once the other entry is gone', () => {
    const form = user({ schema: { type: 'object' }, value: { a: '1', b: '2' } });
    form.rename('/b', 'a');
    removeMember(form.form, form.field('/a'));
    assert.deepEqual([form.value, form.errors], [{ b: '2' }, []]);
  });

  it('are named by their new key in an error that outlasts a rename', () => {
    const schema = {
      type: 'object',
      additionalProperties: string,
      propertyNames: { maxLength: 1 },
    };
    const form = user({ schema, value: { long: 'a' } });
    form.rename('/long', 'longer');
    assert.deepEqual(form.store.errors[0].params, { propertyName: 'longer' });
  });

  it('take the type that a new name calls for', () => {
    const form = user({
      schema: {
        type: 'object',
        patternProperties: { '^s': string, '^b': { type: 'boolean' } },
        additionalProperties: false,
      },
    });
    form.add('');
    assert.equal(form.errors.length, 1);
    form.rename('/key', 'b1');
    assert.deepEqual([form.value, form.errors], [{ b1: false }, []]);
  });
});

describe('side effects of an edit', () => {
  it('stop inventing where a condition requires its own schema again', () => {
    const schema = {
      type: 'object',
      properties: { next: object({ on: { const: 1 } }, { required: ['on'] }), go: string },
      required: ['next'],
      dependentSchemas: {
        on: { required: ['next', 'go'], properties: { go: { const: 'yes' } } },
        go: { properties: { next: { $ref: '#' } } },
      },
    };
    const form = user({ schema });
    form.enter('/go', 'yes');
    assert.deepEqual(form.value, { next: { on: 1, next: { on: 1 }, go: 'yes' }, go: 'yes' });
  });

  it('reach the other positions of a tuple that the edit has lengthened', () => {
    const schema = { type: 'array', prefixItems: [string, { type: 'boolean' }], minItems: 2 };
    const form = user({ schema, value: ['a'] });
    form.enter('/0', 'b');
    assert.deepEqual([form.value, form.field('/1').value, form.errors], [['b', false], false, []]);
  });
});
