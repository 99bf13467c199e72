import type { Functions } from '../../../formulas/functions.js';
import { equal, type Value } from '../../../json/values.js';
import type { Field } from '../../tree/field.js';
import type { Blueprint, Tree } from '../../tree/tree.js';
import type { Dependencies, Watch } from '../dependencies.js';
import type { FormulaEngine, Occasion, Purpose } from '../formula-engine.js';
import { mentionsFormulas } from '../formula-mentions.js';
import { findFormulas } from './places.js';
import { planFormulas } from './plan.js';
import { Runner } from './runner.js';
import { Writers } from './writers.js';

/** The formulas of one form. */
export class Formulas implements FormulaEngine {
  readonly #runner = new Runner();
  readonly #writers: Writers;

  constructor(dependencies: Dependencies) {
    this.#writers = new Writers(dependencies, this.#runner);
  }

  set functions(functions: Functions) {
    this.#runner.functions = functions;
  }

  get fields(): ReadonlyMap<Field, unknown> {
    return this.#writers.all;
  }

  prepare(blueprint: Blueprint): void {
    const found = mentionsFormulas(blueprint) ? findFormulas(blueprint) : [];
    this.#writers.ranks = planFormulas(found, this.#runner.functions);
  }

  result(text: string, purpose: Purpose, field: Field, watch: Watch, ownFirst?: boolean): Value {
    return this.#runner.run(text, purpose, field, watch, ownFirst).result;
  }

  assign(field: Field): void {
    this.#writers.assign(field);
  }

  release(field: Field): void {
    this.#writers.release(field);
  }

  nextWrites(tree: Tree, occasion: Occasion): Map<Field, Value> {
    return this.#writers.next(tree, occasion);
  }

  miscalculated(tree: Tree): [Field, Value][] {
    return [...this.#writers.all.values()].flatMap(({ field, outcome }): [Field, Value][] => {
      const { compute } = field.hints;
      if (
        !compute ||
        !tree.holds(field) ||
        equal(field.value ?? undefined, outcome?.result ?? undefined)
      )
        return [];
      // A result may be left out unless it is required, and one that went by the date was right then.
      const isLeftOut = field.value == null && !field.slot.demanded;
      const isDated = this.#runner.formula(compute).calls.some(({ key }) => key === 'today');
      return isLeftOut || isDated ? [] : [[field, outcome?.result]];
    });
  }
}
