import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, SchemaError } from '../../src/core.ts';
import { dateSpelling } from '../../src/dialects/date-spelling.ts';
import { detect } from '../../src/dialects/detect.ts';
import { registerDialect } from '../../src/dialects/registry.ts';

const errorsOf = (schema, value) =>
  createForm({ schema, value }).errors.map(({ path, message }) => `${path}: ${message}`);
const pathsOf = (options) => createForm(options).errors.map(({ path }) => path);

describe("a page's own dialect", () => {
  const convert = ({ ask }) => ({ schema: { type: 'object', required: ask } });

  it('is detected, or named', () => {
    registerDialect('asks', { detect: (given) => Array.isArray(given?.ask), convert });
    registerDialect('named', { convert: (names) => convert({ ask: names }) });
    assert.deepEqual(pathsOf({ schema: { ask: ['a'] } }), ['/a']);
    assert.deepEqual(pathsOf({ schema: ['b'], dialect: 'named' }), ['/b']);
    assert.deepEqual(pathsOf({ schema: { ask: ['a'] }, dialect: 'json-schema' }), []);
    assert.throws(() => createForm({ schema: {}, dialect: 'nope' }), /"nope" is not one of.*named/);
  });

  it('may convert the hints', () => {
    registerDialect('errors', {
      input: 'ui',
      detect: (ui) => 'refuse' in ui,
      convert: ({ refuse }) => ({ [refuse]: { 'ui:error': 'No' } }),
    });
    const schema = { properties: { a: { type: 'string' } } };
    assert.deepEqual(pathsOf({ schema, ui: { refuse: 'a' }, value: { a: '' } }), ['/a']);
  });

  it('may take its time', async () => {
    registerDialect('later', { convert: async (given) => convert(given) });
    const store = createForm({ schema: { ask: ['a'] }, dialect: 'later' });
    assert.equal(store.pending, true);
    assert.equal(await store.validate(), false);
    assert.equal(store.errors[0].path, '/a');
  });
});

describe('a list as the schema', () => {
  it('is pages when it holds object schemas', () => {
    const page = (key) => ({
      title: key,
      required: [key],
      properties: { [key]: { type: 'string' } },
    });
    assert.deepEqual(pathsOf({ schema: [page('a'), page('b')] }), ['/a', '/b']);
  });

  it('is refused when it holds neither pages nor fields', () => {
    for (const schema of [[1], ['a'], [{ type: 'string' }], [{ a: 1 }], [{ properties: {} }, 5]]) {
      assert.throws(() => createForm({ schema }), SchemaError, JSON.stringify(schema));
    }
  });
});

describe('detection', () => {
  for (const [dialect, definition] of [
    ['field-list', { keyName: 'Mail', type: 'text', key: 'email' }],
    ['field-map', { ship: { type: 'text' } }],
    ['field-map', { volume: 'slider' }],
    ['field-map', { tasks: { type: 'array', key: 'id', schema: { id: 'text' } } }],
    ['field-map', { items: { type: 'array', schema: { name: { type: 'text' } } } }],
    ['homebridge', { name: { type: 'string' }, port: { type: 'integer', required: true } }],
    ['homebridge', { pluginAlias: 'a', schema: { type: 'object', properties: {} } }],
    ['json-schema', { items: { type: 'array' } }],
  ]) {
    it(`finds a ${dialect} in ${JSON.stringify(definition)}`, () =>
      assert.equal(detect(definition), dialect));
  }
});

