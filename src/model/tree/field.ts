import type { Hints } from '../../hints/hints.js';
import { appendKey } from '../../json/pointer.js';
import { NONE, type Key, type Loose, type Value } from '../../json/values.js';
import type { Chooser } from '../../schema/apply.js';
import type { SchemaNode } from '../../schema/node.js';
import type { Shape } from '../../schema/shape.js';
import { isBlank } from './blanks.js';
import type { DerivedState, EditMemory, Problem, ScreenState } from './field-state.js';
import { tagsOfBranch } from './tags.js';

export type { Draft, Problem } from './field-state.js';

/**
 * Why a field exists: the schema lists its key, it is an entry of a map, a key that is not allowed,
 * a row of an array, or a fixed position of a tuple.
 */
export type Role = 'root' | 'listed' | 'entry' | 'forbidden' | 'row' | 'position';

/** Everything that a parent decides about a member. */
export interface Slot {
  role: Role;
  roots: readonly SchemaNode[];
  /** The `ui` subtrees for this place, strongest first. */
  uis: readonly Loose[];
  required: boolean;
  /** Whether being absent is an error. It is not inside an optional object that is absent too. */
  demanded: boolean;
  /** The key fails `propertyNames`. */
  badName?: boolean;
}

/** What changed about a field, as bits. A group need not redraw when only its value changes. */
export const VALUE = 1;
export const STATE = 2;
export const PATH = 4;
export type Changes = Map<Field, number>;

const NOTHING = {};

/** One place in the document. It lives as long as that place does, also when its row moves. */
export class Field {
  readonly parent: Field | undefined;
  key: Key;
  value: Value;
  /** The value at the last load or `markPristine`. */
  loaded: Value;
  children: readonly Field[] = NONE;
  /** The children of an object. */
  byKey: Map<Key, Field> | undefined;

  // What the schema and the hints say of this value. Only `sync` writes these.
  slot!: Slot;
  shape!: Shape;
  hints!: Hints;
  /** The `ui` subtrees that apply now: those of the slot, its branches and its definitions. */
  uis: readonly Loose[] = NONE;
  choosers: readonly Chooser[] = NONE;
  /** What the schema finds wrong with this value, apart from its members. */
  issues: readonly Problem[] = NONE;

  memory: EditMemory<Field> = NOTHING;
  screen: ScreenState = NOTHING;
  derived: DerivedState = NOTHING;

  /** How many problems here and below block a submit, and how many are on show. */
  blocking = 0;
  showing = 0;

  #path?: string;

  constructor(parent: Field | undefined, key: Key) {
    this.parent = parent;
    this.key = key;
  }

  remember(part: EditMemory<Field>): void {
    this.memory = { ...this.memory, ...part };
  }

  setScreen(part: ScreenState): void {
    this.screen = { ...this.screen, ...part };
  }

  setDerived(part: DerivedState): void {
    this.derived = { ...this.derived, ...part };
  }

  /** Keeps the branches on show, and which fields the user has been at. */
  forgetEdits(): void {
    const { picks, edited } = this.memory;
    if (this.memory !== NOTHING) this.memory = { picks, edited };
  }

  forgetAll(): void {
    this.memory = NOTHING;
    this.screen = this.screen.open ? { open: true } : NOTHING;
  }

  /** Whether the user has entered anything here or below. */
  get hasEdits(): boolean {
    return !!this.memory.edited || this.children.some((child) => child.hasEdits);
  }

