import { evaluate, type Purpose } from '../../../formulas/evaluate.js';
import type { Functions } from '../../../formulas/functions.js';
import { parseFormula, type Formula } from '../../../formulas/parse.js';
import type { Operand } from '../../../formulas/values.js';
import { messageOf } from '../../../json/schema-error.js';
import type { Value } from '../../../json/values.js';
import { warnOnce } from '../../../json/warn.js';
import type { Field } from '../../tree/field.js';
import type { Watch } from '../dependencies.js';
import { inputsOf, sameInputs } from './inputs.js';

/** What a formula was last given, and what it made of that. */
export interface Outcome {
  inputs: Operand[];
  result: Value;
}

/** Runs the formulas of one form. */
export class Runner {
  functions: Functions = {};
  readonly #parsed = new Map<string, Formula>();
  readonly #outcomes = new WeakMap<Field, Map<string, Outcome>>();

  /** A formula that escaped the check, such as one from `hintsFor`, has no result if it is wrong. */
  formula(text: string): Formula {
    let formula = this.#parsed.get(text);
    if (formula) return formula;
    try {
      formula = parseFormula(text);
    } catch (error) {
      warnOnce(`${messageOf(error)}, in the formula ${text}`);
      formula = { body: { kind: 'reference', index: 0 }, references: [], calls: [] };
    }
    this.#parsed.set(text, formula);
    return formula;
  }

  /** Returns the very outcome of the last run if the inputs are the same, and does not run again. */
  run(text: string, purpose: Purpose, field: Field, watch: Watch, ownFirst?: boolean): Outcome {
    const formula = this.formula(text);
    const inputs = inputsOf(formula, field, watch, ownFirst);
    if (!this.#outcomes.has(field)) this.#outcomes.set(field, new Map());
    const outcomes = this.#outcomes.get(field)!;
    const id = purpose[0] + text;
    const last = outcomes.get(id);
    if (last && sameInputs(last.inputs, inputs)) return last;
    const outcome = { inputs, result: evaluate(formula, inputs, this.functions, purpose) };
    outcomes.set(id, outcome);
    return outcome;
  }
}
