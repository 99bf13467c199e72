import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { decodeFields, SchemaError } from '../../src/core.ts';
import { toFields } from '../../src/element/form-value.ts';
import * as arbitrary from '../support/arbitraries.js';

const [string, number, integer, boolean] = ['string', 'number', 'integer', 'boolean'].map(
  (type) => ({ type }),
);
const object = (properties, more) => ({ type: 'object', properties, ...more });
const list = (items) => ({ type: 'array', items });
const decode = (schema, query) => decodeFields(schema, new URLSearchParams(query), { name: 'o' });
const sentAndRead = (schema, value) => decodeFields(schema, toFields('o', value), { name: 'o' });
const survives = (schema, ...values) => {
  for (const value of values) assert.deepEqual(sentAndRead(schema, value), value);
};

describe('decodeFields', () => {
  it('gives each entry the type of its schema, and skips other controls', () => {
    const schema = object({ zip: string, paid: boolean, lines: list(object({ qty: number })) });
    const query = 'token=x&other[a]=1&o[zip]=0123&o[paid]=false&o[lines][0][qty]=1.50&o[more]=7';
    const expected = { zip: '0123', paid: false, lines: [{ qty: 1.5 }], more: '7' };
    assert.deepEqual(decode(schema, query), expected);
    assert.deepEqual(decodeFields(schema, query, { name: 'o' }), expected);
  });

  it('takes a name with brackets, or none', () => {
    const schema = object({ a: list(number) });
    assert.deepEqual(decodeFields(schema, 'shop[o][a][0]=1', { name: 'shop[o]' }), { a: [1] });
    assert.deepEqual(decodeFields(schema, 'a[0]=1'), { a: [1] });
  });

  it('takes a body that a server has parsed, with flat or nested keys', () => {
    const schema = object({ zip: string, lines: list(object({ qty: number })) });
    const expected = { zip: '01', lines: [{ qty: 2 }] };
    const flat = { token: 'x', 'o[zip]': '01', 'o[lines][0][qty]': '2' };
    const nested = { zip: '01', lines: [{ qty: '2' }] };
    assert.deepEqual(decodeFields(schema, flat, { name: 'o' }), expected);
    assert.deepEqual(decodeFields(schema, { token: 'x', o: nested }, { name: 'o' }), expected);
    assert.deepEqual(decodeFields(schema, { shop: { o: nested } }, { name: 'shop[o]' }), expected);
    assert.deepEqual(decodeFields(schema, nested), expected);
  });

  it('follows references, maps and tuples', () => {
    const node = object({ n: integer, next: { $ref: '#/$defs/node' } });
    survives({ $ref: '#/$defs/node', $defs: { node } }, { n: 1, next: { next: { n: 3 } } });
    const map = { patternProperties: { '^is': boolean }, additionalProperties: number };
    survives(map, { 0: 1, 1: 2 }, { isOn: true, 'a.b': 2, '': 3, '[x]': 4 });
    survives({ prefixItems: [string, number], items: boolean }, ['1', 1, true]);
    survives({ items: [string, number], additionalItems: boolean }, ['1', 1, true]);
    survives({ allOf: [object({ a: string })], unevaluatedProperties: number }, { a: '1', b: 1 });
    const schemas = { 'n.json': number };
    assert.deepEqual(decodeFields(list({ $ref: 'n.json' }), 'o[0]=1', { name: 'o', schemas }), [1]);
  });

  it('reads a member by the branch or the condition that applies', () => {
    const tagged = (kind, id) => object({ kind: { const: kind }, id });
    const union = { oneOf: [tagged(1, string), tagged(2, integer)] };
    survives(union, { kind: 1, id: '7' }, { kind: 2, id: 7 });
    survives({ anyOf: [object({ a: string }), object({ b: number })] }, { b: 1 });
    survives({ anyOf: [list(number), object({ a: number }), string] }, [1], { a: 1 }, '1');
    const conditional = object(
      { on: boolean },
      { if: object({ on: { const: true } }), then: object({ x: number }) },
    );
    survives(conditional, { on: true, x: 1 }, { on: false, x: '1' });
  });

  it('keeps the branch of a value that is not valid', () => {
    const tagged = (kind, id) => object({ kind: { const: kind }, id });
    const union = { oneOf: [tagged('a', boolean), tagged('b', { ...integer, minimum: 9 })] };
    survives(union, { kind: 'b', id: 7 });
  });

  it('keeps the types of choices', () => {
    const values = [0, '1', false, null, 'a', { id: 1, tags: [] }, [2, '3']];
    survives({ enum: values }, ...values);
    survives({ anyOf: [{ const: 1 }, string] }, 1, '2');
  });

  it('takes text for a number or null only where the schema asks for one', () => {
    survives({ type: ['string', 'number', 'null'] }, 5, '05', '1.50', 'true', null);
    survives({ type: 'string', nullable: true }, null);
    survives({ type: 'string', minLength: 3 }, '', '12');
    survives(list(number), [null, 1e21, -0.5]);
  });

  it('leaves text that is not of its type for the check to refuse', () => {
    for (const text of ['two', '0x10', ' 1', 'Infinity', '1e999', '12345678901234567890']) {
      assert.equal(decode(number, { o: text }), text);
    }
  });

  it('brings back required empty groups and empty rows, and nothing else', () => {
    const some = { ...list(string), minItems: 1 };
    const schema = object(
      { a: list(string), b: object({}), c: list(string), d: some, e: { ...string, default: 'x' } },
      { required: ['a', 'b', 'd', 'e'] },
    );
    assert.deepEqual(decode(schema, ''), { a: [], b: {} });
    survives(list(object({ a: number })), [{}, {}, { a: 1 }]);
    assert.deepEqual(decode(object({ next: { $ref: '#' } }, { required: ['next'] }), ''), {});
    assert.equal(decode(string, ''), undefined);
  });

  it('undoes the line breaks of a submit', () => {
    assert.equal(decode(string, 'o=a%0D%0Ab'), 'a\nb');
  });

  it('throws for a schema that it cannot use', () => {
    for (const schema of [undefined, { $ref: 'far.json' }, Promise.resolve({})]) {
      assert.throws(() => decode(schema, 'o[a]=1'), SchemaError);
    }
  });
});

