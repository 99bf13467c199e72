import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm } from '../../src/core.ts';
import { isSecret } from '../../src/hints/secret.ts';
import { FORM } from '../../src/model/store.ts';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const string = (more) => ({ type: 'string', ...more });
const fieldOf = (store, path) => store[FORM].tree.find(path);
const hintsOf = (schema, ui) =>
  fieldOf(createForm({ schema: object({ a: schema }), ui: { a: ui } }), '/a').hints;
const shown = (store, path = '') =>
  fieldOf(store, path)
    .children.filter((field) => !field.hidden)
    .map((field) => field.key);

describe("other products' keywords", () => {
  const choice = { enum: [1, 2] };
  for (const [schema, hints] of [
    [string({ airbyte_secret: true, multiline: true }), { secret: true, widget: 'textarea' }],
    [string({ 'ui:field': 'Secret' }), { secret: true }],
    [string({ 'x-schema-form': { type: 'password' } }), { secret: true }],
    [string({ example: 'Oslo' }), { placeholder: 'Oslo' }],
    [string({ example: 'Oslo', default: 'Bergen' }), {}],
    [{ type: 'integer', placeholder: 1883 }, { placeholder: '1883' }],
    [string({ help_text: 'More' }), { help: 'More' }],
    [string({ markdownDescription: '`a`' }), { description: '`a`' }],
    [string({ markdownDescription: '`a`', description: 'a' }), {}],
    [string({ deprecationMessage: 'Use b' }), { deprecated: 'Use b' }],
    [string({ hidden: true }), { hidden: true }],
    [{ ...choice, enumDescriptions: ['x', 'y'] }, { enumDescriptions: { 1: 'x', 2: 'y' } }],
    [{ ...choice, options: { enum_titles: ['x', 'y'] } }, { enumNames: { 1: 'x', 2: 'y' } }],
    [{ ...choice, 'x-enum-varnames': ['NO_DATA', 'OK'] }, { enumNames: { 1: 'No data', 2: 'OK' } }],
    [{ ...choice, titleMap: [{ name: 'x', value: 2 }] }, { enumNames: { 2: 'x' } }],
    [{ type: 'array', format: 'table' }, { layout: 'table' }],
    [
      object({ x: string(), y: string() }, { format: 'grid' }),
      { layout: [{ type: 'row', items: ['/x', '/y'] }] },
    ],
    [string({ options: 7, placeholder: {}, example: [], help_text: 1, widget: 'constructor' }), {}],
  ]) {
    it(`reads ${JSON.stringify(schema)}`, () => assert.deepEqual(hintsOf(schema), hints));
  }

  it('gives way to ui: keys, and those to ui', () => {
    const schema = string({ placeholder: 'a', help_text: 'a', hidden: true, 'ui:help': 'b' });
    const hints = hintsOf(schema, { 'ui:placeholder': 'c', 'ui:hidden': false });
    assert.deepEqual(hints, { placeholder: 'c', help: 'b', hidden: false });
  });

  it("words errors with the schema's own messages", () => {
    const a = string({
      pattern: '^a',
      minLength: 2,
      errorMessage: 'Any',
      patternErrorMessage: 'A',
    });
    const { errors } = createForm({ schema: object({ a }), value: { a: 'b' } });
    assert.deepEqual(errors.map(({ message }) => message).sort(), ['A', 'Any']);
  });

  it('sorts members by the places that they claim, unless ui:order is given', () => {
    const schema = object({ a: string(), b: string({ order: 1 }), c: string({ order: 0 }) });
    assert.deepEqual(shown(createForm({ schema })), ['c', 'b', 'a']);
    assert.deepEqual(shown(createForm({ schema, ui: { 'ui:order': ['b', '*'] } })), [
      'b',
      'a',
      'c',
    ]);
    const last = object({ a: string({ propertyOrder: 1001 }), b: string() });
    assert.deepEqual(shown(createForm({ schema: last })), ['b', 'a']);
  });
});

describe('a secret that only its name marks', () => {
  const masks = (key, schema = string(), ui = undefined) =>
    isSecret(fieldOf(createForm({ schema: object({ [key]: schema }), ui }), `/${key}`));

  it('is masked', () => {
    for (const key of ['password', 'rootPassword', 'client_secret', 'refreshToken', 'API_KEY']) {
      assert.ok(masks(key), key);
    }
    assert.ok(masks('token', { anyOf: [string(), { type: 'null' }] }));
    assert.ok(masks('p2', string({ title: 'Repeat password' })));
  });

  it('is told from the name of one, and from what is not free text', () => {
    for (const key of [
      'existingSecret',
      'secretName',
      'pageToken',
      'key',
      'bypass',
      'passwordKey',
    ]) {
      assert.ok(!masks(key), key);
    }
    assert.ok(!masks('usePassword', { type: 'boolean' }));
    assert.ok(!masks('token', string({ enum: ['a', 'b'] })));
  });

  it('is masked behind a reference, and as an entry of a map', () => {
    const schema = object(
      { password: { $ref: '#/$defs/text' }, env: { type: 'object' } },
      { $defs: { text: string() } },
    );
    const store = createForm({ schema, value: { env: { DB_PASSWORD: 'a' } } });
    for (const path of ['/password', '/env/DB_PASSWORD'])
      assert.ok(isSecret(fieldOf(store, path)), path);
  });

  it('shows if the page says so', () => {
    assert.ok(!masks('token', string(), { token: { 'ui:secret': false } }));
  });
});

describe("other products' conditions", () => {
  const isShown = (keywords, value) =>
    shown(createForm({ schema: object({ x: string(keywords) }), value })).includes('x');

  it("follows Helm's hidden", () => {
    assert.ok(!isShown({ hidden: 'db/enabled' }, { db: { enabled: true } }));
    assert.ok(isShown({ hidden: 'db/enabled' }, { db: { enabled: false } }));
    assert.ok(!isShown({ hidden: { path: 'mode', value: 'solo' } }, { mode: 'solo' }));
    assert.ok(isShown({ hidden: { path: 'mode', value: 'solo' } }, {}));
  });

  it("follows json-editor's dependencies on a sibling", () => {
    const group = object({
      kind: string(),
      x: string({ options: { dependencies: { kind: 'a' } } }),
    });
    const store = createForm({ schema: object({ group }), value: { group: { kind: 'b' } } });
    assert.deepEqual(shown(store, '/group'), ['kind']);
    store.setValue('/group/kind', 'a');
    assert.deepEqual(shown(store, '/group'), ['kind', 'x']);
  });

  for (const [functionBody, expected] of [
    ["return model.kind === 'a b';", true],
    ["return model.kind !== 'a b' || !model.on", false],
    ["return ['c', 'a b'].includes(model.kind) && (model.off || model.deep.n == 2);", true],
    ['if (model.off) { return true; } else { return false; }', false],
    ['return model.missing.n', false],
  ]) {
    it(`reads the comparison ${functionBody}`, () => {
      const value = { kind: 'a b', on: true, off: false, deep: { n: 2 } };
      assert.equal(isShown({ condition: { functionBody } }, value), expected);
    });
  }

  it('runs no code, and shows the field', () => {
    for (const functionBody of [
      'globalThis.hasRun = true; return false;',
      'return model.off && (globalThis.hasRun = true)',
      'return model.n > 5',
      `return ${'('.repeat(100_000)}`,
    ]) {
      assert.ok(isShown({ condition: { functionBody } }, { n: 1 }));
    }
    assert.equal(globalThis.hasRun, undefined);
  });
});
