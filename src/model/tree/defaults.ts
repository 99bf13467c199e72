import { apply, NO_MEMORY, type BranchMemory } from '../../schema/apply.js';
import { importValue } from '../../json/copy.js';
import { isEmptyObject, isObject, put, type JsonObject, type Value } from '../../json/values.js';
import { matches } from '../../schema/match.js';
import { flatten, memo, type SchemaNode, type Union } from '../../schema/node.js';
import { Shape } from '../../schema/shape.js';
import { isBounded } from '../../schema/size.js';
import { bestBranch, readUnion } from '../../schema/union.js';
import type { Field } from './field.js';

export interface Place {
  roots: readonly SchemaNode[];
  required: boolean;
  /** The key tells the branches of its object apart. */
  isTag?: boolean;
  /** The field that stands here, for the user's picks and for what the user has cleared. */
  field?: Field;
}

/** What the form may invent: every default, or only what the required members start with. */
export type Invent = 'defaults' | 'skeleton';

export function shapeFor(roots: readonly SchemaNode[], value?: Value): Shape {
  return new Shape(apply(roots, value, NO_MEMORY));
}

/** The shape of an array's rows, before they have a value. */
export const rowShape = memo((array: Shape): Shape => shapeFor(array.member(0)));

export function isTagOf(choosers: readonly { union: Union }[], key: string): boolean {
  return choosers.some(({ union }) => readUnion(union).tags.includes(key));
}

/** Holds each union to one branch, so that the defaults of two branches are never mixed. */
function stickyMemory(field: Field | undefined): BranchMemory {
  const chosen = new Map<Union, number>();
  const current = (union: Union): number | undefined => field?.picks?.get(union.id)?.index;
  return {
    current,
    choose(union, value) {
      if (!chosen.has(union)) {
        const index = current(union);
        const stays = field?.picks?.get(union.id)?.picked && union.branches[index!];
        chosen.set(union, stays ? index! : bestBranch(union, value, index));
      }
      return chosen.get(union)!;
    },
  };
}

/** Returns `value` with its gaps filled. For `undefined`, returns what the place starts with. */
export function withDefaults(place: Place, value: Value, invent: Invent): Value {
  /** The subschemas of the objects being filled, which is how recursion is noticed. */
  const ancestors: SchemaNode[] = [];
  let unboundedDepth = 0;
  let presets = 0;

  function visit(at: Place, given: Value): Value {
    const wasCleared = at.field?.edited && at.field.value === undefined;
    if (given === undefined) return wasCleared ? undefined : create(at);
    if (isObject(given)) return fillObject(at, given);
    if (!Array.isArray(given)) return given;
    const shape = shapeFor(at.roots, given);
    const rows = given.map((row, index) => {
      const field = at.field?.child(index);
      return visit({ roots: shape.member(index), required: true, field }, row)!;
    });
    return rows.some((row, index) => row !== given[index]) ? rows : given;
  }

  function create(at: Place): Value {
    const { roots, required } = at;
    const applied = apply(roots, undefined, stickyMemory(at.field));
    const shape = new Shape(applied);
    // The first branch of an optional field is on show, but nobody has chosen it.
    const unanswered = !required && applied.choosers.some(({ union }) => union.keyword !== 'type');
    const source = (unanswered ? shape.fixedNodes : shape.nodes).find(
      (node) => node.source.default !== undefined,
    )?.source;
    const recurs = roots.flatMap(flatten).some((node) => ancestors.includes(node));
    if (source && (required || invent === 'defaults')) {
      const preset = importValue(source.default)!;
      if (shapeFor(roots, preset).fits(preset)) {
        presets++;
        return isObject(preset) && !recurs && !shape.values ? fillObject(at, preset) : preset;
      }
    }
    // Generators leave a tag optional when it has a default, but the branch is lost without it.
    const isNeeded = required || (at.isTag && source);
    if (isNeeded && shape.values?.length === 1) {
      // A box that must be ticked, such as consent, is the user's to tick.
      return shape.values[0] === true && !at.isTag ? false : shape.values[0];
    }
    if (shape.values || unanswered) return undefined;
    if (shape.type === 'boolean') return required && !shape.nullable ? false : undefined;
    if (shape.type !== 'object' || recurs || (!required && invent === 'skeleton')) return undefined;

    const unbounded = isBounded(roots, false) ? 0 : 1;
    if (unbounded && unboundedDepth && !(required && isBounded(roots, true))) return undefined;
    const presetsBefore = presets;
    unboundedDepth += unbounded;
    const filled = fillObject(at, {});
    unboundedDepth -= unbounded;
    const stands = required || (presets > presetsBefore && roots.every((n) => matches(n, filled)));
    if (stands && !isEmptyObject(filled)) return filled;
    presets = presetsBefore;
    return undefined;
  }

  /** Goes on until nothing is added, since one default can switch on the fields of a `then`. */
  function fillObject(at: Place, given: JsonObject): JsonObject {
    const memory = stickyMemory(at.field);
    const seen = new Set<string>();
    let object = given;
    for (let before: JsonObject | undefined; before !== object;) {
      before = object;
      const applied = apply(at.roots, before, memory);
      const shape = new Shape(applied);
      if (shape.type !== 'object' || shape.values) break;
      const depth = ancestors.length;
      ancestors.push(...shape.fixedNodes);
      for (const key of [...shape.listed.keys(), ...Object.keys(given)]) {
        if (seen.has(key)) continue;
        const member = Object.hasOwn(given, key) ? given[key] : undefined;
        const roots = shape.listed.get(key) ?? shape.member(key);
        const required = shape.required.has(key);
        const isTag = isTagOf(applied.choosers, key);
        const filled = visit({ roots, required, isTag, field: at.field?.child(key) }, member);
        if (filled !== undefined) seen.add(key);
        if (filled === member) continue;
        if (object === before) object = { ...before };
        put(object, key, filled);
      }
      ancestors.length = depth;
      if (!shape.has('conditional')) break;
    }
    return object;
  }

  return value === undefined ? create(place) : visit(place, value);
}
