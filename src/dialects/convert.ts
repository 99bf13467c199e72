import { isObject, type Loose, type Value } from '../schema/json.js';
import type { Conversion, Dialect } from './conversion.js';

export function convert(
  definition: unknown,
  _dialect?: Dialect | null,
  _value?: Value,
): Conversion {
  return { schema: definition };
}

export function convertHints(ui: unknown, _schema: unknown): Loose | undefined {
  return isObject(ui) ? ui : undefined;
}
