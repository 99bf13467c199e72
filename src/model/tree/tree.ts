import type { Hints } from '../../hints/hints.js';
import { toKeys } from '../../json/pointer.js';
import type { Key, Loose, Value } from '../../json/values.js';
import type { SchemaNode } from '../../schema/node.js';
import type { HintsFor } from './field-hints.js';
import { Field, mark, nearestField, STATE, type Changes } from './field.js';
import type { ExtraKeys } from './members.js';
import type { Pass } from './pass.js';
import { sync, type Walk } from './sync.js';

/** What a tree is built from. */
export interface Blueprint {
  node: SchemaNode;
  /** The `ui` trees, strongest first. */
  uis: Loose[];
  rootHints: Hints;
}

/** The fields of one form, and which of them have changed since the views were last told. */
export class Tree<Definition extends Blueprint = Blueprint> implements Walk {
  readonly root = new Field(undefined, '');
  definition: Definition;
  extraKeys: ExtraKeys = 'keep';
  hintsFor: HintsFor | null | undefined;
  changes: Changes = new Map();
  readonly rehinted = new Set<Field>();
  /** Rows and entries whose key has changed. `Derived` empties this and `rehinted`. */
  readonly moved: Field[] = [];

  constructor(definition: Definition) {
    this.definition = definition;
  }

  get rootHints(): Hints {
    return this.definition.rootHints;
  }

  /** Whether there has been any `sync` yet. */
  get isBuilt(): boolean {
    return !!this.root.slot;
  }

  sync(value: Value, pass: Pass): Value {
    const { node, uis } = this.definition;
    const slot = { role: 'root', roots: [node], uis, required: true, demanded: false } as const;
    return sync(this.root, slot, value, pass, this);
  }

  /** The field at a pointer, if there is one. */
  find(path: string): Field | undefined {
    const keys = toKeys(path);
    const field = nearestField(this.root, keys);
    return field.keys.length === keys.length ? field : undefined;
  }

  holds(field: Field): boolean {
    const { parent } = field;
    return parent ? parent.child(field.key) === field && this.holds(parent) : field === this.root;
  }

  /** Gives a row another index, or an entry another name. */
  move(field: Field, key: Key): void {
    if (key === field.key) return;
    field.moveTo(key, this.changes);
    this.moved.push(field);
  }

  /** Call after changing what a field shows, other than through `sync`. */
  refresh(field: Field): void {
    this.#recount(field, () => field.recount());
  }

  /** Like `refresh`, for a field and everything in it. `change` tells whether it made a difference. */
  refreshAll(field: Field, change = (_each: Field) => true): void {
    const visit = (each: Field): void => {
      if (change(each)) mark(this.changes, each, STATE);
      each.children.forEach(visit);
      each.recount();
    };
    this.#recount(field, () => visit(field));
  }

  /** Hands the difference in a field's counts up the tree, so that no long list is added up again. */
  #recount(field: Field, count: () => void): void {
    let { blocking, showing } = field;
    count();
    mark(this.changes, field, STATE);
    if (!this.holds(field)) return;
    for (let below = field; below.parent; below = below.parent) {
      const above = below.parent;
      const [moreBlocking, moreShowing] = [below.blocking - blocking, below.showing - showing];
      ({ blocking, showing } = above);
      above.blocking += moreBlocking;
      above.showing += moreShowing;
      // What an absent group shows depends on its members.
      if (above.value === undefined) above.recount();
      if (above.showing !== showing) mark(this.changes, above, STATE);
    }
  }
}
