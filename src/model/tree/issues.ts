import type { Hints } from '../../hints/hints.js';
import { equal, NONE, type Value } from '../../json/values.js';
import type { Issue } from '../../schema/assert.js';
import { ownIssues } from '../../schema/match.js';
import { flatten, type SchemaNode } from '../../schema/node.js';
import { isBlank } from './blanks.js';
import type { Field, Problem } from './field.js';

/** A loaded value that no control could have produced is marked at once. */
const MISFITS = /^(type|enum|const)$/;

/** The value that the schema is asked about, after `ui:judgeAs` and `ui:blankIsEmpty`. */
function judgedValue({ hints }: Field, stored: Value, judgeAs: Hints['judgeAs']): Value {
  if (stored === undefined || (hints.blankIsEmpty && isBlank(stored))) return undefined;
  if (!judgeAs) return stored;
  const value = judgeAs(stored);
  return hints.blankIsEmpty && isBlank(value) ? undefined : value;
}

/** Whether this is an object with members, and none that the user could give. */
function isAllReadOnly({ shape }: Field): boolean {
  if (shape.type !== 'object' || shape.isMap || !shape.listed.size) return false;
  const isReadOnly = (roots: SchemaNode[]): boolean =>
    roots.flatMap(flatten).some(({ source }) => source.readOnly === true);
  return [...shape.listed.values()].every(isReadOnly);
}

/** What the schema finds wrong with this value of a field, apart from its members. */
export function issuesOf(
  field: Field,
  given: Value,
  unionIssues: readonly Issue[] = NONE,
  judgeAs = field.hints.judgeAs,
): readonly Problem[] {
  const { slot, shape, key, hints } = field;
  const value = judgedValue(field, given, judgeAs);
  if (value === undefined) {
    const isMissing = slot.demanded && !field.isSupplied && !isAllReadOnly(field);
    return isMissing ? [{ keyword: 'required', params: { missingProperty: key } }] : NONE;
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
  const own = hints.check?.(value);
  if (own) found.push(own);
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
