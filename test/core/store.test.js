import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { z } from 'zod';
import { createForm } from '../../src/core.ts';
import { moveRow } from '../../src/model/edits/rows.ts';
import { object, user } from '../support/user.js';

const string = { type: 'string' };
const lines = { type: 'array', items: object({ qty: { type: 'integer', minimum: 1 } }) };
const schema = object({ name: string, again: string, lines }, { required: ['name'] });
const brief = (form) => form.errors.map(({ path, message }) => `${path} ${message}`);

describe('the store', () => {
  it('gives each error its path, keyword, parameters and message', () => {
    assert.deepEqual(createForm({ schema, value: { lines: [{ qty: 0 }] } }).errors, [
      {
        path: '/name',
        keyword: 'required',
        params: { missingProperty: 'name' },
        message: 'Fill in this field',
      },
      {
        path: '/lines/0/qty',
        keyword: 'minimum',
        params: { limit: 1 },
        message: 'Enter 1 or more',
      },
    ]);
  });

  it('creates the parents of a path, and names a path that cannot be', () => {
    const form = createForm({ schema });
    form.setValue('/lines/0/qty', 2);
    form.setValue('/lines/-', { qty: 3 });
    form.setValue('/lines/0', undefined);
    assert.deepEqual(form.value, { lines: [{ qty: 3 }] });
    assert.throws(() => form.setValue('/lines/5/qty', 1), /no row 5 \(at \/lines\/5\/qty\)/);
  });

  it('tells subscribers until they leave', () => {
    const form = createForm({ schema });
    const seen = [];
    const leave = form.subscribe(({ value }) => seen.push(value));
    form.setValue('/name', 'a');
    leave();
    form.setValue('/name', 'b');
    assert.deepEqual(seen, [{ name: 'a' }]);
  });

  it('tracks what is dirty, field by field', () => {
    const form = createForm({ schema, value: { name: 'a' } });
    form.setValue('/again', 'b');
    assert.deepEqual(
      [form.dirty, form.isDirty('/again'), form.isDirty('/name')],
      [true, true, false],
    );
    form.markPristine();
    form.setValue('/name', 'c');
    form.reset();
    assert.deepEqual([form.dirty, form.value], [false, { name: 'a', again: 'b' }]);
  });

  it('ignores edits and rules for a field that is not editable', () => {
    const form = createForm({ schema, value: { name: 'a' }, validators: { '/name': () => 'No' } });
    form.setEditable('/name', false);
    form.setValue('/name', 'b');
    assert.deepEqual(
      [form.value, form.errors, form.isEditable('/name')],
      [{ name: 'a' }, [], false],
    );
    form.setEditable('/name', true);
    assert.deepEqual(brief(form), ['/name No']);
  });

  it('loads other documents through `resolve`', async () => {
    const form = createForm({
      schema: { $ref: 'a.json' },
      resolve: async (url) => (url === 'a.json' ? { $ref: 'b.json' } : schema),
    });
    assert.equal(form.pending, true);
    await form.ready;
    assert.deepEqual(brief(form), ['/name Fill in this field']);
    const broken = createForm({
      schema: { $ref: 'a.json' },
      resolve: () => Promise.reject(new Error('offline')),
    });
    await assert.rejects(broken.ready, /Could not load a.json: offline \(at #\/\$ref\)/);
  });
});

describe('rules', () => {
  const value = { name: 'a', lines: [{ qty: 1 }, { qty: 7 }] };

  it('run on each row, and again only when what they read has changed', () => {
    let runs = 0;
    const validators = {
      '/lines/*/qty': (qty) => qty > 5 && 'Too many',
      '/again': (again, { root }) => (runs++, again !== root.name && 'Repeat the name'),
    };
    const form = createForm({ schema, value, validators });
    assert.deepEqual(brief(form), ['/again Repeat the name', '/lines/1/qty Too many']);
    form.setValue('/lines/1/qty', 2);
    assert.equal(runs, 1);
    form.setValue('/again', 'a');
    assert.deepEqual(brief(form), []);
    form.setValue('/name', 'b');
    assert.deepEqual(brief(form), ['/again Repeat the name']);
  });

  it('are debounced and aborted when async, and a stale answer is ignored', async () => {
    const calls = [];
    const rule = (name, { signal }) =>
      new Promise((resolve) => calls.push({ name, signal, resolve }));
    const form = createForm({ schema, value, validators: { '/name': rule } });
    form.setValue('/name', 'ab');
    form.setValue('/name', 'abc');
    calls[0].resolve('Stale');
    const verdict = form.validate();
    await new Promise(setImmediate);
    assert.deepEqual(
      calls.map(({ name, signal }) => [name, signal.aborted]),
      [
        ['a', true],
        ['abc', false],
      ],
    );
    assert.deepEqual([form.pending, form.errors], [true, []]);
    calls[1].resolve('Taken');
    assert.deepEqual([await verdict, brief(form)], [false, ['/name Taken']]);
  });

  it('show a rejection as an error, and ask again on the next validation', async () => {
    let isOnline = false;
    const form = createForm({
      schema,
      value,
      validators: { '': async () => (isOnline ? undefined : Promise.reject(new Error('offline'))) },
    });
    assert.equal(await form.validate(), false);
    assert.deepEqual(brief(form), [' This could not be checked. Try again']);
    isOnline = true;
    assert.equal(await form.validate(), true);
  });

  it('may be a Zod schema', async () => {
    const validators = z.object({
      lines: z.array(z.object({ qty: z.number().refine(async (qty) => qty < 5, 'Too many') })),
    });
    const form = createForm({ schema, value, validators });
    await form.validate();
    assert.deepEqual(brief(form), ['/lines/1/qty Too many']);
  });

  it('read the JSON Schema that Zod emits', () => {
    const shape = z.object({
      nick: z.string().nullable(),
      pet: z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('cat') }),
        z.object({ kind: z.literal('dog') }),
      ]),
    });
    const form = createForm({ schema: z.toJSONSchema(shape) });
    form.setValue('/nick', null);
    assert.deepEqual([shape.safeParse(form.value).success, form.errors], [true, []]);
  });
});

describe('server errors', () => {
  it('follow their row', () => {
    const form = user({
      schema,
      value: { name: 'a', lines: [{ qty: 1 }, { qty: 2 }] },
      serverErrors: { 'lines[1].qty': 'Sold out' },
    });
    moveRow(form.form, form.field('/lines/1'), 0);
    assert.deepEqual(brief(form), ['/lines/0/qty Sold out']);
  });
  it('take a Laravel bag, and clear as each field is edited', () => {
    const errors = { name: ['Taken', 'Rude'], 'lines.0.qty': ['Sold out'], 'no.such': 'Elsewhere' };
    const form = createForm({
      schema,
      value: { name: 'a', lines: [{ qty: 1 }] },
      serverErrors: { message: 'Invalid', errors },
    });
    assert.deepEqual(brief(form), [
      '/no/such Elsewhere',
      '/name Taken',
      '/name Rude',
      '/lines/0/qty Sold out',
    ]);
    form.setValue('/name', 'b');
    assert.deepEqual(brief(form), ['/no/such Elsewhere', '/lines/0/qty Sold out']);
  });
});
