import type { Json, Value } from '../../json/values.js';
import type { Shape } from '../../schema/shape.js';

/** What stands in a row or entry that nobody has filled in. A number or a choice has only `null`. */
export function blankFor({ type, values }: Shape): Json {
  if (values) return values.length === 1 ? values[0]! : null;
  const blanks: Record<string, Json> = { string: '', boolean: false, object: {}, array: [] };
  return blanks[type] ?? null;
}

/** Whether a control that holds this looks empty. */
export function isBlank(value: Value): boolean {
  return value == null || value === '' || (Array.isArray(value) && !value.length);
}