describe('decodeFields, given hostile entries', () => {
  it('takes any key as just a key', () => {
    const value = decode({}, 'o[__proto__][admin]=1&o[constructor][prototype][admin]=1');
    assert.deepEqual(Object.keys(value), ['__proto__', 'constructor']);
    assert.deepEqual([value.admin, {}.admin], [undefined, undefined]);
  });

  it('takes a missing, deep or oddly shaped parsed body', () => {
    const read = (body) => decodeFields({}, body, { name: 'o' });
    for (const body of [undefined, null, 5, [1, null, [2]], { o: 5 }]) {
      assert.deepEqual(read(body), read(''));
    }
    const deep = JSON.parse(`${'{"o":'.repeat(3000)}"x"${'}'.repeat(3000)}`);
    assert.ok(JSON.stringify(read(deep)).length < 1000);
    const polluting = read(JSON.parse('{ "o": { "__proto__": { "admin": "1" } } }'));
    assert.deepEqual([Object.keys(polluting), polluting.admin], [['__proto__'], undefined]);
  });

  it('closes huge gaps, and skips keys that are no index', () => {
    const query = `o[4294967294][a]=2&o[${'9'.repeat(400)}][a]=3&o[0][a]=1&o[length]=1e9&o[-1]=x`;
    assert.deepEqual(decode(list(object({ a: number })), query), [{ a: 1 }, { a: 2 }, { a: 3 }]);
  });

  it('makes only so many empty rows in all', () => {
    const query = Array.from({ length: 50 }, (_, index) => [`o[${index}][90][a]`, '1']);
    assert.equal(decode(list(list(object({}))), query).flat().length, 140);
  });

  it('skips files and keys that nest too deep, and prefers a group to text', () => {
    const data = toFields('o', { a: { b: 'x' } });
    data.append('o[a]', 'y');
    data.append('o[file]', new Blob(['z']));
    data.append(`o${'[k]'.repeat(50_000)}`, 'deep');
    assert.deepEqual(decodeFields({}, data, { name: 'o' }), { a: { b: 'x' } });
  });

  it('reads a deep value under a recursive union without trying every combination', () => {
    const branch = (kind) => object({ kind: { const: kind }, next: { $ref: '#' } });
    let value = { kind: 1 };
    for (let depth = 0; depth < 120; depth++) value = { kind: (depth % 3) + 1, next: value };
    survives({ oneOf: [1, 2, 3].map(branch) }, value);
  });

  it('never throws, and loses no text of a value that fits no schema', (t) => {
    t.mock.method(console, 'warn', () => {});
    const reads = (schema, value) => {
      const sent = toFields('o', { a: value });
      const read = decodeFields(object({ a: schema }), sent, { name: 'o' });
      const hasListSchema = /"(array|items|contains)"/.test(JSON.stringify(schema));
      if (!hasListSchema) assert.deepEqual(new Map(toFields('o', read)), new Map(sent));
    };
    fc.assert(fc.property(arbitrary.schema, arbitrary.document, reads), { seed: 1, numRuns: 300 });
  });
});

