import assert from 'node:assert/strict';
import { it } from 'node:test';
import jsonForms from '@jsonforms/core';
import fc from 'fast-check';
import { createForm } from '../../src/core.ts';
import { FORM } from '../../src/model/store.ts';

const { createAjv, isInherentlyEnabled, isInherentlyReadonly, isVisible } = jsonForms;
const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) };

const ajv = createAjv();
const home = { jsonforms: { core: { ajv } } };

const KEYS = ['a', 'b', 'c'];
const object = (properties) => ({ type: 'object', properties });
const members = Object.fromEntries(KEYS.map((key) => [key, {}]));
const rowSchema = object({ ...members, inner: object(members) });
const PATHS = [...KEYS, 'inner/a', 'inner/b'];
const scopeOf = (path) => `#/properties/${path.replace('/', '/properties/')}`;

const plain = fc.constantFrom(true, false, 0, 1, 5, '', 'x', null);
const flat = fc.record(Object.fromEntries(KEYS.map((key) => [key, plain])), { requiredKeys: [] });
const data = fc
  .tuple(flat, fc.option(flat, { nil: undefined }))
  .map(([own, inner]) => ({ ...own, ...(inner && { inner: { ...inner } }) }));
const scope = fc.constantFrom('#', ...[...PATHS, 'inner'].map(scopeOf));

const { element } = fc.letrec((tie) => {
  const few = (name) => fc.array(tie(name), { minLength: 1, maxLength: 3 });
  const nested = (...choices) => fc.oneof({ maxDepth: 2 }, ...choices);
  const optional = {
    rule: fc.record({
      effect: fc.constantFrom('SHOW', 'HIDE', 'ENABLE', 'DISABLE', 'READONLY', 'WRITABLE'),
      condition: tie('condition'),
    }),
    options: fc.constantFrom({}, {}, { readonly: true }, { readOnly: true }, { readonly: false }),
  };
  return {
    schema: nested(
      fc.oneof(
        fc.record({ const: plain }),
        fc.constantFrom({ enum: [1, 'x'] }, { minimum: 2 }, { type: 'string' }, {}),
        fc.constantFrom({ required: ['a'] }, { properties: { b: { const: true } } }),
      ),
      fc.record({ not: tie('schema') }),
      fc.record({ if: tie('schema'), then: tie('schema'), else: tie('schema') }),
      ...['allOf', 'anyOf', 'oneOf'].map((keyword) => fc.record({ [keyword]: few('schema') })),
    ),
    condition: nested(
      fc.record({ scope, schema: tie('schema'), failWhenUndefined: fc.boolean() }),
      fc.record({
        type: fc.constant('LEAF'),
        scope,
        expectedValue: fc.option(plain, { nil: undefined }),
      }),
      fc.record({
        scope,
        validate: fc.constantFrom(
          ({ data }) => !!data,
          ({ fullData, path }) => !!fullData.a === !path,
        ),
      }),
      fc.record({ type: fc.constantFrom('AND', 'OR'), conditions: few('condition') }),
    ),
    element: nested(
      fc.record(
        {
          type: fc.constant('Control'),
          scope: fc.constantFrom(...PATHS.map(scopeOf)),
          ...optional,
        },
        { requiredKeys: ['type', 'scope'] },
      ),
      ...['VerticalLayout', 'Group'].map((type) =>
        fc.record(
          { type: fc.constant(type), elements: few('element'), ...optional },
          { requiredKeys: ['type', 'elements'] },
        ),
      ),
    ),
  };
});

/** Scope → whether its first visible control can be edited, as JSON Forms' renderers work it out. */
function atHome(ui, value, outer, found = new Map()) {
  if (!isVisible(ui, value, outer.path, ajv, {})) return found;
  const own = {
    path: outer.path,
    enabled: isInherentlyEnabled(home, outer, ui, {}, value, {
      separateReadonlyFromDisabled: true,
    }),
    readonly: isInherentlyReadonly(home, outer, ui, {}, value, {}),
  };
  if (ui.scope && !found.has(ui.scope)) found.set(ui.scope, own);
  for (const each of ui.elements ?? []) atHome(each, value, own, found);
  return found;
}

function assertAgrees(store, ui, path, pointer) {
  const expected = atHome(ui, store.value, { path });
  for (const each of PATHS) {
    if (
      !JSON.stringify(ui, (key, v) => (key === 'rule' ? undefined : v)).includes(
        `"${scopeOf(each)}"`,
      )
    )
      continue;
    const field = store[FORM].tree.find(`${pointer}/${each}`);
    const { enabled, readonly } = expected.get(scopeOf(each)) ?? {};
    assert.equal(!field.outOfSight, enabled !== undefined, `${each} is visible`);
    if (field.outOfSight) continue;
    assert.deepEqual([each, !field.disabled, field.readonly], [each, enabled, readonly]);
  }
}

it('shows, enables and locks the fields that JSON Forms does, also after an edit', () => {
  fc.assert(
    fc.property(element, data, fc.constantFrom(...PATHS), plain, (ui, value, path, next) => {
      const store = createForm({ schema: rowSchema, ui, value, defaults: 'none' });
      assertAgrees(store, ui, '', '');
      store.setValue(`/${path}`, next);
      assertAgrees(store, ui, '', '');
    }),
    settings,
  );
});

it('reads the rules of a detail from each row, as JSON Forms does', () => {
  const schema = object({ a: {}, rows: { type: 'array', items: rowSchema } });
  fc.assert(
    fc.property(element, data, data, (detail, first, second) => {
      const ui = { type: 'ListWithDetail', scope: '#/properties/rows', options: { detail } };
      const store = createForm({ schema, ui, value: { a: true, rows: [first, second] } });
      for (const index of [0, 1]) assertAgrees(store, detail, `rows.${index}`, `/rows/${index}`);
    }),
    settings,
  );
});
