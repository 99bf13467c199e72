/** The build trims the classic script, which must still do all that the modules do. */
import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import * as modules from 'schema-form-element';
import { bundle } from './bundle.js';
import { hosts } from './hosts.js';
import { eventually, SCHEMA, Tab } from './tab.js';

const tab = new Tab();
beforeEach(() => tab.open(hosts['a plain page'].files()));

/** A schema for each keyword that can fail, with a value that fails it. */
const FAILURES = [
  [{ type: 'integer' }, 1.5],
  [{ const: { a: 1 } }, { a: 2 }],
  [{ enum: ['a', 'b'] }, 'c'],
  [{ format: 'email' }, 'nobody'],
  [{ format: 'date' }, '2026-02-30'],
  [{ pattern: '^a' }, 'b'],
  [{ multipleOf: 0.1 }, 0.15],
  [{ minimum: 2 }, 1],
  [{ maximum: 2 }, 3],
  [{ exclusiveMinimum: 2 }, 2],
  [{ exclusiveMaximum: 2 }, 2],
  [{ minLength: 2 }, '😀'],
  [{ maxLength: 1 }, 'ab'],
  [{ minItems: 2 }, [1]],
  [{ maxItems: 1 }, [1, 2]],
  [{ uniqueItems: true }, [1, 1]],
  [{ items: false }, [1]],
  [{ prefixItems: [{ type: 'string' }] }, [1]],
  [{ unevaluatedItems: false }, [1]],
  [{ contains: { const: 1 }, minContains: 2 }, [1]],
  [{ contains: { const: 1 }, maxContains: 1 }, [1, 1]],
  [{ minProperties: 2 }, { a: 1 }],
  [{ maxProperties: 0 }, { a: 1 }],
  [{ required: ['b'] }, { a: 1 }],
  [{ dependentRequired: { a: ['b'] } }, { a: 1 }],
  [{ dependentSchemas: { a: { required: ['b'] } } }, { a: 1 }],
  [{ properties: { a: false } }, { a: 1 }],
  [{ patternProperties: { a: false } }, { a: 1 }],
  [{ additionalProperties: false }, { a: 1 }],
  [{ unevaluatedProperties: false }, { a: 1 }],
  [{ propertyNames: { minLength: 2 } }, { a: 1 }],
  [{ not: { const: 1 } }, 1],
  [{ allOf: [{ minimum: 2 }] }, 1],
  [{ anyOf: [{ minimum: 2 }, { maximum: 0 }] }, 1],
  [{ oneOf: [{ minimum: 0 }, { maximum: 2 }] }, 1],
  [{ if: { const: 1 }, then: { minimum: 2 } }, 1],
  [{ $ref: '#/$defs/big', $defs: { big: { minimum: 2 } } }, 1],
];

it('has the exports of the main entry in its global, but not those for a server', async () => {
  const names = await tab.run(() => Object.keys(window.SchemaForm).sort());
  const forPages = Object.keys(modules).filter((name) => !['check', 'decodeFields'].includes(name));
  assert.deepEqual(names, forPages);
});

it('reports the same errors as the modules for every keyword', async () => {
  for (const [schema, value] of FAILURES) {
    const options = { schema, value, locale: 'en' };
    const errors = await tab.run(
      (options) => JSON.stringify(window.SchemaForm.createForm(options).errors),
      options,
    );
    assert.notEqual(errors, '[]', JSON.stringify(schema));
    assert.equal(errors, JSON.stringify(modules.createForm(options).errors));
  }
});

it('edits a store that another copy of the package has made', async () => {
  const content = await bundle(
    `import { createForm } from 'schema-form-element/core';
    window.store = createForm({ schema: ${JSON.stringify(SCHEMA)}, value: { item: 'Tea' } });
    document.querySelector('schema-form').store = window.store;`,
    { format: 'iife' },
  );
  await tab.page.addScriptTag({ content });
  await eventually(tab.screen, { '/item': 'Tea', '/quantity': '' });
  await tab.type('/item', 'pot');
  assert.deepEqual(await tab.run(() => window.store.value), { item: 'Teapot' });
});

it('takes a language from its own script', async () => {
  await tab.page.addScriptTag({ url: '/dist/locales/de.min.js' });
  const message = await tab.run(() => {
    const schema = { properties: { a: { type: 'string' } }, required: ['a'] };
    return window.SchemaForm.createForm({ schema, locale: 'de' }).errors[0].message;
  });
  assert.equal(message, (await import('schema-form-element/locales/de')).default.required);
});
