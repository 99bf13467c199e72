/** Stores the results of formulas, which land in many places at once. */
import { isEmptyObject, isObject, type Key, type Value } from '../../json/values.js';
import { matches } from '../../schema/match.js';
import type { Field } from './field.js';
import { clearedValue, withChildren } from './write.js';

/** An optional object comes into being for a result only if it is then valid, as for a default. */
function withResults(field: Field, members: [Key, Value][]): Value {
  const { value, slot, shape } = field;
  if (value != null) {
    const next = withChildren(field, value, members);
    const goes =
      isEmptyObject(next) && !slot.required && !field.needsValue && !field.choosers.length;
    return goes ? clearedValue(field) : next;
  }
  const created = shape.type === 'object' ? withChildren(field, {}, members) : undefined;
  if (!isObject(created) || isEmptyObject(created)) return value;
  return slot.required || slot.roots.every((root) => matches(root, created)) ? created : value;
}

/** Returns the document with these values in it, and the trail down to the field that holds them all. */
export function documentWithAll(root: Field, writes: Map<Field, Value>): [Value, Field[]] {
  const touched = new Map<Field, Set<Field>>();
  for (const field of writes.keys()) {
    for (let below = field; below.parent; below = below.parent) {
      if (!touched.has(below.parent)) touched.set(below.parent, new Set());
      touched.get(below.parent)!.add(below);
    }
  }
  const build = (field: Field): Value =>
    writes.has(field)
      ? writes.get(field)
      : withResults(
          field,
          [...touched.get(field)!].map((child) => [child.key, build(child)]),
        );

  const trail = [root];
  for (const field of trail) {
    const members = touched.get(field);
    if (members?.size === 1 && !writes.has(field)) trail.push(...members);
  }
  return [build(root), trail];
}
