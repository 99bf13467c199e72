/** The field maps of vue-form-base, and the shorthand of its successor. */
import { humanize } from '../i18n/translator.js';
import { childOf, isContainer, isObject, unique, type Loose, type Value } from '../json/values.js';
import { toPointer } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';
import { objectOf, type Conversion } from './conversion.js';
import { mapGetHint, runCallbacks } from './field-map-callbacks.js';
import { fieldSchema } from './field-map-field.js';
import { INPUT_TYPE } from './input-types.js';

/** A field map for a value that came without one. Arrays are left to JSON Schema. */
function infer(value: Value, name = ''): unknown {
  if (isObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [key, infer(member, `${name} ${key}`)]),
    );
  }
  const type = { number: 'number', boolean: 'checkbox' }[typeof value as string];
  return { type: Array.isArray(value) ? 'array' : (type ?? 'text'), label: humanize(name) };
}

export function convertFieldMap(given: unknown, { value }: { value: Value }): Conversion {
  const definition = given ?? infer(value);
  if (!isObject(definition)) throw new SchemaError('A field map must be an object', '#');
  const leaves: { pointer: string; order: number }[] = [];
  let redrawsAll = false;

  function convertGroup(
    group: Loose,
    data: Value,
    keys: string[],
  ): [schema: Loose, required: boolean] {
    const required: string[] = [];
    const inDataOrder = unique([
      ...Object.keys(isContainer(data) ? data : {}),
      ...Object.keys(group),
    ]);
    const fields = inDataOrder.flatMap((key): [string, Loose][] => {
      if (!Object.hasOwn(group, key)) return [];
      const path = [...keys, key];
      const node = group[key];
      const entry = typeof node === 'string' && INPUT_TYPE.test(node) ? { type: node } : node;
      if (!isObject(entry)) {
        const cause = `"${path.join('.')}" is not a field: give it a "type", or use a JSON Schema`;
        throw new SchemaError(cause, `#${toPointer(path)}`);
      }
      let schema: Loose;
      // As in a native form, nothing is asked of a control that cannot be typed in.
      let isRequired =
        !!entry.required && !entry.disabled && !entry.readonly && entry.hidden !== true;
      if (typeof entry.type === 'string') {
        const mapGet = mapGetHint(entry, path, definition);
        redrawsAll ||= !!mapGet;
        schema = fieldSchema(entry, path, mapGet);
        const order = typeof entry.order === 'number' ? entry.order : Number.MAX_VALUE;
        leaves.push({ pointer: toPointer(path), order });
      } else [schema, isRequired] = convertGroup(entry, childOf(data, key), path);
      if (isRequired) required.push(key);
      return [[key, schema]];
    });
    return [{ ...objectOf(fields), required }, required.length > 0];
  }

  const [schema] = convertGroup(definition, value, []);
  // Groups have no markup of their own, so that `order` and the grid reach across them.
  const items = leaves
    .sort((left, right) => left.order - right.order)
    .map(({ pointer }) => pointer);
  return {
    schema,
    ui: {
      'ui:layout': { items, rest: false },
      'ui:classes': { fields: 'collection', error: 'error' },
    },
    readsValue: true,
    intercept: given == null ? undefined : (edit) => runCallbacks(definition, edit, redrawsAll),
  };
}
