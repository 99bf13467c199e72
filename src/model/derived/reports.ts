import { toKeys } from '../../json/pointer.js';
import { equal, NONE } from '../../json/values.js';
import { nearestField, type Field, type Problem } from '../tree/field.js';
import type { Tree } from '../tree/tree.js';
import type { Report } from './validators.js';

/** Puts what validators and servers say on the fields that it is about. */
export class Reports {
  /** The fields that were last given a report, or marked as pending. */
  #marked = new Set<Field>();

  /** A report for a place that has no field goes to the nearest one above it. */
  place(tree: Tree, reports: Report[], pendingPaths: string[]): void {
    const fieldAt = (path: string): Field => nearestField(tree.root, toKeys(path));
    const byField = new Map<Field, Problem[]>();
    for (const { path, ...problem } of reports) {
      const field = fieldAt(path);
      const isLocked = field.trail.some((above) => above.derived.locked);
      if (isLocked && problem.keyword !== 'server') continue;
      if (!byField.has(field)) byField.set(field, []);
      byField.get(field)!.push(field.path === path ? problem : { ...problem, path });
    }
    const waiting = new Set(pendingPaths.map(fieldAt));
    const marked = new Set([...byField.keys(), ...waiting]);
    for (const field of [...this.#marked, ...marked]) {
      const now = { reports: byField.get(field) ?? NONE, pending: waiting.has(field) };
      const { reports = NONE, pending = false } = field.derived;
      if (equal(now, { reports, pending })) continue;
      field.setDerived(now);
      tree.refresh(field);
    }
    this.#marked = marked;
  }
}
