import type { Issue } from '../../schema/assert.js';
import { equal, NONE, type Value } from '../../json/values.js';
import { ownIssues } from '../../schema/match.js';
import type { Field, Problem } from './field.js';

/** A loaded value that no control could have produced is marked at once. */
const MISFITS = /^(type|enum|const)$/;

/** Older formats write an empty field as `""`, `null` or `[]`, and a number as text. */
function asOlderFormat({ shape }: Field, value: Value): Value {
  if (value === '' || value === null || equal(value, [])) return undefined;
  const isNumberText = shape.type === 'number' && typeof value === 'string' && value.trim();
  return isNumberText && Number.isFinite(+value) ? +value : value;
}

/** What the schema finds wrong with this value of a field, apart from its members. */
export function issuesOf(
  field: Field,
  given: Value,
  unionIssues: readonly Issue[] = NONE,
): readonly Problem[] {
  const { slot, shape, key, hints } = field;
  const value = hints.blankIsEmpty ? asOlderFormat(field, given) : given;
  if (value === undefined) {
    return slot.demanded ? [{ keyword: 'required', params: { missingProperty: key } }] : NONE;
  }
  const found: Problem[] = [];
  for (const node of shape.nodes) {
    if (node.quiet) continue;
    if (node.never) {
      const keyword = typeof key === 'number' ? 'additionalItems' : 'additionalProperties';
      return [{ keyword, params: { additionalProperty: key }, instant: true }];
    }
    found.push(...ownIssues(node, value));
  }
  found.push(...unionIssues);
  const native = typeof hints.check === 'function' && hints.check(value);
  if (native) found.push(native);
  if (slot.badName) {
    found.push({ keyword: 'propertyNames', params: { propertyName: key }, instant: true });
  }
  if (!found.length) return NONE;
  const isLoaded = value === field.loaded && value !== false;
  return found
    .filter((issue, index) => found.findIndex((other) => equal(other, issue)) === index)
    .map((issue) =>
      isLoaded && MISFITS.test(issue.keyword) ? { ...issue, instant: true } : issue,
    );
}
