/** Brings the field tree in line with a value, touching only the fields that differ. */
import { apply } from '../../schema/apply.js';
import {
  childOf,
  equal,
  isContainer,
  isObject,
  NONE,
  sameItems,
  type Json,
  type Key,
  type Loose,
  type Value,
} from '../../json/values.js';
import { evaluates } from '../../schema/match.js';
import { Shape } from '../../schema/shape.js';
import { memoryOf, type Picks } from './branches.js';
import { withConsequences } from './consequences.js';
import { Field, mark, PATH, STATE, VALUE, type Changes, type Slot } from './field.js';
import { resolveHints } from './field-hints.js';
import { issuesOf } from './issues.js';
import { slotsOf } from './members.js';
import type { ExtraKeys } from '../document/options.js';
import { clearedValue, isEmptied } from './write.js';
import { withMember } from '../../json/members.js';

/** One walk over the tree, and the reason for it. */
export interface Pass {
  changes: Changes;
  rootHints: Loose;
  extraKeys: ExtraKeys;
  /** The fields with `ui:showIf` or `ui:enableIf`, which the walk adds to. */
  conditional: Set<Field>;
  /** The edited field and its ancestors. */
  trail: readonly Field[];
  /** An edit: what leaves the schema leaves the value, and branches hold. */
  prunes: boolean;
  /** Fields that appear get their defaults. */
  invents: boolean;
  /** The field whose branch the user has just picked. */
  picked?: Field;
  /** `false` when the edited field keeps its value, and only its schema changes. */
  replaces?: boolean;
  /** Replaces the branches that the fields hold to. */
  picks?: Picks;
  /** The value is the new baseline. */
  loads?: boolean;
  /** Revisits every field, after a change of schema, hints or options. */
  all?: boolean;
}

/** After this many rounds, conditions that keep undoing each other leave the value as it is. */
const MAX_ROUNDS = 200;

function sameSlot(left: Slot, right: Slot): boolean {
  return (
    left === right ||
    (left.role === right.role &&
      left.required === right.required &&
      left.demanded === right.demanded &&
      left.badName === right.badName &&
      sameItems(left.roots, right.roots) &&
      sameItems(left.uis, right.uis))
  );
}

/** Returns the value as it stands once all that follows from it has been applied. */
export function sync(field: Field, slot: Slot, given: Value, pass: Pass): Value {
  const isNew = !field.slot;
  const sameTerms = !isNew && !pass.all && sameSlot(field.slot, slot);
  const onTrail = pass.trail.includes(field);
  const isCurrent = given === field.value && (!pass.loads || given === field.loaded);
  // An issue may name the key, which a move or a rename has changed.
  const isMisnamed = field.issues.length && (pass.changes.get(field) ?? 0) & PATH;
  if (sameTerms && isCurrent && !onTrail && !isMisnamed) return given;

  const { value: previous, issues, children, showing } = field;
  const isTarget = field === pass.trail.at(-1);
  // What is put into a field as a whole is taken as it is, like a loaded value.
  const replaced = isTarget && pass.replaces !== false;
  const inner = replaced ? { ...pass, prunes: false, invents: false } : pass;
  const holds = replaced ? pass.prunes && !isContainer(given) : pass.prunes;
  const memory = memoryOf(field, pass.picked === field ? 'pick' : holds ? 'edit' : 'load');
  let bits = sameTerms ? VALUE : STATE;
  let value = given;
  let isCounted: boolean;
  field.slot = slot;
  if (pass.loads) field.loaded = given;
  if (pass.picks) field.picks = new Map(pass.picks.get(field.path));
  if (!isTarget && field.draft && given !== previous) field.draft = undefined;

  for (let round = 0; ; round++) {
    const applied = apply(slot.roots, value, memory);
    const before: Shape | undefined = field.shape;
    const reshaped = !before || !sameItems(before.nodes, applied.nodes);
    field.value = value;
    if (reshaped || !sameTerms) {
      bits |= STATE;
      if (reshaped) field.shape = new Shape(applied);
      field.choosers = applied.choosers;
      resolveHints(field, pass.rootHints);
      if (field.hints.showIf ?? field.hints.enableIf) pass.conditional.add(field);
    }
    const steady = sameTerms && !reshaped && !round;
    const quick = steady ? syncEditedMember(field, previous, pass) : undefined;
    const next =
      quick ?? syncMembers(field, reshaped && round < MAX_ROUNDS ? before : undefined, inner);
    if (next === value) {
      field.issues = issuesOf(field, value, applied.issues);
      isCounted = quick !== undefined && field.issues === issues;
      break;
    }
    value = next;
  }

  if (!isCounted) field.recount();
  if (isNew) return field.value;
  const presenceChanged = (previous == null) !== (value == null);
  if (children !== field.children || showing !== field.showing || presenceChanged) bits |= STATE;
  if (issues !== field.issues && !equal(issues, field.issues)) bits |= STATE;
  mark(pass.changes, field, bits);
  return field.value;
}

