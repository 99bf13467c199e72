import type { Hints } from '../../hints/hints.js';
import { equal } from '../../json/values.js';
import { mark, STATE, type Field } from '../tree/field.js';
import type { Tree } from '../tree/tree.js';
import type { Dependencies, Watch } from './dependencies.js';
import { DERIVATIONS, type Derivation } from './derivations.js';
import type { FormulaEngine } from './formula-engine.js';

/** One hint on one field. */
interface Job {
  derivation: Derivation;
  field: Field;
  hints: Hints;
  watch?: Watch;
}

/** Keeps the outcome of each `Derivation` current, by running those whose inputs have changed. */
export class FieldLogic {
  readonly #dependencies: Dependencies;
  readonly #jobs = new Map<Field, Job[]>();
  readonly #due = new Set<Job>();

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
  }

  /** The fields that have any such hint, or had one when they left the tree. */
  get fields(): ReadonlyMap<Field, unknown> {
    return this.#jobs;
  }

  /** Call when a field has other hints, or has moved so that it reads other places. */
  assign(field: Field, hints: Hints): void {
    const earlier = this.#jobs.get(field);
    const jobs = DERIVATIONS.filter(
      ({ hint, state }) => hints[hint] !== undefined || field.derived[state],
    ).map((derivation) => ({ derivation, field, hints }));
    if (earlier) this.release(field);
    if (jobs.length) this.#jobs.set(field, jobs);
    for (const job of jobs) this.#due.add(job);
  }

  release(field: Field): void {
    for (const job of this.#jobs.get(field) ?? []) {
      job.watch?.stop();
      this.#due.delete(job);
    }
    this.#jobs.delete(field);
  }

  update(tree: Tree, formulas: FormulaEngine): void {
    for (const job of this.#due) {
      this.#due.delete(job);
      if (tree.holds(job.field)) this.#run(job, tree, formulas);
      else this.release(job.field);
    }
  }

  #run(job: Job, tree: Tree, formulas: FormulaEngine): void {
    const { derivation, field, hints } = job;
    const { hint, state, isInherited } = derivation;
    const watch = (job.watch = this.#dependencies.watch(() => this.#due.add(job)));
    const outcome =
      hints[hint] !== undefined && derivation.derive(hints, { field, watch, formulas });
    if (equal(outcome || undefined, field.derived[state])) return;
    field.setDerived({ [state]: outcome || undefined });
    if (isInherited) tree.refreshAll(field);
    else tree.refresh(field);
    // A group places its members, and a table names them.
    if (field.parent) mark(tree.changes, field.parent, STATE);
  }
}
