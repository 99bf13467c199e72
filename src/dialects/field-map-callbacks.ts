/** Calls the callbacks of a field map with the arguments that the older tools gave them. */
import { clone, importDefinition } from '../json/copy.js';
import { valueAt } from '../json/pointer.js';
import { validityFlag } from '../json/validity.js';
import {
  childOf,
  equal,
  isObject,
  type Json,
  type Key,
  type Loose,
  type Value,
} from '../json/values.js';
import type { Edit, Outcome } from './conversion.js';

/** What a field shows of its stored value. Without `root`, the document is the one converted. */
export type Show = (stored: Json, root?: unknown) => unknown;

/** The definition of the field whose value is at `keys`, through any `array`, `group` and `wrap`. */
function fieldAt(node: unknown, [key, ...rest]: readonly Key[]): unknown {
  if (key === undefined || typeof node !== 'object' || !node) return key === undefined && node;
  const { type, schema } = node as Loose;
  if (type === 'array') return fieldAt(schema, rest);
  const members = (typeof type === 'string' && schema) || node;
  const wraps = Object.values(members).filter((member) => childOf(member, 'type') === 'wrap');
  const own = childOf(members, key);
  return own && !wraps.includes(own)
    ? fieldAt(own, rest)
    : wraps.map((wrap) => fieldAt(wrap, [key, ...rest])).find(Boolean);
}

/** Makes the `Show` of each field that has one. What they do to their arguments has no effect. */
export function shower(
  definition: Loose,
  document: Value,
): (field: Loose, path: string[]) => Show | undefined {
  let copies: [data: Value, schema: unknown] | undefined;
  return (field, path) => {
    const { type, toCtrl } = field;
    // In vue-form-base, only what is typed goes through `mapGet`.
    const mapGet = /select|radio|checkbox|switch/.test(`${type}`) ? undefined : field.mapGet;
    const isTicked = /checkbox|switch/.test(`${type}`);
    if (isTicked || typeof (mapGet ?? toCtrl) !== 'function') return undefined;
    const own = importDefinition(field);
    return (value, root) => {
      copies ??= [clone(document), importDefinition(definition)];
      const [data, schema] = [root ?? copies[0], copies[1]];
      const obj = { key: path.join('.'), value, schema: own };
      if (typeof mapGet === 'function') return mapGet(value, obj, data, schema);
      return (toCtrl as (given: Loose) => unknown)({ value, obj, data, schema });
    };
  };
}

/** With `redrawsAll`, the definition counts as changed, since a `mapGet` may read any field. */
export function runCallbacks(definition: Loose, edit: Edit, redrawsAll: boolean): Outcome {
  const { keys, problem, document: data } = edit;
  const schema = importDefinition(definition);
  const field = fieldAt(schema, keys);
  let value: unknown = edit.value;
  if (isObject(field)) {
    const { validate, noValidate, mapSet, fromCtrl } = field;
    const obj = { key: keys.join('.'), value: valueAt(data, keys), schema: field };
    const rest = [obj, data, schema];
    if (!problem) {
      if (typeof noValidate === 'function') noValidate(value, ...rest);
      else delete field.error;
    } else if (typeof validate === 'function') {
      validate(problem.message, ...rest, { valid: false, [validityFlag(problem.keyword)]: true });
    } else if (validate) field.error = problem.message;
    const typed = value ?? '';
    let mapped: unknown;
    if (typeof mapSet === 'function') mapped = mapSet(typed, ...rest);
    else if (typeof fromCtrl === 'function') mapped = fromCtrl({ value: typed, obj, data, schema });
    // A callback that returns nothing has only changed the copies, and the typed value stands.
    if (mapped !== undefined && mapped !== typed) value = mapped;
  }
  return { value, definition: redrawsAll || !equal(schema, definition) ? schema : undefined };
}
