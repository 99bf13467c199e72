import type { Condition } from '../../hints/logic-hints.js';
import { memo } from '../../json/memo.js';
import { toKeys } from '../../json/pointer.js';
import { messageOf } from '../../json/schema-error.js';
import { asList, isObject, type Key } from '../../json/values.js';
import { compile } from '../../schema/compile.js';
import { matches } from '../../schema/match.js';
import type { Field } from '../tree/field.js';
import type { Watch } from './dependencies.js';
import type { FormulaEngine } from './formula-engine.js';

/** What a hint is worked out with. */
export interface Reader {
  field: Field;
  watch: Watch;
  formulas: FormulaEngine;
}

const compiled = memo((condition: { schema?: unknown }) => compile(condition.schema ?? true).root);

const rowOf = (field: Field): Field | undefined =>
  field.trail.findLast((above) => above.slot.role === 'row');

/** Each leading `../` goes up from the field. Otherwise a relative path starts at the nearest row. */
function keysOf(path: string, field: Field): Key[] {
  const [, ups, rest] = /^((?:\.\.\/)*)(.*)$/s.exec(path)!;
  if (ups) return [...field.keys.slice(0, -ups.length / 3), ...toKeys(rest!)];
  return [...((!path.startsWith('/') && rowOf(field)?.keys) || []), ...toKeys(path)];
}

function test(condition: Condition, reader: Reader): boolean {
  const { field, watch, formulas } = reader;
  if (typeof condition === 'string') return !!formulas.result(condition, 'condition', field, watch);
  if (typeof condition === 'function')
    return !!condition(watch.root, { row: rowOf(field)?.path ?? '' });
  if (typeof condition !== 'object' || !isObject(condition)) return condition !== false;
  const holds = (part: Condition): boolean => test(part, reader);
  if (condition.all) return asList<Condition>(condition.all).every(holds);
  if (condition.any) return asList<Condition>(condition.any).some(holds);
  if (condition.not) return !holds(condition.not);
  const value = watch.read(keysOf(String(condition.path ?? ''), field));
  return value === undefined ? condition.ifAbsent === true : matches(compiled(condition), value);
}

/** Whether a condition holds. One that throws gives `ifFailed`, chosen so that no field is lost. */
export function conditionHolds(condition: Condition, reader: Reader, ifFailed = true): boolean {
  try {
    return test(condition, reader);
  } catch (error) {
    console.warn(
      `<schema-form>: the condition for "${reader.field.path}" failed: ${messageOf(error)}`,
    );
    return ifFailed;
  }
}