describe('the rules of a field map', () => {
  it('skip a field that is hidden, disabled or read-only', () => {
    for (const state of ['hidden', 'disabled', 'readonly']) {
      const schema = {
        a: { type: 'text', pattern: '\\d+', [state]: true },
        b: { type: 'number', max: 1, error: 'No', [state]: true },
        c: { type: 'multiselect', options: ['x'], [state]: true },
        d: { type: 'group', schema: { e: { type: 'email', required: true } }, [state]: true },
      };
      assert.deepEqual(errorsOf(schema, { a: 'x', b: 2, c: ['y'] }), []);
    }
  });

  it('go by the shown value', () => {
    const schema = { weight: { type: 'number', max: 30, mapGet: (grams) => grams / 1000 } };
    assert.deepEqual(pathsOf({ schema, value: { weight: 2000 } }), []);
    assert.deepEqual(pathsOf({ schema, value: { weight: 31_000 } }), ['/weight']);
  });

  it('name the nearest steps, and the pattern as it was written', () => {
    const schema = {
      n: { type: 'number', min: 1, step: 2 },
      t: { type: 'text', pattern: '[0-9]+' },
    };
    const [step, pattern] = errorsOf(schema, { n: 4, t: 'x' });
    assert.match(step, /3.*5/);
    assert.ok(pattern.includes('[0-9]+') && !pattern.includes('^'), pattern);
  });

  it("include Vuetify's, also those that refuse an empty field", () => {
    const rules = [(v) => !!v || 'Needed', (v) => v.length < 3 || 'Too long'];
    const schema = { rows: { type: 'array', schema: { a: { type: 'text', rules } } } };
    assert.deepEqual(errorsOf(schema, { rows: [{ a: '' }, { a: 'abc' }, { a: 'ab' }] }), [
      '/rows/0/a: Needed',
      '/rows/1/a: Too long',
    ]);
  });
});

describe('a date in a format of its own', () => {
  for (const [format, stored, native] of [
    ['DD.MM.YYYY', '31.12.2030', '2030-12-31'],
    ['YYYY-MM', '2030-12', '2030-12'],
    ['D MMM YY', '1 Feb 30', '2030-02-01'],
    ['h:mm A', '12:05 AM', '00:05'],
    ['YYYY/MM/DD [at] h:mm:ss a', '2030/06/01 at 1:05:09 pm', '2030-06-01T13:05:09'],
  ]) {
    it(`goes to a native input and back as ${format}`, () => {
      const { mapGet, mapSet } = dateSpelling(format);
      assert.deepEqual([mapGet(stored), mapSet(native), mapGet('soon')], [native, stored, 'soon']);
    });
  }

  it('passes the format of its schema', () => {
    for (const [format, options, value] of [
      ['date', { dateSaveFormat: 'DD.MM.YYYY' }, '31.12.2030'],
      ['time', { timeSaveFormat: 'HH:mm' }, '09:30'],
      ['date-time', { dateTimeSaveFormat: 'YYYY/MM/DD h:mm a' }, '2030/01/02 3:04 pm'],
    ]) {
      const schema = { properties: { a: { type: 'string', format } } };
      const ui = { type: 'Control', scope: '#/properties/a', options };
      assert.deepEqual(pathsOf({ schema, ui, value: { a: value } }), []);
      assert.deepEqual(pathsOf({ schema, ui, value: { a: 'soon' } }), ['/a']);
    }
  });

  it('keeps its instant', () => {
    const { mapGet, mapSet } = dateSpelling('YYYY-MM-DD HH:mm Z');
    const stored = '2030-06-01 10:00 +05:30';
    assert.equal(Date.parse(mapSet(mapGet(stored))), Date.parse(stored));
  });
});

it('warns once of each JSON Forms option that is not read', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const control = {
    type: 'Control',
    scope: '#/properties/a',
    options: { multi: true, ampm: true },
  };
  const ui = { type: 'VerticalLayout', elements: [control, control] };
  createForm({ schema: { properties: { a: { type: 'string' } } }, ui });
  assert.deepEqual(
    warn.mock.calls.map((call) => /"(.*)"/.exec(call.arguments[0])[1]),
    ['ampm'],
  );
});

it('takes a schema that has only a limit in quotes for JSON Schema', () => {
  assert.equal(detect({ maximum: '5' }), 'json-schema');
});
