import { toKeys } from '../../json/pointer.js';
import { equal, NONE, type Value } from '../../json/values.js';
import { conditionHolds } from '../derived/conditions.js';
import type { Definition } from '../document/definition.js';
import { Field, mark, nearestField, STATE, type Changes, type Problem } from './field.js';
import type { ExtraKeys } from '../document/options.js';
import type { Report } from '../derived/rules.js';
import { sync, type Pass } from './sync.js';

export type Reason = Partial<Omit<Pass, 'changes' | 'rootHints' | 'extraKeys' | 'conditional'>>;

/** The fields of one form, and which of them have changed since the views were last told. */
export class Tree {
  readonly root = new Field(undefined, '');
  definition!: Definition;
  extraKeys: ExtraKeys = 'keep';
  changes: Changes = new Map();
  readonly #conditional = new Set<Field>();
  #reported = new Set<Field>();
  #pending = new Set<Field>();

  sync(value: Value, reason: Reason): Value {
    const { node, uis, rootHints } = this.definition;
    const slot = { role: 'root', roots: [node], uis, required: true, demanded: false } as const;
    return sync(this.root, slot, value, {
      changes: this.changes,
      rootHints,
      extraKeys: this.extraKeys,
      conditional: this.#conditional,
      trail: NONE,
      prunes: false,
      invents: false,
      ...reason,
    });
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

  /** Call after changing what a field shows, other than through `sync`. */
  refresh(field: Field): void {
    for (const above of field.trail.reverse()) {
      const { showing } = above;
      above.recount();
      if (above === field || above.showing !== showing) mark(this.changes, above, STATE);
    }
  }

  /** Like `refresh`, for a field and everything in it. `change` tells whether it made a difference. */
  refreshAll(field: Field, change = (_each: Field) => true): void {
    const visit = (each: Field): void => {
      if (change(each)) mark(this.changes, each, STATE);
      each.children.forEach(visit);
      each.recount();
    };
    visit(field);
    this.refresh(field);
  }

  /** Applies `ui:showIf` and `ui:enableIf`. */
  applyConditions(): void {
    for (const field of this.#conditional) {
      const { showIf, enableIf } = field.hints;
      const concealed = !conditionHolds(showIf, field, this.root.value);
      const switchedOff = !conditionHolds(enableIf, field, this.root.value);
      if (concealed !== !!field.concealed || switchedOff !== !!field.switchedOff) {
        this.refreshAll(Object.assign(field, { concealed, switchedOff }));
        if (field.parent) mark(this.changes, field.parent, STATE);
      }
      if (!(showIf ?? enableIf) || !this.holds(field)) this.#conditional.delete(field);
    }
  }

  /** Puts each report on its field, or on the nearest one above it. */
  place(reports: Report[], pendingPaths: string[]): void {
    const byField = new Map<Field, Problem[]>();
    for (const { path, ...problem } of reports) {
      const field = nearestField(this.root, toKeys(path));
      if (problem.keyword !== 'server' && field.trail.some((above) => above.locked)) continue;
      if (!byField.has(field)) byField.set(field, []);
      byField.get(field)!.push(field.path === path ? problem : { ...problem, path });
    }
    const pending = new Set(pendingPaths.map((path) => nearestField(this.root, toKeys(path))));
    for (const field of [...this.#reported, ...this.#pending, ...byField.keys(), ...pending]) {
      const now = byField.get(field) ?? NONE;
      if (equal(now, field.reports) && pending.has(field) === !!field.pending) continue;
      this.refresh(Object.assign(field, { reports: now, pending: pending.has(field) }));
    }
    this.#reported = new Set(byField.keys());
    this.#pending = pending;
  }
}
