import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm } from '../../src/core.ts';
import { detect } from '../../src/dialects/detect.ts';
import { readNumber } from '../../src/i18n/numbers.ts';
import { object } from '../support/user.js';

const refuses = (schema, pattern, more) =>
  assert.throws(() => createForm({ schema, ...more }), pattern);

describe('schema text', () => {
  const text = '{\r\n"type": "string",\r\n"default": "é"}';

  it('gives the same form with a byte-order mark, UTF-16 and CRLF', () => {
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const schema of [
      text,
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`),
      utf16,
      Buffer.from(utf16).swap16(),
      utf16.subarray(2),
    ]) {
      assert.equal(createForm({ schema }).value, 'é');
    }
  });

  it('is refused with the cause, line and column', () => {
    refuses('{\n  // note\n}', /comments.*line 2, column 3/);
    refuses('{"a": [1,\r\n]}', /trailing comma.*line 1, column 9/);
    refuses('<!doctype html>', /HTML page.*line 1, column 1/);
    refuses('{"a": 1', /ends too early/);
    refuses(Buffer.from(text, 'latin1'), /not UTF-8.*line 3/);
  });

  it('may spell a pattern as Python does', () => {
    assert.deepEqual(createForm({ schema: { pattern: '(?i)^(?P<x>a)$' }, value: 'A' }).errors, []);
  });

  it('is refused where a keyword is unusable', () => {
    refuses(object({ a: { type: 'strnig' } }), /"strnig".*#\/properties\/a\/type/);
    refuses({ type: 'string', pattern: 5 }, /regular expression.*#\/pattern/);
  });
});

describe('limits', () => {
  it('refuse a schema over 20 MB', () => refuses(`"${' '.repeat(21 * 2 ** 20)}"`, /20 MB/));

  it('refuse data that is deeper than 128, or has a cycle', () => {
    const nest = (depth) => (depth ? [nest(depth - 1)] : 1);
    assert.deepEqual(createForm({ schema: true, value: nest(128) }).errors, []);
    refuses(true, /128/, { value: nest(129) });
    const cycle = {};
    refuses(true, /128/, { value: Object.assign(cycle, { cycle }) });
  });

  it('refuse more than 100 documents', async () => {
    const form = createForm({
      schema: { $ref: '0' },
      resolve: (url) => object({ next: { $ref: `${+url + 1}` } }),
    });
    await assert.rejects(form.ready, /100 documents/);
  });

  it('refuse a loop or a fan-out of references', () => {
    refuses({ $ref: '#/$defs/a', $defs: { a: { allOf: [{ $ref: '#' }] } } }, /loop/);
    const level = (index) => ({ anyOf: [0, 1].map(() => ({ $ref: `#/$defs/${index + 1}` })) });
    refuses(
      {
        $ref: '#/$defs/0',
        $defs: { ...Array.from({ length: 40 }, (_, index) => level(index)), 40: true },
      },
      /fan-out/,
    );
  });

  it('allocate nothing for a huge minItems, or for objects that multiply', () => {
    assert.deepEqual(createForm({ schema: { type: 'array', minItems: 1e9 } }).value, []);
    const level = (index) =>
      object(
        { a: { $ref: `#/$defs/${index + 1}` }, b: { $ref: `#/$defs/${index + 1}` } },
        { required: ['a', 'b'] },
      );
    const $defs = { ...Array.from({ length: 40 }, (_, index) => level(index)), 40: { default: 1 } };
    assert.deepEqual(createForm({ schema: { $ref: '#/$defs/0', $defs } }).value, {});
  });
});

describe('detection', () => {
  const text = { type: 'text' };
  const examples = {
    'json-schema': [
      {},
      true,
      { type: 'number', title: 'range' },
      { format: 'email' },
      { properties: { type: { type: 'string' }, tag: {}, values: {} } },
      { items: { type: 'number' } },
      { title: 'Anything' },
      { default: { tag: 'Input' } },
    ],
    'field-list': [
      [],
      { id: 1, values: { name: 'a', values: [] } },
      { Type: 'text', Key: 'a' },
      { 0: { type: 'text', key: 'a' } },
    ],
    'tag-map': [
      { type: { tag: 'Input' } },
      { properties: { tag: 'Select' }, title: { tag: 'Input', type: 'text' } },
    ],
    'field-map': [
      { type: text },
      { title: text, items: text },
      { properties: text },
      { name: 'text' },
      { type: 'text' },
      { id: text, values: text },
      { post: { tag: 'text' } },
      { age: { type: 'number' } },
      { required: text },
    ],
  };
  for (const [dialect, definitions] of Object.entries(examples)) {
    it(`knows a ${dialect}`, () => {
      for (const definition of definitions)
        assert.equal(detect(definition), dialect, JSON.stringify(definition));
    });
  }

  it('names the entry that is broken', () => {
    refuses({ name: text, age: 5 }, /"age" is not a field.*#\/age/);
    refuses({ a: { tag: 'Slider' } }, /"a".*Slider/);
    refuses([{ type: 'text', key: 'a' }, 7], /Entry 1.*#\/1/);
    refuses([{ type: 'text', keyName: 'Vessel' }], /"Vessel" has no key/);
    refuses({ a: text }, /dialect/, { dialect: 'xml' });
  });
});

describe('typed numbers', () => {
  it('are multiples exactly, at any size', () => {
    const isValid = (multipleOf, value) =>
      !createForm({ schema: { multipleOf }, value }).errors.length;
    assert.deepEqual(
      [isValid(0.01, 123456789012.34), isValid(1e-8, 1.5e-8), isValid(0.1, -0.3)],
      [true, false, true],
    );
  });
  it('are read with either decimal mark, and never guessed', () => {
    const readings = [
      ['2,5', '.', 2.5],
      ['2.5', ',', 2.5],
      ['1.234', '.', 1.234],
      ['1,234', '.', 'ambiguous'],
      ['1.234', ',', 'ambiguous'],
      ['1,234.5', '.', 1234.5],
      ['1 234,5', ',', 1234.5],
      ['٣٫٥', '.', 3.5],
      ['1e3', '.', 1000],
      ['12abc', '.', 'number'],
      ['0x10', '.', 'number'],
      ['1,2,3', '.', 'number'],
      ['9007199254740993', '.', 'precision'],
      ['1e999', '.', 'precision'],
    ];
    for (const [text, decimal, expected] of readings)
      assert.equal(readNumber(text, decimal), expected, text);
  });
});
