import { compile } from '../../schema/compile.js';
import { asList, isObject, type Key, type Loose, type Value } from '../../json/values.js';
import { matches } from '../../schema/match.js';
import { memo } from '../../schema/node.js';
import { toKeys, valueAt } from '../../json/pointer.js';
import { messageOf } from '../../json/schema-error.js';
import type { Field } from '../tree/field.js';
import { Reading } from './reading.js';

const compiled = memo((condition: Loose) => compile(condition.schema ?? true).root);

/** A path without a leading slash starts at the nearest row, or else at the root. */
function keysOf(path: string, field: Field): Key[] {
  const row = field.trail.findLast((above) => above.slot.role === 'row');
  return [...(row && !path.startsWith('/') ? row.keys : []), ...toKeys(path)];
}

function test(condition: unknown, field: Field, document: Value): boolean {
  if (typeof condition === 'function') return !!condition(new Reading(document).root);
  if (!isObject(condition)) return condition !== false;
  const holds = (part: unknown): boolean => test(part, field, document);
  if (condition.all) return asList(condition.all).every(holds);
  if (condition.any) return asList(condition.any).some(holds);
  if (condition.not) return !holds(condition.not);
  const value = valueAt(document, keysOf(String(condition.path ?? ''), field));
  return value === undefined ? condition.ifAbsent === true : matches(compiled(condition), value);
}

/** Whether a `ui:showIf` or `ui:enableIf` holds. One that throws holds, so no field is lost. */
export function conditionHolds(condition: unknown, field: Field, document: Value): boolean {
  try {
    return test(condition, field, document);
  } catch (error) {
    console.warn(`<schema-form>: the condition for "${field.path}" failed: ${messageOf(error)}`);
    return true;
  }
}