  get path(): string {
    return (this.#path ??= this.parent ? appendKey(this.parent.path, this.key) : '');
  }

  /** This field and its ancestors, from the root down. */
  get trail(): Field[] {
    return this.parent ? [...this.parent.trail, this] : [this];
  }

  get keys(): Key[] {
    return this.parent ? [...this.parent.keys, this.key] : [];
  }

  /** Rows, entries and the root cannot be absent, so clearing one leaves a blank. */
  get needsValue(): boolean {
    return this.slot.role !== 'listed' && this.slot.role !== 'position';
  }

  /** Whether the user must answer. Nothing is asked inside an optional object that is absent. */
  get required(): boolean {
    const { parent } = this;
    if (this.derived.demanded) return true;
    if (!this.slot.required || this.isSupplied) return false;
    return !parent || parent.value != null || (parent.value === undefined && parent.required);
  }

  get isReadOnlyInSchema(): boolean {
    return this.hints.readonly !== false && this.shape.annotation('readOnly') === true;
  }

  /** Whether a server or a formula gives the value, so that it cannot be asked of the user. */
  get isSupplied(): boolean {
    if (this.hints.compute || this.isReadOnlyInSchema) return true;
    return this.hints.readonly !== false && !!this.parent?.isSupplied;
  }

  /**
   * A union with no value, whose chooser therefore names no branch. Picking a plain type leaves
   * nothing to store until something is typed, and a required one always has its box on show.
   */
  get isUnchosen(): boolean {
    const [first] = this.choosers;
    if (!first || this.value !== undefined || this.needsValue) return false;
    if (this.shape.type === 'object') return true;
    return !this.slot.required && !this.memory.picks?.get(first.union.id)?.picked;
  }

  /** Holds the tag that its object's chooser already stands for, so it needs no control. */
  get isBranchTag(): boolean {
    const { parent, key, value } = this;
    if (!parent?.choosers.length || value === undefined || this.problems.length) return false;
    return parent.choosers.some((chooser) => tagsOfBranch(chooser).get(key as string) === value);
  }

  /** An absent object that has no member fields until it is opened. */
  get folded(): boolean {
    return (
      this.shape.type === 'object' && this.value == null && !this.screen.open && !this.isUnchosen
    );
  }

  /** Whether the fault lies in the key, rather than in the value. */
  get hasBadKey(): boolean {
    return !!(this.screen.renameProblem ?? this.slot.badName) || this.slot.role === 'forbidden';
  }

  get hidden(): boolean {
    return !!(this.derived.concealed || this.hints.hidden || this.hints.widget === 'hidden');
  }

  /** Whether this field, or a group around it, is hidden. */
  get outOfSight(): boolean {
    return this.hidden || !!this.parent?.outOfSight;
  }

  get disabled(): boolean {
    const { switchedOff, locked } = this.derived;
    return !!(switchedOff || locked || this.#inherits('disabled'));
  }

  get readonly(): boolean {
    const isOwn = this.hints.compute || this.derived.frozen || this.isReadOnlyInSchema;
    return !!isOwn || this.#inherits('readonly');
  }

  get hideError(): boolean {
    return this.#inherits('hideError');
  }

  #inherits(state: 'disabled' | 'readonly' | 'hideError'): boolean {
    return !!(this.hints[state] ?? this.parent?.[state]);
  }

  get problems(): readonly Problem[] {
    const { hints, screen, derived, issues } = this;
    if (hints.error)
      return [{ keyword: 'custom', params: {}, message: hints.error, instant: true }];
    if (screen === NOTHING && derived === NOTHING) return issues;
    // Nobody can correct text that they cannot reach, and it is not in the value.
    const isReachable = !!screen.draft?.problem && !this.outOfSight && !this.disabled;
    const own = isReachable ? [screen.draft!.problem!] : this.#withDerived(issues);
    return screen.renameProblem ? [screen.renameProblem, ...own] : own;
  }

  #withDerived(issues: readonly Problem[]): readonly Problem[] {
    const { demanded, failures = NONE, reports = NONE } = this.derived;
    const isMissing = demanded && isBlank(this.value) && !issues.length;
    if (!isMissing && !failures.length && !reports.length) return issues;
    const missing = { keyword: 'required', params: { missingProperty: this.key } };
    const ruled = this.outOfSight ? NONE : isMissing ? [missing] : failures;
    return [...issues, ...ruled, ...reports];
  }

  get shownProblems(): readonly Problem[] {
    const { problems } = this;
    // An absent group says nothing itself while its members say what is missing.
    if (this.value === undefined && this.children.some((child) => child.blocking)) {
      return this.derived.reports ?? NONE;
    }
    return this.screen.touched || !problems.length
      ? problems
      : problems.filter((each) => each.instant);
  }

  child(key: Key): Field | undefined {
    return this.byKey ? this.byKey.get(String(key)) : this.children[key as number];
  }

  /** Calls `visit` on this field and on everything below it. */
  walk(visit: (field: Field) => void): void {
    visit(this);
    for (const child of this.children) child.walk(visit);
  }

  moveTo(key: Key, changes: Changes): void {
    this.key = key;
    this.walk((field) => {
      field.#path = undefined;
      mark(changes, field, PATH);
    });
    mark(changes, this, STATE);
  }

  /** Adds up `blocking` and `showing`. The counts of the children must be current. */
  recount(): void {
    let blocking = 0;
    let showing = 0;
    const { problems } = this;
    if (problems.length) {
      blocking = problems.filter((problem) => problem.keyword !== 'server').length;
      showing = this.shownProblems.length;
    }
    for (const child of this.children) {
      blocking += child.blocking;
      showing += child.showing;
    }
    this.blocking = blocking;
    this.showing = showing;
  }
}

export function mark(changes: Changes, field: Field, bits: number): void {
  changes.set(field, (changes.get(field) ?? 0) | bits);
}

/** The field at `keys`, or the nearest one above it that exists. */
export function nearestField(root: Field, keys: readonly Key[]): Field {
  let field = root;
  for (const key of keys) {
    const child = field.child(key);
    if (!(child instanceof Field)) break;
    field = child;
  }
  return field;
}
