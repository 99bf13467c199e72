import type { Chooser } from '../../schema/apply.js';
import type { Issue } from '../../schema/assert.js';
import { NONE, type Json, type Key, type Loose, type Value } from '../../json/values.js';
import type { SchemaNode } from '../../schema/node.js';
import { appendKey } from '../../json/pointer.js';
import type { Shape } from '../../schema/shape.js';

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

export interface Problem extends Issue {
  /** Given by a rule or a server. Other problems are worded from their keyword. */
  message?: string;
  /** Shown without waiting for a blur or a submit. */
  instant?: boolean;
  /** Set when the problem is about a place below the field that has no field of its own. */
  path?: string;
}

/** Text in a control that the value alone would not reproduce, such as `1.50` or `-`. */
export interface Draft {
  text: string;
  /** Why the text gives no value. */
  problem?: Problem;
}

/** What changed about a field, as bits. A group need not redraw when only its value changes. */
export const VALUE = 1;
export const STATE = 2;
export const PATH = 4;
export type Changes = Map<Field, number>;

/** One place in the document. It lives as long as that place does, also when its row moves. */
export class Field {
  readonly parent: Field | undefined;
  key: Key;
  slot!: Slot;
  shape!: Shape;
  value: Value;
  /** The value at the last load or `markPristine`. */
  loaded: Value;
  hints!: Loose;
  /** The `ui` subtrees that apply now: those of the slot, its branches and its definitions. */
  uis: readonly Loose[] = NONE;
  choosers: readonly Chooser[] = NONE;
  children: readonly Field[] = NONE;

  /** What the schema finds wrong with this value, apart from its members. */
  issues: readonly Problem[] = NONE;
  /** From rules and from the server. */
  reports: readonly Problem[] = NONE;
  /** How many problems here and below block a submit, and how many are on show. */
  blocking = 0;
  showing = 0;

  // Declared only, since most fields never get these and a big form has many fields.
  declare byKey?: Map<Key, Field>;
  /** Members that an edit took out of the schema, with the values they had. */
  declare away?: Map<Key, Field>;
  /** Union id → the branch on show, and whether the user picked it. */
  declare picks?: Map<string, { index: number; picked: boolean }>;
  /** Union id and index → the value that the field had when the user left that branch. */
  declare stash?: Map<string, Value>;
  /** Values that no longer suited the field, the latest first. */
  declare aside?: Json[];
  /** Items of a list of choices that are no longer offered. */
  declare withdrawn?: Json[];
  declare draft?: Draft;
  /** Why the name typed for this entry was not taken. */
  declare renameProblem?: Problem;
  declare touched?: boolean;
  declare edited?: boolean;
  /** Has member fields even while it has no value. */
  declare open?: boolean;
  declare pending?: boolean;
  /** By `ui:showIf`, `ui:enableIf` and `setEditable`. */
  declare concealed?: boolean;
  declare switchedOff?: boolean;
  declare locked?: boolean;

  #path?: string;

  constructor(parent: Field | undefined, key: Key) {
    this.parent = parent;
    this.key = key;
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

  /** An absent object that has no member fields until it is opened. */
  get folded(): boolean {
    return this.shape.type === 'object' && this.value == null && !this.open;
  }

  /** Whether the fault lies in the key, rather than in the value. */
  get hasBadKey(): boolean {
    return !!(this.renameProblem ?? this.slot.badName) || this.slot.role === 'forbidden';
  }

  get hidden(): boolean {
    return !!(this.concealed || this.hints.hidden === true || this.hints.widget === 'hidden');
  }

  get disabled(): boolean {
    return !!(this.switchedOff || this.locked || this.#inherits('disabled', 'disabled'));
  }

  get readonly(): boolean {
    if (this.hints.readonly === undefined && this.shape.annotation('readOnly') === true)
      return true;
    return this.#inherits('readonly', 'readonly');
  }

  get hideError(): boolean {
    return this.#inherits('hideError', 'hideError');
  }

  #inherits(hint: string, state: 'disabled' | 'readonly' | 'hideError'): boolean {
    return !!(this.hints[hint] ?? this.parent?.[state]);
  }

  get problems(): readonly Problem[] {
    const { error } = this.hints;
    // The `error` of a field map, which its callbacks set and clear.
    if (error) return [{ keyword: 'custom', params: {}, message: String(error), instant: true }];
    const typed = this.draft?.problem;
    if (!typed && !this.renameProblem && !this.reports.length) return this.issues;
    const own = typed ? [typed] : [...this.issues, ...this.reports];
    return this.renameProblem ? [this.renameProblem, ...own] : own;
  }

  get shownProblems(): readonly Problem[] {
    const { problems } = this;
    // An absent group says nothing itself while its members say what is missing.
    if (this.value === undefined && this.children.some((child) => child.blocking)) {
      return this.reports;
    }
    return this.touched || !problems.length ? problems : problems.filter((each) => each.instant);
  }

  child(key: Key): Field | undefined {
    return this.byKey ? this.byKey.get(String(key)) : this.children[key as number];
  }

  /** Calls `visit` on this field and on everything below it. */
  walk(visit: (field: Field) => void): void {
    visit(this);
    for (const child of this.children) child.walk(visit);
  }

  /** Takes over what an earlier field of this place remembered. Without one, forgets it all. */
  inherit(earlier?: Field): void {
    const { away, stash, aside, withdrawn } = earlier ?? {};
    if (earlier) Object.assign(this, { picks: earlier.picks, edited: earlier.edited });
    if (earlier ?? this.away ?? this.stash ?? this.aside ?? this.withdrawn) {
      Object.assign(this, { away, stash, aside, withdrawn });
    }
  }

  moveTo(key: Key, changes: Changes): void {
    if (key === this.key) return;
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