describe('a value that is sent as fields', () => {
  const key = fc.oneof(
    fc.constantFrom('__proto__', 'length', '', '0', 'a.b', 'a]', '[a', 'a/b'),
    fc.string({ maxLength: 3 }).filter((text) => !text.includes('][')),
  );
  const text = fc.oneof(fc.constantFrom('1', 'true', 'a\nb'), fc.string({ unit: 'grapheme' }));
  const few = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
  const entries = (item) =>
    fc.uniqueArray(fc.tuple(key, item), { minLength: 1, maxLength: 3, selector: ([name]) => name });
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);

  /** Each kind is a schema, and an arbitrary for the values that it takes. */
  const scalar = fc.constantFrom(
    [string, text],
    [number, finite],
    [integer, fc.integer()],
    [boolean, fc.boolean()],
    [{ type: ['integer', 'boolean', 'null'] }, fc.constantFrom(0, true, null)],
    [{ enum: [1, '2', false, null] }, fc.constantFrom(1, '2', false, null)],
  );
  const record = (members) => [
    object(Object.fromEntries(members.map(([name, [schema]]) => [name, schema]))),
    fc
      .tuple(...members.map(([name, [, values]]) => values.map((value) => [name, value])))
      .map(Object.fromEntries),
  ];
  const tag = (inner, index) =>
    record([
      ['inner', inner],
      ['kind', [{ const: index }, fc.constant(index)]],
    ]);
  function kind(depth) {
    if (!depth) return scalar;
    const inner = kind(depth - 1);
    const split = (kinds) => [0, 1].map((side) => kinds.map((each) => each[side]));
    return fc.oneof(
      scalar,
      entries(inner).map(record),
      inner.map(([schema, values]) => [list(schema), few(values)]),
      inner.map(([schema, values]) => [
        { type: 'object', additionalProperties: schema },
        entries(values).map(Object.fromEntries),
      ]),
      few(inner)
        .map(split)
        .map(([prefixItems, values]) => [{ type: 'array', prefixItems }, fc.tuple(...values)]),
      few(inner)
        .map((kinds) => split(kinds.map(tag)))
        .map(([oneOf, values]) => [{ oneOf }, fc.oneof(...values)]),
    );
  }

  it('comes back as it was', () => {
    const cases = kind(3).chain(([schema, values]) => fc.tuple(fc.constant(schema), values));
    const comesBack = ([schema, value]) => {
      const body = new URLSearchParams(toFields('o', value)).toString().replaceAll('%0A', '%0D%0A');
      assert.deepEqual(decode(schema, body), value);
    };
    fc.assert(fc.property(cases, comesBack), { seed: 1, numRuns: 500 });
  });
});
