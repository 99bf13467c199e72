import type { Condition } from '../../hints/logic-hints.js';
import { memo } from '../../json/memo.js';
import { toKeys } from '../../json/pointer.js';
import { messageOf } from '../../json/schema-error.js';
import { asList, isObject, type Key } from '../../json/values.js';
import { compile } from '../../schema/compile.js';
import { matches } from '../../schema/match.js';
import type { Field } from '../tree/field.js';
import type { Watch } from './dependencies.js';

const compiled = memo((condition: { schema?: unknown }) => compile(condition.schema ?? true).root);

/** A path without a leading slash starts at the nearest row, or else at the root. */
function keysOf(path: string, field: Field): Key[] {
  const row = field.trail.findLast((above) => above.slot.role === 'row');
  return [...(row && !path.startsWith('/') ? row.keys : []), ...toKeys(path)];
}

function test(condition: Condition, field: Field, watch: Watch): boolean {
  if (typeof condition === 'function') return !!condition(watch.root);
  if (typeof condition !== 'object' || !isObject(condition)) return condition !== false;
  const holds = (part: Condition): boolean => test(part, field, watch);
  if (condition.all) return asList<Condition>(condition.all).every(holds);
  if (condition.any) return asList<Condition>(condition.any).some(holds);
  if (condition.not) return !holds(condition.not);
  const value = watch.read(keysOf(String(condition.path ?? ''), field));
  return value === undefined ? condition.ifAbsent === true : matches(compiled(condition), value);
}

/** Whether a condition holds. One that throws gives `ifFailed`, chosen so that no field is lost. */
export function conditionHolds(
  condition: Condition,
  field: Field,
  watch: Watch,
  ifFailed = true,
): boolean {
  try {
    return test(condition, field, watch);
  } catch (error) {
    console.warn(`<schema-form>: the condition for "${field.path}" failed: ${messageOf(error)}`);
    return ifFailed;
  }
}
