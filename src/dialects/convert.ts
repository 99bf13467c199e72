import { isObject, type Loose, type Value } from '../json/values.js';
import { SchemaError } from '../json/schema-error.js';
import type { Conversion, Dialect } from './conversion.js';
import { detect } from './detect.js';
import { convertFieldList } from './field-list.js';
import { convertFieldMap } from './field-map.js';
import { convertJsonForms, isJsonForms } from './json-forms.js';
import { convertTagMap } from './tag-map.js';

/** Without a definition, a field map is inferred from the value. */
export function convert(
  definition: unknown,
  dialect: Dialect | null | undefined,
  value: Value,
): Conversion {
  switch (definition === undefined ? 'field-map' : dialect || detect(definition)) {
    case 'json-schema':
      return { schema: definition };
    case 'field-list':
      return convertFieldList(definition);
    case 'tag-map':
      return convertTagMap(definition);
    case 'field-map':
      return convertFieldMap(definition, value);
  }
  throw new SchemaError(
    `"${dialect}" is not json-schema, field-list, tag-map or field-map`,
    'dialect',
  );
}

export function convertHints(ui: unknown, schema: unknown): Loose | undefined {
  if (ui == null) return undefined;
  if (!isObject(ui)) throw new SchemaError('The hints must be an object', 'ui');
  return isJsonForms(ui) ? convertJsonForms(ui, schema) : ui;
}
