import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { z } from 'zod';
import { check, createForm, SchemaError } from '../../src/core.ts';
import '../../src/locales/de.ts';
import * as arbitrary from '../support/arbitraries.js';

const order = {
  type: 'object',
  required: ['item', 'gift'],
  properties: {
    item: { type: 'string', default: 'Tea', minLength: 1 },
    gift: { type: 'boolean' },
    qty: { type: 'integer', minimum: 1 },
  },
};
const faults = async (...given) =>
  (await check(...given)).errors.map(({ path, keyword }) => `${path} ${keyword}`);

describe('check', () => {
  it('passes a valid document', async () => {
    assert.deepEqual(await check(order, { item: 'Tea', gift: false }), { valid: true, errors: [] });
  });

  it('fills in nothing, whatever the options say', async () => {
    const missing = ['/item required', '/gift required'];
    assert.deepEqual(await faults(order, {}), missing);
    assert.deepEqual(await faults(order, {}, { defaults: 'fill' }), missing);
  });

  it('drops nothing, whatever the options say', async () => {
    const closed = { properties: {}, additionalProperties: false };
    assert.deepEqual(await faults(closed, { admin: true }, { extraKeys: 'drop' }), [
      '/admin additionalProperties',
    ]);
  });

  it('takes null, "" and {} literally', async () => {
    assert.deepEqual(await faults(order, null), [' type']);
    assert.deepEqual(await faults(order, ''), [' type']);
    assert.deepEqual(await faults({ type: 'array' }, {}), [' type']);
    assert.deepEqual(await faults({ type: ['object', 'null'] }, null), []);
    assert.deepEqual(await faults({ type: 'string' }, ''), []);
  });

  it('refuses an absent body under any schema', async () => {
    for (const schema of [order, { type: 'object' }, { type: 'array' }, { default: 1 }, true]) {
      assert.deepEqual(await faults(schema, undefined), [' required']);
    }
  });

  it('uses the words of the form, in its language', async () => {
    const value = { item: '', gift: true, qty: 0 };
    const options = { locale: 'de', ui: { item: { 'ui:messages': { minLength: 'Was denn?' } } } };
    const { errors } = await check(order, value, options);
    assert.deepEqual(errors, createForm({ schema: order, value, ...options }).errors);
    assert.equal(errors[0].message, 'Was denn?');
    assert.notEqual(errors[1].message, (await check(order, value)).errors[1].message);
  });

  it('awaits async rules, a Standard Schema and referenced documents', async () => {
    const value = { item: 'Tea', gift: true };
    const validators = { '/item': async () => 'Sold out' };
    assert.equal((await check(order, value, { validators })).errors[0].message, 'Sold out');
    const zod = z.object({ item: z.string().refine(async () => false) });
    assert.deepEqual(await faults(order, value, { validators: zod }), ['/item custom']);
    const resolve = async () => order;
    assert.deepEqual(await faults({ $ref: 'order.json' }, { item: 'Tea' }, { resolve }), [
      '/gift required',
    ]);
  });

  it('refuses a value when a rule throws', async (t) => {
    t.mock.method(console, 'error', () => {});
    const validators = { '': () => Promise.reject(new Error('No database')) };
    assert.equal((await check({}, { a: 1 }, { validators })).valid, false);
  });

  it('reports a computed value that is wrong', async () => {
    const number = { type: 'number' };
    const schema = { properties: { qty: number, total: { ...number, 'ui:compute': 'qty * 2' } } };
    assert.deepEqual(await faults(schema, { qty: 2, total: 4 }), []);
    assert.deepEqual(await faults(schema, { qty: 2, total: 1 }), ['/total compute']);
  });

  it('refuses a value that is nested too deep, without throwing', async () => {
    const { valid, errors } = await check({}, JSON.parse('['.repeat(500) + ']'.repeat(500)));
    assert.equal(valid, false);
    assert.match(errors[0].message, /nested deeper/);
  });

  it('rejects a schema that is missing or unusable', async () => {
    for (const schema of [undefined, null, Promise.resolve(), '{', { $ref: '#/nowhere' }]) {
      await assert.rejects(check(schema, { a: 1 }), SchemaError);
    }
  });

  it('gives the errors of a form that has loaded the same value', async (t) => {
    t.mock.method(console, 'warn', () => {});
    const agrees = async (schema, value) => {
      const { errors } = createForm({ schema, value, defaults: 'none' });
      assert.deepEqual(await check(schema, value), { valid: !errors.length, errors });
    };
    await fc.assert(fc.asyncProperty(arbitrary.schema, arbitrary.document, agrees), { seed: 1 });
  });
});
