import { importValue, share } from '../../json/copy.js';
import { childOf, isObject, type Value } from '../../json/values.js';
import { toKeys, valueAt } from '../../json/pointer.js';
import { SchemaError } from '../../json/schema-error.js';
import type { Shape } from '../../schema/shape.js';
import { shapeFor } from '../tree/defaults.js';
import { commit } from './commit.js';
import { nearestField } from '../tree/field.js';
import type { Form } from '../document/form.js';
import { withMember } from '../../json/members.js';

/** Sets or, for `undefined`, removes the value at a pointer. Missing parents are created. */
export function setValue(form: Form, path: string, given: unknown): void {
  const keys = toKeys(path);
  // Wrapped in as many levels as lie above it, so that the limit on depth counts those too.
  const wrapped = importValue(keys.reduce((inner) => ({ '': inner }), given));
  const value = share(
    valueAt(form.value, keys),
    valueAt(
      wrapped,
      keys.map(() => ''),
    ),
  );
  if (value === valueAt(form.value, keys)) return;

  function write(shape: Shape, container: Value, [key, ...rest]: string[]): Value {
    if (key === undefined) return value;
    const target = container ?? (shape.type === 'array' ? [] : {});
    const member = childOf(target, key);
    if (isObject(target)) {
      return withMember(target, key, write(shapeFor(shape.member(key), member), member, rest));
    }
    if (!Array.isArray(target)) throw new SchemaError(`A plain value has no "${key}"`, path);
    const index = key === '-' ? target.length : Number(key);
    if (!/^(-|0|[1-9]\d*)$/.test(key) || index > target.length) {
      throw new SchemaError(`The array has no row ${key}`, path);
    }
    const row = write(shapeFor(shape.member(index), member), member, rest);
    return target.toSpliced(index, 1, ...(row === undefined ? [] : [row]));
  }

  if (!form.tree) return form.configure({ value: write(shapeFor([]), form.value, keys) });
  let field = nearestField(form.tree.root, keys);
  if (field.trail.some((above) => above.derived.locked)) return;
  const removes = value === undefined;
  if (removes && field.keys.length === keys.length && field.needsValue)
    field = field.parent ?? field;
  const next = write(field.shape, field.value, keys.slice(field.keys.length));
  commit(form, field, next, { removes, rematches: true });
  // What was set is the page's own, even where it happens to equal a default.
  const target = form.tree?.find(path);
  target?.walk((each) => {
    if (each.value !== undefined && !each.memory.edited) each.remember({ edited: true });
  });
}
