/** Calls the callbacks of a field map with the arguments that vue-form-base gave them. */
import { importDefinition } from '../json/copy.js';
import { equal, isObject, type Loose, type Value } from '../json/values.js';
import { valueAt } from '../json/pointer.js';
import type { Edit, Outcome } from './conversion.js';
import { validityFlag } from '../json/validity.js';

/** The `ui:mapGet` of a field. What the callback does to its arguments has no effect. */
export function mapGetHint(field: Loose, path: string[], definition: unknown): unknown {
  const { mapGet, type } = field;
  if (typeof mapGet !== 'function' || /select|radio|checkbox|switch/.test(`${type}`))
    return undefined;
  return (value: Value, { root }: { root: unknown }) => {
    const schema = importDefinition(definition);
    return mapGet(
      value,
      { key: path.join('.'), value, schema: valueAt(schema, path) },
      root,
      schema,
    );
  };
}

/** With `redrawsAll`, the definition counts as changed, since a `mapGet` may read any field. */
export function runCallbacks(definition: Loose, edit: Edit, redrawsAll: boolean): Outcome {
  const { keys, problem, document } = edit;
  const working = importDefinition(definition);
  const field = valueAt(working, keys);
  let value: unknown = edit.value;
  if (isObject(field)) {
    const { validate, noValidate, mapSet } = field;
    const rest = [
      { key: keys.join('.'), value: valueAt(document, keys), schema: field },
      document,
      working,
    ];
    if (!problem) {
      if (typeof noValidate === 'function') noValidate(value, ...rest);
      else delete field.error;
    } else if (typeof validate === 'function') {
      validate(problem.message, ...rest, { valid: false, [validityFlag(problem.keyword)]: true });
    } else if (validate) field.error = problem.message;
    // A callback that returns nothing has only changed the copies, and the typed value stands.
    const mapped = typeof mapSet === 'function' ? mapSet(value ?? '', ...rest) : undefined;
    if (mapped !== undefined && mapped !== (value ?? '')) value = mapped;
  }
  return { value, definition: redrawsAll || !equal(working, definition) ? working : undefined };
}
