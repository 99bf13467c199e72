/** Finds the dialects of a definition, and has them convert it. JSON Schema and `ui` trees need none. */
import { isObject, type Loose, type Value } from '../json/values.js';
import { SchemaError } from '../json/schema-error.js';
import type { Conversion, Dialect } from './conversion.js';
import { dialects, type SchemaDialect } from './registry.js';

const JSON_SCHEMA = 'json-schema';

export function convert(
  definition: unknown,
  name: Dialect | null | undefined,
  value: Value,
): Conversion | Promise<Conversion> {
  const known = dialects.all.filter(
    (entry): entry is [string, SchemaDialect] => entry[1].input !== 'ui',
  );
  const isNamed = name && definition !== undefined;
  const found = known.find(([each, { detect }]) =>
    isNamed ? each === name : detect?.(definition),
  );
  if (found) return found[1].convert(definition, { value });
  if (isNamed && name !== JSON_SCHEMA) {
    const names = [JSON_SCHEMA, ...known.map(([each]) => each)];
    throw new SchemaError(`"${name}" is not one of ${names.join(', ')}`, 'dialect');
  }
  return { schema: definition };
}

export function convertHints(ui: unknown, schema: unknown): Loose | undefined | Promise<Loose> {
  if (ui == null) return undefined;
  for (const [, dialect] of dialects.all) {
    if (dialect.input === 'ui' && dialect.detect(ui)) return dialect.convert(ui, { schema });
  }
  if (!isObject(ui)) throw new SchemaError('The hints must be an object', 'ui');
  return ui;
}