/** The usual key press: one member has changed, and the others cannot be affected. */
function syncEditedMember(field: Field, previous: Value, pass: Pass): Value {
  const { value, shape } = field;
  const child = pass.trail[pass.trail.indexOf(field) + 1];
  if (!pass.prunes || child?.parent !== field || !isContainer(value)) return undefined;
  // Editing one position of a tuple can add or drop others.
  const keepsFrame = Array.isArray(value)
    ? Array.isArray(previous) && value.length === previous.length
    : isObject(previous);
  if (!keepsFrame) return undefined;
  const member = childOf(value, child.key);
  const keepsKeys = (member === undefined) === (child.value === undefined);
  const isPlain = child.slot.role === 'listed' && !shape.has('propertyNames');
  if (!keepsKeys && !isPlain) return undefined;
  if (shape.has('unevaluatedProperties') || shape.has('unevaluatedItems')) return undefined;
  const { blocking, showing } = child;
  const synced = sync(child, child.slot, member, pass);
  field.blocking += child.blocking - blocking;
  field.showing += child.showing - showing;
  return withChild(field, value, child.key, member, synced);
}

function withChild(field: Field, value: Value, key: Key, before: Value, after: Value): Value {
  if (after === before || !isContainer(value)) return value;
  if (isObject(value)) return withMember(value, key as string, after, field.loaded);
  return value.with(key as number, after as Json);
}

function withoutExtraKeys(field: Field, slots: Map<Key, Slot>): Value {
  const { value, shape } = field;
  if (!isObject(value) || shape.values || shape.type !== 'object') return value;
  const stays = (key: string): boolean =>
    slots.has(key)
      ? slots.get(key)!.role !== 'forbidden'
      : shape.nodes.some((node) => node.unions && evaluates(node, value, key, true));
  if (Object.keys(value).every(stays)) return value;
  return Object.fromEntries(Object.entries(value).filter(([key]) => stays(key)));
}

/** `before` is the shape that the current children came from, if that has just changed. */
function syncMembers(field: Field, before: Shape | undefined, pass: Pass): Value {
  let { value } = field;
  const slots = slotsOf(field, pass.extraKeys);
  if (!slots) {
    field.children = NONE;
    if (field.byKey) field.byKey = undefined;
    return value;
  }
  if (before && isObject(value) && field.byKey && (pass.prunes || pass.invents)) {
    value = withConsequences(field, value, slots, before, pass);
  }
  if (pass.extraKeys === 'drop' && value === field.value) value = withoutExtraKeys(field, slots);

  const isArray = Array.isArray(value) || (value == null && field.shape.type === 'array');
  const sameKind = isArray !== !!field.byKey;
  const children: Field[] = [];
  const byKey = isArray ? undefined : new Map<Key, Field>();
  slots.forEach((slot, key) => {
    const member = childOf(value, key);
    if (member === undefined && slot.role !== 'listed' && slot.role !== 'position') return;
    let child = sameKind ? field.child(key) : undefined;
    if (!child) {
      const gone = field.away?.get(key);
      field.away?.delete(key);
      child = new Field(field, key);
      if (!isArray && !pass.loads) child.loaded = childOf(field.loaded, key);
      if (gone) child.inherit(gone);
    }
    children.push(child);
    byKey?.set(key, child);
    let synced = sync(child, slot, member, pass);
    const isSideEffect = pass.prunes && synced !== member && !pass.trail.includes(child);
    if (isSideEffect && isEmptied(child, pass.invents)) synced = clearedValue(child);
    value = withChild(field, value, key, member, synced);
  });
  if (!sameItems(children, field.children)) field.children = children;
  if (byKey || field.byKey) field.byKey = byKey;
  return value;
}
