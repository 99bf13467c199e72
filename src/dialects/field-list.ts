/** Lists of `{ keyName, type, key, values, value }`. */
import { asList, display, isContainer, isObject, type Json, type Loose } from '../json/values.js';
import { appendKey } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';
import { lowerKeys, objectOf, type Conversion } from './conversion.js';
import { asText, choiceOf, readAs, setOf } from './older-values.js';

/** Unwraps `id` and `name` wrappers, and returns each entry with its place. */
function entriesOf(node: unknown, at: string): [Loose, string][] {
  if (!isContainer(node)) throw new SchemaError('A field list must be an array of fields', at);
  const own = isObject(node) ? lowerKeys(node) : {};
  const isField = typeof own.type === 'string' && 'key' in own;
  if ('values' in own && !isField && !('type' in own && !('id' in own || 'name' in own))) {
    return entriesOf(own.values, `${at}/values`);
  }
  if ('type' in own || ('key' in own && !isContainer(own.key))) return [[own, at]];
  return Object.entries(node).map(([key, entry]) => {
    const place = appendKey(at, key);
    if (!isObject(entry))
      throw new SchemaError(`Entry ${key} of the field list must be an object`, place);
    return [lowerKeys(entry), place];
  });
}

function choices({ values, key }: Loose, at: string): [values: unknown[], labels: unknown[]] {
  if (values != null && !isContainer(values)) {
    throw new SchemaError(`The "values" of "${key}" must be a list of options`, `${at}/values`);
  }
  const options = Object.values(values ?? []).map((option) =>
    isObject(option) ? lowerKeys(option) : { key: option },
  );
  const broken = options.findIndex((option) => (option.key ?? option.value) == null);
  if (broken >= 0)
    throw new SchemaError(`An option of "${key}" has no key`, `${at}/values/${broken}`);
  return [
    options.map((option) => option.key ?? option.value),
    options.map((option) => option.value ?? option.key),
  ];
}

function inputSchema(type: string, entry: Loose, at: string): Loose | undefined {
  const { keyname, value } = entry;
  const initial = value === '' || value === null ? undefined : value;
  const common = { title: keyname, 'ui:widget': type };
  switch (type) {
    case 'text':
    case 'textarea': {
      const text = initial === undefined ? undefined : display(initial as Json);
      return {
        ...common,
        type: 'string',
        default: text,
        'ui:placeholder': keyname,
        'ui:rows': 5,
        ...readAs(asText),
      };
    }
    case 'radio':
    case 'select':
      return { ...common, ...choiceOf(...choices(entry, at)), default: initial };
    case 'checkbox': {
      const set = setOf(...choices(entry, at));
      const ticked = initial === undefined ? undefined : asList(initial);
      return { ...common, ...set, default: ticked, 'ui:widget': 'checkboxes' };
    }
    case 'photo':
      return { ...common, type: 'string', 'ui:buttonText': initial };
    case 'gps': {
      const within = (limit: number): Loose => ({
        type: 'number',
        minimum: -limit,
        maximum: limit,
      });
      const properties = {
        latitude: within(90),
        longitude: within(180),
        accuracy: { type: 'number', minimum: 0 },
      };
      return {
        ...common,
        type: 'object',
        properties,
        required: ['latitude', 'longitude'],
        'ui:buttonText': initial,
      };
    }
  }
  return undefined;
}

export function convertFieldList(definition: unknown): Conversion {
  const entries = entriesOf(definition, '#');
  const fields = entries.flatMap(([entry, at]) => {
    const type = String(entry.type).trim().toLowerCase();
    const input = inputSchema(type, entry, at);
    const hasKey = entry.key != null && !isContainer(entry.key);
    if (input && !hasKey)
      throw new SchemaError(`The ${type} field "${entry.keyname ?? ''}" has no key`, at);
    const key = String(entry.key);
    // A read-only row is a field that nothing can write to, so it adds nothing to the value.
    const schema = input ?? {
      type: 'string',
      title: key,
      'ui:widget': 'static',
      'ui:text': entry.value,
    };
    return hasKey ? [{ key, type, schema, isInput: !!input }] : [];
  });
  if (entries.length && !fields.length && !entries.some(([entry]) => 'keyname' in entry)) {
    throw new SchemaError(
      'No entry of this list is a field with a "key", or a page with "properties"',
      '#',
    );
  }
  const firsts = new Map(
    fields.toReversed().flatMap((field) => (field.isInput ? [[field.key, field]] : [])),
  );
  const used = new Set(firsts.keys());
  const named = fields.map((field): [string, Loose] => {
    const { key, type, schema, isInput } = field;
    if (firsts.get(key) === field) return [key, schema];
    const stem = `${key}_${isInput ? type : 'row'}`;
    let name = stem;
    for (let count = 2; used.has(name); count++) name = `${stem}_${count}`;
    used.add(name);
    return [name, schema];
  });
  return { schema: objectOf(named) };
}
