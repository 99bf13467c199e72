import { apply, NO_MEMORY, type BranchMemory } from '../../schema/apply.js';
import { importValue } from '../../json/copy.js';
import {
  isEmptyObject,
  isObject,
  put,
  type Json,
  type JsonObject,
  type Key,
  type Loose,
  type Value,
} from '../../json/values.js';
import { matches } from '../../schema/match.js';
import { memo } from '../../json/memo.js';
import { flatten, type SchemaNode, type Union } from '../../schema/node.js';
import { Shape } from '../../schema/shape.js';
import { isBounded } from '../../schema/size.js';
import { bestBranch, readUnion } from '../../schema/union.js';
import { blankFor } from './blanks.js';
import type { Field } from './field.js';
import { tagsOfBranch } from './tags.js';

export interface Place {
  roots: readonly SchemaNode[];
  required: boolean;
  /** The key tells the branches of its object apart. */
  isTag?: boolean;
  /** Its one value stands for the branch in use. */
  namesBranch?: boolean;
  /** The field that stands here, for the user's picks and for what the user has cleared. */
  field?: Field;
  /** The object that this is a member of, whose conditions may bring a default of their own. */
  owner?: Shape;
  key?: Key;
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
  const current = (union: Union): number | undefined => field?.memory.picks?.get(union.id)?.index;
  return {
    current,
    choose(union, value) {
      if (!chosen.has(union)) {
        const index = current(union);
        const stays = field?.memory.picks?.get(union.id)?.picked && union.branches[index!];
        chosen.set(union, stays ? index! : bestBranch(union, value, index));
      }
      return chosen.get(union)!;
    },
  };
}

const hasDefault = (node: SchemaNode): boolean => node.source.default !== undefined;

/** Key → the subschemas that the branches and conditions of an object give to that member. */
const conditionalMembers = memo((owner: Shape): Map<Key, SchemaNode[]> => {
  const members = new Map<Key, SchemaNode[]>();
  for (const { properties } of owner.nodes.slice(owner.fixedNodes.length)) {
    properties?.forEach((node, key) =>
      members.set(key, [...(members.get(key) ?? []), ...flatten(node)]),
    );
  }
  return members;
});

/** The subschema with a default that a branch or a condition of the owner gives to this member. */
function conditionalDefault({ owner, key }: Place): Loose | undefined {
  const parts = owner && conditionalMembers(owner).get(key!);
  // A tag follows from the choice that selected its branch, and must not overrule that choice.
  if (!parts || parts.some((part) => part.values?.length === 1)) return undefined;
  return parts.find(hasDefault)?.source;
}

/** Returns `value` with its gaps filled. For `undefined`, returns what the place starts with. */
export function withDefaults(place: Place, value: Value, invent: Invent = 'defaults'): Value {
  /** The subschemas of the objects being filled, which is how recursion is noticed. */
  const ancestors: SchemaNode[] = [];
  let unboundedDepth = 0;
  let presets = 0;

  function visit(at: Place, given: Value): Value {
    const wasCleared = at.field?.memory.edited && at.field.value === undefined;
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
    const source =
      conditionalDefault(at) ??
      (unanswered ? shape.fixedNodes : shape.nodes).find(hasDefault)?.source;
    const recurs = roots.flatMap(flatten).some((node) => ancestors.includes(node));
    if (source && (required || invent === 'defaults')) {
      const preset = importValue(source.default)!;
      if (shapeFor(roots, preset).fits(preset)) {
        presets++;
        return isObject(preset) && !recurs && !shape.values ? fillObject(at, preset) : preset;
      }
    }
    // Generators leave a tag optional when it has a default, but the branch is lost without it.
    const isNeeded = required || (at.isTag && source) || at.namesBranch;
    if (isNeeded && shape.values?.length === 1) {
      // A box that must be ticked, such as consent, is the user's to tick.
      return shape.values[0] === true && !at.isTag ? false : shape.values[0];
    }
    if (shape.values || unanswered) return undefined;
    if (shape.type === 'boolean') return required && !shape.nullable ? false : undefined;
    if (shape.type === 'array' && required && !recurs) return createTuple(shape);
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

  /** The leading positions of a tuple that start with something, if any of them has a default. */
  function createTuple(shape: Shape): Value {
    const presetsBefore = presets;
    const rows: Json[] = [];
    const depth = ancestors.length;
    ancestors.push(...shape.fixedNodes);
    while (rows.length < shape.tupleLength) {
      const required = rows.length < (shape.limit('minItems') ?? 0);
      const row = create({ roots: shape.member(rows.length), required });
      if (row === undefined) break;
      rows.push(row);
    }
    ancestors.length = depth;
    return presets > presetsBefore ? rows : undefined;
  }

  /** Goes on until nothing is added, since one default can switch on the fields of a `then`. */
  function fillObject(at: Place, given: JsonObject): JsonObject {
    const memory = stickyMemory(at.field);
    /** Key → the conditional defaults that it has been filled by. A member gets each only once. */
    const seen = new Map<string, unknown[]>();
    let object = given;
    for (let before: JsonObject | undefined; before !== object;) {
      before = object;
      const applied = apply(at.roots, before, memory);
      const shape = new Shape(applied);
      if (shape.type !== 'object' || shape.values) break;
      const depth = ancestors.length;
      ancestors.push(...shape.fixedNodes);
      for (const key of [...shape.listed.keys(), ...Object.keys(given)]) {
        const member = Object.hasOwn(given, key) ? given[key] : undefined;
        const preset = member === undefined && conditionalDefault({ ...at, owner: shape, key });
        const earlier = seen.get(key);
        if (earlier && (!preset || earlier.includes(preset))) continue;
        const roots = shape.listed.get(key) ?? shape.member(key);
        const required = shape.required.has(key);
        const isTag = isTagOf(applied.choosers, key);
        const namesBranch = isTag && applied.choosers.some((each) => tagsOfBranch(each).has(key));
        const field = at.field?.child(key);
        const filled = visit(
          { roots, required, isTag, namesBranch, field, owner: shape, key },
          member,
        );
        if (filled !== undefined) seen.set(key, [...(earlier ?? []), preset]);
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

/** What a row or an entry holds when it has just been added. */
export function newMember(roots: readonly SchemaNode[], invents: boolean): Json {
  const start = invents ? withDefaults({ roots, required: true }, undefined) : undefined;
  return start === undefined ? blankFor(shapeFor(roots)) : start;
}
