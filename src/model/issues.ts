import type { Issue } from '../schema/assert.js';
import { equal } from '../schema/json.js';
import { ownIssues } from '../schema/match.js';
import { NONE, type Field, type Problem } from './field.js';

/** A loaded value that no control could have produced is marked at once. */
const MISFITS = /^(type|enum|const)$/;

/** What the schema finds wrong with a field, apart from its members. */
export function issuesOf(field: Field, unionIssues: readonly Issue[]): readonly Problem[] {
  const { value, slot, shape, key } = field;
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
