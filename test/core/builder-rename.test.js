import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { rename } from '../../src/builder/core/rename.ts';
import { design, field, NUMBER, object, rows, same, TEXT } from '../builder/designs.js';

/** `make` writes a design with a given key. Renaming must give what it writes with the new one. */
function follows(path, make, to = 'fresh') {
  const before = make(path.split('/').at(-1));
  same(rename(field(before, path), to), make(to));
}

const refuses = (within, path, to, reason) =>
  assert.throws(() => rename(field(within, path), to), { reason });

describe('renaming a field in the builder', () => {
  it('keeps its place, and is followed in required and in dependencies', () =>
    follows('/b', (key) =>
      design(
        object(
          { a: TEXT, [key]: TEXT, c: TEXT },
          {
            required: ['a', key, 'c'],
            dependencies: { [key]: ['c'], a: [key], c: { required: [key] } },
            dependentRequired: { c: [key], [key]: ['a'] },
            dependentSchemas: { [key]: { properties: { [key]: { minLength: 1 } } } },
          },
        ),
      ),
    ));

  it('is followed in conditions and branches, also from a group further out', () =>
    follows('/address/country', (key) =>
      design(
        object(
          { address: object({ [key]: TEXT }, { not: { required: [key] } }), country: TEXT },
          {
            allOf: [
              {
                if: { properties: { address: { properties: { [key]: { const: 'country' } } } } },
                then: { required: ['country'] },
                else: { properties: { address: { required: [key] } } },
              },
            ],
          },
        ),
      ),
    ));

  it('is followed in every branch that has it, and in a discriminator', () =>
    follows('/pet', (key) =>
      design({
        oneOf: [{ $ref: '#/$defs/cat' }, object({ [key]: { const: 'dog' } })],
        discriminator: { propertyName: key },
        $defs: { cat: object({ [key]: { const: 'cat' } }, { required: [key] }) },
      }),
    ));

  it('is followed in $refs, by pointer and through an id, but not in data that looks like one', () =>
    follows('/a', (key) =>
      design(
        object(
          {
            [key]: object({ x: TEXT }),
            ab: TEXT,
            whole: { $ref: `#/properties/${key}` },
            part: { $ref: `https://example.com/s#/properties/${key}/properties/x` },
            other: { $ref: '#/properties/ab', default: { $ref: '#/properties/a' } },
          },
          { $id: 'https://example.com/s' },
        ),
        { 'ui:definitions': { [`#/properties/${key}`]: { 'ui:help': 'a' } } },
      ),
    ));

  it('escapes an odd key in a $ref, a layout and a formula', () => {
    const before = design(object({ a: NUMBER, b: { $ref: '#/properties/a' } }), {
      'ui:layout': ['a'],
      b: { 'ui:compute': 'a * 2' },
    });
    const after = rename(field(before, '/a'), 'per m/s 5%');
    assert.equal(after.schema.properties.b.$ref, '#/properties/per%20m~1s%205%25');
    same(after.ui, { 'ui:layout': ['per m~1s 5%'], b: { 'ui:compute': 'this["per m/s 5%"] * 2' } });
    same(rename(field(after, '/per m~1s 5%'), 'a'), before);
  });

  it('is followed in hints, layouts and formulas, wherever they are written', () =>
    follows('/age', (key) =>
      design(
        object({
          [key]: NUMBER,
          ages: NUMBER,
          guardian: { ...TEXT, 'ui:requiredIf': `${key} < 18` },
        }),
        {
          'ui:order': ['ages', key, '*'],
          'ui:layout': {
            type: 'tabs',
            items: [{ title: 'age', items: [`./${key}`, { type: 'text', showIf: key }] }],
          },
          [key]: { 'ui:help': 'age' },
          ages: {
            'ui:options': { compute: `${key}+ages2( ${key} , "age" )`, clearOn: [`/${key}`, key] },
            'ui:title': { formula: `"age " + ${key}` },
            'ui:translations': { fr: { title: { formula: key }, help: 'age' } },
          },
          guardian: {
            'ui:showIf': {
              any: [{ path: `/${key}`, schema: { maximum: 17 } }, { not: { path: key } }],
            },
            'ui:enableIf': { schema: { required: [key], properties: { [key]: { minimum: 1 } } } },
            'ui:rules': [{ test: `${key} > 0`, message: 'age' }, `${key} < 200`],
          },
        },
      ),
    ));

  it('tells a column from an outer field of the same name', () => {
    const make = (inner, outer) =>
      design(
        object({ [outer]: NUMBER, lines: rows({ [inner]: NUMBER, twice: NUMBER }), total: NUMBER }),
        {
          lines: {
            items: { twice: { 'ui:compute': `${inner} * 2` }, 'ui:summary': { formula: inner } },
          },
          total: { 'ui:compute': `sum(lines.${inner}) + ${outer}` },
        },
      );
    follows('/lines/*/qty', (key) => make(key, 'qty'));
    follows('/qty', (key) => make('qty', key));
  });

  it('is followed wherever a shared definition is used', () =>
    follows('/home/city', (key) =>
      design(
        object(
          {
            home: { $ref: '#/$defs/place' },
            work: { allOf: [{ $ref: '#/$defs/place' }, { required: [key] }] },
            city: TEXT,
          },
          {
            $defs: {
              place: object({ [key]: TEXT }),
              unused: { allOf: [{ $ref: '#/$defs/place' }, { required: [key] }] },
            },
          },
        ),
        { work: { [key]: { 'ui:help': 'x' } }, city: { 'ui:showIf': `work.${key} == city` } },
      ),
    ));

  it('is followed in the defaults and examples of the groups around it', () =>
    follows('/lines/*/qty', (key) =>
      design(
        object(
          { lines: { ...rows({ [key]: NUMBER }), default: [{ [key]: 1, x: 2 }] } },
          { examples: [{ qty: 0, lines: [{ [key]: 3 }] }] },
        ),
      ),
    ));

  it('is followed in the scopes of a JSON Forms UI schema', () =>
    follows('/a', (key) =>
      design(object({ [key]: TEXT, b: TEXT }), {
        type: 'VerticalLayout',
        elements: [
          { type: 'Control', scope: `#/properties/${key}` },
          {
            type: 'Control',
            scope: '#/properties/b',
            rule: { effect: 'HIDE', condition: { scope: `#/properties/${key}` } },
          },
        ],
      }),
    ));

  it('is followed in paths that go up, and in boxes that stand for a field', () =>
    follows('/g/a', (key) =>
      design(object({ a: TEXT, g: object({ [key]: TEXT, b: TEXT }) }), {
        'ui:layout': [{ path: `g/${key}`, title: 'a' }, { path: 'a' }],
        g: { b: { 'ui:showIf': { path: `../${key}` }, 'ui:enableIf': { path: '../../a' } } },
      }),
    ));

  it('is followed in the layouts and conditions of Homebridge, json-editor and Helm', () =>
    follows('/cams/*/on', (key) =>
      design(
        object({
          on: { ...TEXT, hidden: { path: `cams/0/${key}` } },
          cams: rows({
            [key]: TEXT,
            url: { options: { dependencies: { [key]: true, 'root.on': 1 } } },
          }),
        }),
        [
          'on',
          {
            items: [
              `cams[].${key}`,
              {
                key: 'cams[].url',
                condition: { functionBody: `return model.on && model.cams[arrayIndices].${key};` },
              },
            ],
          },
        ],
      ),
    ));

  it('treats __proto__ as a key like any other', () =>
    follows(
      '/a',
      (key) => design(object({ [key]: TEXT }, { required: [key] }), { [key]: { 'ui:help': 'x' } }),
      '__proto__',
    ));

  it('keeps the place of a field whose new key is a number, which an object would sort first', () => {
    const after = rename(field(design(object({ a: TEXT, b: TEXT })), '/b'), '7');
    same(after.ui, { 'ui:order': ['a', '7'] });
  });

  it('refuses a key that is taken, also in another part of the group, and an empty one', () => {
    const before = design(object({ a: TEXT, b: TEXT }, { allOf: [{ properties: { c: TEXT } }] }));
    refuses(before, '/a', 'b', 'taken');
    refuses(before, '/a', 'c', 'taken');
    refuses(before, '/a', ' ', 'badKey');
  });

  it('refuses a key that would make a formula read another field', () => {
    const before = design(object({ vat: NUMBER, lines: rows({ net: NUMBER, gross: NUMBER }) }), {
      lines: { items: { gross: { 'ui:compute': 'net * vat' } } },
    });
    refuses(before, '/lines/*/net', 'vat', 'captured');
    refuses(before, '/vat', 'net', 'captured');
  });
});
