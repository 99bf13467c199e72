import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm } from '../../src/core.ts';
import { apply, NO_MEMORY } from '../../src/schema/apply.ts';
import { compile } from '../../src/schema/compile.ts';
import { Shape } from '../../src/schema/shape.ts';

const faults = (schema, value) =>
  createForm({ schema, value }).errors.map(({ path, keyword }) => `${path} ${keyword}`.trim());
const silence = (t) => t.mock.method(console, 'warn', () => {}).mock;

function shapeOf(schema, value) {
  const applied = apply([compile(schema).root], value, NO_MEMORY);
  return { shape: new Shape(applied), choosers: applied.choosers };
}

describe('a limit in quotes', () => {
  it('is read as a number, with a warning', (t) => {
    const warnings = silence(t);
    assert.deepEqual(faults({ type: 'number', maximum: '5', multipleOf: '0.5' }, 4.5), []);
    assert.deepEqual(faults({ type: 'number', maximum: '5', multipleOf: '0.5' }, 10.2), [
      'maximum',
      'multipleOf',
    ]);
    assert.deepEqual(faults({ type: 'array', contains: { const: 1 }, minContains: '2' }, [1]), [
      'contains',
    ]);
    assert.match(warnings.calls[0].arguments[0], /"maximum" is the text "5"/);
  });

  it('must still be a number', () => {
    for (const maximum of ['five', '', '0x10']) {
      assert.throws(() => faults({ type: 'number', maximum }, 1), /"maximum" must be a number/);
    }
  });
});

describe('a $ref loop below the root', () => {
  const $ref = '#/$defs/a';
  const around = (a) => ({ properties: { a: { $ref }, n: { type: 'integer' } }, $defs: { a } });

  it('leaves the definition its other keywords', (t) => {
    const warnings = silence(t);
    const schema = around({ allOf: [{ $ref }, { required: ['x'] }] });
    assert.deepEqual(faults(schema, { a: {}, n: 'x' }), ['/a/x required', '/n type']);
    assert.match(warnings.calls[0].arguments[0], /loop.*#\/\$defs\/a\/allOf\/0/);
  });

  it('adds no branch to a union', (t) => {
    silence(t);
    const schema = around({ oneOf: [{ $ref }, { type: 'string' }] });
    assert.deepEqual(faults(schema, { a: 'text' }), []);
    assert.deepEqual(faults(schema, { a: 1 }), ['/a type']);
  });
});

describe('a discriminator', () => {
  const pets = (Cat, Dog, mapping) => ({
    oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }],
    discriminator: { propertyName: 'kind', mapping },
    $defs: { Cat: { properties: { kind: Cat } }, Dog: { properties: { kind: Dog } } },
  });
  const takes = (schema, kind) => !faults(schema, { kind }).length;

  it("keeps a branch's own tags, whatever the mapping says", () => {
    for (const mapping of [undefined, { cat: '#/$defs/Cat' }]) {
      const schema = pets({ enum: ['cat', 'kitten'] }, { enum: ['dog', 'puppy'] }, mapping);
      assert.deepEqual(
        ['cat', 'kitten', 'puppy', 'Cat'].map((kind) => takes(schema, kind)),
        [true, true, true, false],
      );
    }
  });

  it('keeps tags that are written as a union of constants', () => {
    const schema = pets({ anyOf: [{ const: 'cat' }, { const: 'kitten' }] }, { const: 'dog' });
    assert.deepEqual(
      ['kitten', 'Cat'].map((kind) => takes(schema, kind)),
      [true, false],
    );
  });

  it('shares out an enum that every branch has', () => {
    const kind = { enum: ['cat', 'dog'] };
    assert.ok(takes(pets(kind, kind), 'dog'));
  });

  it('reads the values of its mapping as references or names', () => {
    const schema = pets({}, {}, { cat: '#/%24defs/Cat', dog: 'Dog', other: 'elsewhere.json' });
    assert.deepEqual(
      ['cat', 'dog', 'Cat'].map((kind) => takes(schema, kind)),
      [true, true, false],
    );
  });
});

describe('formats', () => {
  const CASES = {
    url: [
      ['https://example.com/?tag[]=a', 'https://example.com/wiki/Köln', 'http://localhost:3000'],
      ['http://', 'example.com', 'https:example.com', 'https://example.com/a b'],
    ],
    uri: [['https://example.com/K%C3%B6ln'], ['https://example.com/Köln']],
    iri: [['https://例え.jp/Köln'], ['Köln', 'https://example.com/a b']],
    'iri-reference': [['/Köln'], ['\\Köln']],
    'idn-hostname': [
      ['köln.example', '실례.테스트', 'example.com'],
      ['-köln.de', 'kö ln.de', 'köln.de/x', ''],
    ],
    'idn-email': [['jörg@köln.example'], ['jörg', 'jörg@', 'j ö@example.com']],
  };
  for (const [format, [good, bad]] of Object.entries(CASES)) {
    it(`${format} is checked`, () => {
      for (const text of good) assert.deepEqual(faults({ format }, text), [], text);
      for (const text of bad) assert.deepEqual(faults({ format }, text), ['format'], text);
    });
  }

  it('that are unknown take any text', () => {
    for (const format of ['colour', 'constructor']) assert.deepEqual(faults({ format }, 'x'), []);
  });
});

describe('a choice that no branch of a dependency covers', () => {
  for (const covered of [['a', 'b'], ['a']]) {
    it(`has the error itself, with ${covered.length} of 3 covered`, () => {
      const oneOf = covered.map((tag) => ({ properties: { pick: { enum: [tag] }, [tag]: {} } }));
      const schema = {
        properties: { pick: { enum: ['a', 'b', 'c'] } },
        dependencies: { pick: { oneOf } },
      };
      const form = createForm({ schema, value: { pick: 'a' } });
      assert.deepEqual(form.errors, []);
      form.setValue('/pick', 'c');
      assert.deepEqual(form.value, { pick: 'c' });
      assert.deepEqual(
        form.errors.map(({ path }) => path),
        ['/pick'],
      );
    });
  }
});

it('titled constants beside free text are suggested with their titles', () => {
  const constants = [{ const: 'eu', title: 'Europe' }, { const: 'us' }];
  for (const schema of [
    { anyOf: [...constants, { type: 'string' }] },
    { type: 'string', anyOf: [...constants, { minLength: 3 }] },
  ]) {
    const { shape } = shapeOf(schema);
    assert.deepEqual(shape.annotation('examples'), ['eu', 'us']);
    assert.deepEqual([shape.nameOf('eu'), shape.nameOf('us')], ['Europe', undefined]);
  }
});

describe('integer or string', () => {
  const anyOf = [
    { type: 'integer', minimum: 1 },
    { type: 'string', pattern: '%$' },
  ];

  it('is one shape without a chooser, however it is written', () => {
    for (const schema of [
      { anyOf },
      { oneOf: anyOf, 'x-kubernetes-int-or-string': true },
      { type: ['string', 'integer', 'null'] },
      { 'x-kubernetes-int-or-string': true },
      { type: 'string', format: 'int-or-string' },
    ]) {
      for (const value of [8080, '25%']) {
        const { shape, choosers } = shapeOf(schema, value);
        assert.ok(
          shape.intOrString && shape.fits(value) && !choosers.length,
          JSON.stringify(schema),
        );
        assert.deepEqual(faults(schema, value), []);
      }
    }
  });

  it('has the errors of the branch that the value is meant for', () => {
    assert.deepEqual([faults({ anyOf }, 0), faults({ anyOf }, 'x')], [['minimum'], ['pattern']]);
  });
});
