/** The bodies of Django REST framework 3.14 and FastAPI 0.92 are as those have sent them. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import { z } from 'zod';
import { check, createForm } from '../../src/core.ts';

const string = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const schema = object(
  {
    name: string,
    address: object({ city: string }),
    lines: { type: 'array', items: object({ qty: { type: 'integer', minimum: 1 } }) },
    tags: { type: 'array', items: string },
    'a/b c': string,
  },
  { required: ['name'], additionalProperties: false },
);
const value = { address: {}, lines: [{ qty: 1 }, { qty: 0 }], tags: ['a', 'long'] };

const fromServer = (store) =>
  store.errors.filter(({ keyword }) => keyword === 'server').map((e) => `${e.path} ${e.message}`);

/** The errors that a body gives, which must be the same when it comes as JSON text. */
function placed(body, options) {
  const [parsed, asText] = [body, JSON.stringify(body)].map((serverErrors) =>
    fromServer(createForm({ schema, value, serverErrors, ...options })),
  );
  assert.deepEqual(asText, parsed);
  return parsed;
}
const pathsOf = (...given) => placed(...given).map((error) => error.split(' ')[0]);

describe('serverErrors', () => {
  it('takes the result of check, or its errors', async () => {
    const result = await check(schema, value);
    const expected = result.errors.map(({ path, message }) => `${path} ${message}`);
    assert.equal(expected.length, 2);
    assert.deepEqual(placed(result), expected);
    assert.deepEqual(placed(result.errors), expected);
    assert.deepEqual(placed({ valid: true, errors: [] }), []);
  });

  it('takes Ajv, and puts a missing or forbidden key on that key', () => {
    const conditional = { ...schema, if: true, then: { required: ['name'] } };
    const validate = new Ajv({ allErrors: true, strict: false }).compile(conditional);
    validate({ ...value, extra: 1 });
    assert.deepEqual(placed(validate.errors), [
      '/extra must NOT have additional properties',
      "/name must have required property 'name'",
      '/lines/1/qty must be >= 1',
    ]);
    assert.deepEqual(pathsOf([{ dataPath: ".lines[1]['qty']", message: 'x' }]), ['/lines/1/qty']);
  });

  it('takes Zod, in each of its shapes', () => {
    const line = z.object({ qty: z.number().min(1) });
    const result = z.object({ name: z.string(), lines: z.array(line) }).safeParse(value);
    const { error } = result;
    for (const body of [result, error, error.issues, z.treeifyError(error), z.formatError(error)]) {
      assert.deepEqual(pathsOf(body), ['/name', '/lines/1/qty']);
    }
    assert.deepEqual(pathsOf(z.flattenError(error)), ['/name', '/lines']);
  });

  it('takes FastAPI', () => {
    const detail = [
      { loc: ['query', 'q'], msg: 'field required', type: 'value_error.missing' },
      { loc: ['body', 'name'], msg: 'field required', type: 'value_error.missing' },
      { loc: ['body', 'address', 'Home', 'city'], msg: 'field required' },
      { loc: ['body', 'lines', 1, 'qty'], msg: 'too small', ctx: { limit_value: 1 } },
      { loc: ['body', 'tags', 0, 'int'], msg: 'not an integer' },
    ];
    const paths = ['/query/q', '/name', '/address/city', '/lines/1/qty', '/tags/0'];
    assert.deepEqual(pathsOf({ detail }), paths);
    assert.deepEqual(placed({ detail: 'Closed' }), [' Closed']);
  });

  it('takes JSON:API', () => {
    const errors = [
      { status: '422', title: 'Closed', source: { pointer: '/data' } },
      { title: 'Invalid', detail: 'Too short', source: { pointer: '/data/attributes/name' } },
      { detail: 'Unknown', source: { pointer: '/data/relationships/address' } },
    ];
    assert.deepEqual(placed({ errors }), [' Closed', '/name Too short', '/address Unknown']);
    const whole = object({ data: object({ attributes: object({ name: string }) }) });
    assert.deepEqual(pathsOf({ errors: [errors[1]] }, { schema: whole, value: {} }), [
      '/data/attributes/name',
    ]);
  });

  it('takes problem details', () => {
    const problem = { type: 'https://example.net/invalid', title: 'Not valid' };
    const errors = [{ detail: 'No', pointer: '#/a~1b%20c' }];
    assert.deepEqual(placed({ ...problem, errors }), ['/a~1b c No']);
    const params = [{ name: 'address.city', reason: 'No' }];
    assert.deepEqual(placed({ ...problem, 'invalid-params': params }), ['/address/city No']);
    assert.deepEqual(placed({ ...problem, errors: { '$.name': ['No'] } }), ['/name No']);
    assert.deepEqual(placed(problem), [' Not valid']);
    assert.deepEqual(placed({ status: 403, title: 'No', detail: 'No credit' }), [' No credit']);
  });

  it('takes Django and its REST framework', () => {
    const body = {
      non_field_errors: ['Closed'],
      address: { city: ['This field is required.'] },
      lines: [{ non_field_errors: ['Unlucky'] }, { qty: ['Too small'] }, {}],
      tags: { 1: ['Too long'] },
    };
    assert.deepEqual(pathsOf(body), ['', '/address/city', '/lines/0', '/lines/1/qty', '/tags/1']);
    const rows = { schema: schema.properties.lines, value: value.lines };
    assert.deepEqual(placed([{}, { qty: ['Too small'] }], rows), ['/1/qty Too small']);
    const plain = {
      name: [{ message: 'Required', code: 'required' }],
      __all__: [{ message: 'Closed', code: '' }],
    };
    assert.deepEqual(placed(plain), [' Closed', '/name Required']);
  });

  it("takes paths that start with the element's name", () => {
    const bodies = [
      { 'order[lines][1][qty]': 'No' },
      { 'order.lines.1.qty': 'No' },
      { '/order/lines/1/qty': 'No' },
      { order: { lines: { 1: { qty: ['No'] } } } },
      [{ loc: ['body', 'order', 'lines', 1, 'qty'], msg: 'No' }],
    ];
    for (const body of bodies) assert.deepEqual(pathsOf(body, { name: 'order' }), ['/lines/1/qty']);
    assert.deepEqual(pathsOf({ order: 'No' }, { name: 'order' }), ['']);
    assert.deepEqual(pathsOf({ 'shop.order.name': 'No' }, { name: 'shop[order]' }), ['/name']);
    const both = { 'address.name': 'No', 'address.city': 'No' };
    assert.deepEqual(pathsOf(both, { name: 'address' }), ['/name', '/address/city']);
  });

  it('prefers a field to a word that some format uses', () => {
    const keys = ['title', 'detail', 'type', 'status', 'message', 'errors', 'data', 'a.b'];
    const options = { schema: object(Object.fromEntries(keys.map((key) => [key, string]))) };
    for (const said of ['No', ['No']]) {
      const body = Object.fromEntries(keys.map((key) => [key, said]));
      assert.deepEqual(
        pathsOf(body, options),
        keys.map((key) => `/${key}`),
      );
    }
  });

  it('shows bare text for the whole form, and skips what is no message', () => {
    for (const serverErrors of ['Closed', ['Closed', 'Closed'], new Error('Closed')]) {
      assert.deepEqual(fromServer(createForm({ schema, value, serverErrors })), [' Closed']);
    }
    for (const body of ['', 3, [null, 3, {}], { name: [null, false, ''] }]) {
      assert.deepEqual(placed(body), []);
    }
  });

  it('survives paths that lead nowhere', () => {
    for (const path of ['lines.map.x', 'lines.length', 'a[', '__proto__.x', '.'.repeat(50_000)]) {
      assert.equal(placed({ [path]: 'No' }).length, 1);
    }
  });

  it('clears each when its field is edited', () => {
    const serverErrors = [
      { path: ['name'], message: 'No' },
      { path: ['tags', 1], message: 'No' },
    ];
    const store = createForm({ schema, value, serverErrors });
    store.setValue('/name', 'Ann');
    assert.deepEqual(fromServer(store), ['/tags/1 No']);
  });
});
