/** Maps of `{ label, tag, type, placeholder, options }`. */
import { isObject, type Loose } from '../json/values.js';
import { appendKey } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';
import { objectOf, type Conversion } from './conversion.js';
import { stringInput } from './input-types.js';
import { asChoice, asText, readAs } from './older-values.js';

function controlSchema(key: string, entry: Loose): Loose {
  const at = appendKey('#', key);
  const { tag, type, options = [] } = entry;
  const kind = String(tag).toLowerCase();
  // The older tool checked nothing, and stored a string whatever the type.
  if (kind === 'input')
    return { ...stringInput(type), format: undefined, 'ui:inputType': type, ...readAs(asText) };
  if (kind !== 'select' && kind !== 'radiogroup') {
    throw new SchemaError(
      `The tag of "${key}" must be Input, Select or RadioGroup, not ${tag}`,
      at,
    );
  }
  if (!Array.isArray(options ?? []))
    throw new SchemaError(`The options of "${key}" must be an array`, at);
  const pairs = ((options ?? []) as unknown[]).map((option, index) => {
    const { value, label } = isObject(option) ? option : ({ value: option } as Loose);
    if ((value ?? label) != null) return { value: value ?? label, label: label ?? value };
    throw new SchemaError(`An option of "${key}" has no value or label`, `${at}/options/${index}`);
  });
  return {
    'ui:choices': pairs.map(({ value }) => value),
    'ui:mapGet': asChoice(pairs.map(({ value }) => value)),
    enumNames: pairs.map(({ label }) => label),
    'ui:widget': kind === 'select' ? 'select' : 'radio',
  };
}

export function convertTagMap(definition: unknown): Conversion {
  if (!isObject(definition)) throw new SchemaError('A tag map must be an object', '#');
  const fields = Object.entries(definition).map(([key, entry]): [string, Loose] => {
    if (!isObject(entry))
      throw new SchemaError(`"${key}" must be an object with a tag`, appendKey('#', key));
    const { label, placeholder, mapGet, mapSet } = entry;
    const schema = {
      ...controlSchema(key, entry),
      title: label,
      'ui:options': { placeholder, mapSet },
    };
    // What a mapping stores is the page's own affair.
    return [
      key,
      mapGet ? { ...schema, 'ui:mapGet': mapGet, 'ui:judgeAs': () => undefined } : schema,
    ];
  });
  return { schema: objectOf(fields) };
}
