/** What the dialects of `ui` share: they build a `ui` tree beside a schema that is not compiled yet. */
import type { Condition } from '../hints/logic-hints.js';
import { toKeys, toPointer, valueAt } from '../json/pointer.js';
import { asList, childOf, isObject, put, type Loose } from '../json/values.js';
import { originOf } from '../schema/origin.js';

/** The subtree at `keys`, which is made if it is missing. */
export function uiAt(ui: Loose, keys: readonly string[]): Loose {
  return keys.reduce((above, key) => {
    if (!isObject(childOf(above, key))) put(above, key, {});
    return above[key] as Loose;
  }, ui);
}

/** Adds hints to a subtree. Those that it has already stay. */
export function addHints(ui: Loose, hints: Loose): void {
  const options = uiAt(ui, ['ui:options']);
  for (const [name, value] of Object.entries(hints)) {
    if (value !== undefined && childOf(options, name) === undefined) put(options, name, value);
  }
}

/** A subschema with what its local `$ref`s and its `allOf` bring. */
function resolved(schema: unknown, root: unknown): Loose {
  const parts = new Set([schema]);
  const merged: Loose = {};
  const properties: Loose = {};
  for (const part of parts) {
    if (!isObject(part)) continue;
    const { $ref, allOf } = part;
    if (typeof $ref === 'string' && $ref[0] === '#')
      parts.add(valueAt(root, toKeys($ref.slice(1))));
    for (const each of asList(allOf)) parts.add(each);
    for (const [target, source] of [
      [merged, part],
      [properties, part.properties],
    ] as Loose[][]) {
      for (const key in source) if (!Object.hasOwn(target!, key)) put(target!, key, source[key]);
    }
  }
  return { ...merged, properties };
}

/** Looks up the subschemas of one document, resolving each only once. */
export function schemaReader(top: unknown): (schema: unknown, keys?: readonly string[]) => Loose {
  const root = originOf(top)?.document ?? top;
  const known = new Map<unknown, Loose>();
  const read = (schema: unknown): Loose =>
    known.get(schema) ?? known.set(schema, resolved(schema, root)).get(schema)!;
  return (schema, keys = []) =>
    keys.reduce((above, key) => read(childOf(above.properties, key)), read(schema));
}

/** The hint for a row that is summed up by the value at `keys`. A formula must name a real field. */
export function summaryOf(keys: readonly string[], member: Loose): Loose {
  const formula = `this${keys.map((key) => `[${JSON.stringify(key)}]`).join('')}`;
  return (member.type ?? member.enum) ? { summary: { formula } } : {};
}

/** A place for a field in a layout tree. */
export function leafFor(keys: readonly string[], showIf?: Condition, title?: string): Loose {
  return { path: toPointer(keys), showIf, title };
}
