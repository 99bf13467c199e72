/** Brings the field tree in line with a value, touching only the fields that differ. */
import { NO_HINTS, type Hints } from '../../hints/hints.js';
import {
  childOf,
  equal,
  isContainer,
  isObject,
  NONE,
  sameItems,
  type Key,
  type Value,
} from '../../json/values.js';
import { apply } from '../../schema/apply.js';
import { Shape } from '../../schema/shape.js';
import { branchMemory, type Hold } from './branches.js';
import { withConsequences } from './consequences.js';
import { resolveHints, type HintsFor } from './field-hints.js';
import { Field, mark, PATH, STATE, VALUE, type Changes, type Slot } from './field.js';
import { issuesOf } from './issues.js';
import { slotsOf, withoutExtraKeys, type ExtraKeys } from './members.js';
import { invents, revisitsAll, trailOf, type Pass } from './pass.js';
import { clearedValue, isEmptied, withChildren } from './write.js';

/** What a walk reads from the tree as a whole, and where it notes what it did. */
export interface Walk {
  readonly rootHints: Hints;
  readonly hintsFor: HintsFor | null | undefined;
  readonly extraKeys: ExtraKeys;
  readonly changes: Changes;
  /** The fields that have been given hints, or had them taken away. */
  readonly rehinted: Set<Field>;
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

function holdOf(field: Field, pass: Pass, isTakenWhole: boolean, value: Value): Hold {
  if (pass.kind !== 'edit') return 'load';
  if (pass.picked === field) return 'pick';
  return isTakenWhole && isContainer(value) ? 'load' : 'edit';
}

/** Returns the value as it stands once all that follows from it has been applied. */
export function sync(field: Field, slot: Slot, given: Value, pass: Pass, walk: Walk): Value {
  const isNew = !field.slot;
  const trail = trailOf(pass);
  const sameTerms = !isNew && !revisitsAll(pass) && sameSlot(field.slot, slot);
  const isCurrent = given === field.value && (pass.kind !== 'load' || given === field.loaded);
  // An issue may name the key, which a move or a rename has changed.
  const isMisnamed = field.issues.length && (walk.changes.get(field) ?? 0) & PATH;
  if (sameTerms && isCurrent && !isMisnamed && !trail.includes(field)) return given;

  const { value: previous, issues, children, showing } = field;
  const isTarget = field === trail.at(-1);
  const isTakenWhole = isTarget && pass.kind === 'edit' && pass.changes === 'whole';
  const inner: Pass = isTakenWhole ? { kind: 'follow' } : pass;
  const memory = branchMemory(field, holdOf(field, pass, isTakenWhole, given));
  let bits = sameTerms ? VALUE : STATE;
  let value = given;
  let isCounted: boolean;
  field.slot = slot;
  if (pass.kind === 'load') field.loaded = given;
  if (pass.kind === 'travel' && pass.picks) field.remember({ picks: pass.picks.get(field.path) });
  if (!isTarget && field.screen.draft && given !== previous) field.setScreen({ draft: undefined });

  // Consequences change the value, which may switch other subschemas on and off in turn.
  for (let round = 0; ; round++) {
    const applied = apply(slot.roots, value, memory);
    const before: Shape | undefined = field.shape;
    const reshaped = !before || !sameItems(before.nodes, applied.nodes);
    field.value = value;
    if (reshaped || !sameTerms) {
      bits |= STATE;
      if (reshaped) field.shape = new Shape(applied);
      field.choosers = applied.choosers;
      rehint(field, walk);
    }
    const steady = sameTerms && !reshaped && !round;
    const quick = steady ? syncOneMember(field, previous, pass, walk) : undefined;
    const former = reshaped && round < MAX_ROUNDS ? before : undefined;
    const next = quick ?? syncMembers(field, former, inner, walk);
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
  mark(walk.changes, field, bits);
  return field.value;
}

function rehint(field: Field, walk: Walk): void {
  const before: Hints | undefined = field.hints;
  resolveHints(field, walk.rootHints, walk.hintsFor);
  if (field.hints !== (before ?? NO_HINTS)) walk.rehinted.add(field);
}

/** The usual key press: one member has changed, and the others cannot be affected. */
function syncOneMember(field: Field, previous: Value, pass: Pass, walk: Walk): Value {
  const { value, shape } = field;
  const trail = trailOf(pass);
  const child = trail[trail.indexOf(field) + 1];
  if (child?.parent !== field || !isContainer(value)) return undefined;
  if (pass.kind !== 'edit' && value !== previous) return undefined;
  // Editing one position of a tuple can add or drop others.
  const keepsFrame = Array.isArray(value)
    ? Array.isArray(previous) && value.length === previous.length
    : isObject(previous);
  if (!keepsFrame || field.child(child.key) !== child) return undefined;
  const member = childOf(value, child.key);
  const keepsKeys = (member === undefined) === (child.value === undefined);
  const isPlain = child.slot.role === 'listed' && !shape.has('propertyNames');
  if (!keepsKeys && !isPlain) return undefined;
  if (shape.has('unevaluatedProperties') || shape.has('unevaluatedItems')) return undefined;
  const { blocking, showing } = child;
  const synced = sync(child, child.slot, member, pass, walk);
  field.blocking += child.blocking - blocking;
  field.showing += child.showing - showing;
  return synced === member ? value : withChildren(field, value, [[child.key, synced]]);
}

/** A field for a member that had none. One that an edit once took away hands on its memory. */
function newChild(parent: Field, key: Key, pass: Pass): Field {
  const child = new Field(parent, key);
  const { away } = parent.memory;
  if (typeof key === 'string' && pass.kind !== 'load') child.loaded = childOf(parent.loaded, key);
  child.memory = away?.get(key)?.memory ?? child.memory;
  away?.delete(key);
  return child;
}

/** `before` is the shape that the current children came from, if that has just changed. */
function syncMembers(field: Field, before: Shape | undefined, pass: Pass, walk: Walk): Value {
  let { value } = field;
  const slots = slotsOf(field, walk.extraKeys);
  if (!slots) {
    field.children = NONE;
    field.byKey = undefined;
    return value;
  }
  if (before && isObject(value) && field.byKey && (pass.kind === 'edit' || invents(pass))) {
    value = withConsequences({ field, slots, before, pass }, value);
  }
  if (walk.extraKeys === 'drop' && value === field.value) value = withoutExtraKeys(field, slots);

  const isArray = Array.isArray(value) || (value == null && field.shape.type === 'array');
  const sameKind = isArray !== !!field.byKey;
  const children: Field[] = [];
  const byKey = isArray ? undefined : new Map<Key, Field>();
  const revised: [Key, Value][] = [];
  slots.forEach((slot, key) => {
    const member = childOf(value, key);
    if (member === undefined && slot.role !== 'listed' && slot.role !== 'position') return;
    const child = (sameKind && field.child(key)) || newChild(field, key, pass);
    children.push(child);
    byKey?.set(key, child);
    const synced = sync(child, slot, member, pass, walk);
    if (synced === member) return;
    const isSideEffect = pass.kind === 'edit' && !pass.trail.includes(child);
    const goes = isSideEffect && isEmptied(child, pass.invents);
    revised.push([key, goes ? clearedValue(child) : synced]);
  });
  if (!sameItems(children, field.children)) field.children = children;
  field.byKey = byKey;
  return withChildren(field, value, revised);
}
