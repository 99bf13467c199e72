/** Works out a parsed formula. It sees only the inputs and the functions that it is handed. */
import { clone, importValue } from '../json/copy.js';
import { messageOf } from '../json/schema-error.js';
import { childOf, equal, type Value } from '../json/values.js';
import { warnOnce } from '../json/warn.js';
import { ASKS_FOR_PRESENCE, BUILT_IN, type Functions } from './functions.js';
import { operate } from './operators.js';
import type { Expression, Formula } from './parse.js';
import { descend, isMissing, toJson, type Operand } from './values.js';

/**
 * What a formula is for, which decides what a missing input does. A `value` is then absent. A
 * `condition` goes on, with an absent value equal to nothing. A `rule` has no verdict.
 */
export type Purpose = 'value' | 'condition' | 'rule';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

class Evaluation {
  /** An input was absent, and the formula did not provide for that. */
  lacksInput = false;
  readonly #inputs: readonly Operand[];
  readonly #functions: Functions;
  readonly #purpose: Purpose;

  constructor(inputs: readonly Operand[], functions: Functions, purpose: Purpose) {
    this.#inputs = inputs;
    this.#functions = functions;
    this.#purpose = purpose;
  }

  value(expression: Expression): Operand {
    switch (expression.kind) {
      case 'value':
        return expression.value;
      case 'reference': {
        const input = this.#inputs[expression.index];
        this.lacksInput ||= isMissing(input);
        return input;
      }
      case 'list':
        return expression.items.map((item) => this.value(item));
      case 'member': {
        const [of, key] = [this.value(expression.of), this.value(expression.key)];
        return typeof key === 'string' || typeof key === 'number' ? descend(of, key) : undefined;
      }
      case 'call':
        return this.#call(expression);
      case 'unary':
        return this.#unary(expression);
      case 'binary':
        return this.#binary(expression);
      case 'choice': {
        const holds = this.#truth(expression.test);
        if (holds === undefined) return undefined;
        return this.value(holds ? expression.then : expression.otherwise);
      }
    }
  }

  /** For a part whose absence the formula asks about. */
  #optional(expression: Expression): Operand {
    const { lacksInput } = this;
    const value = this.value(expression);
    this.lacksInput = lacksInput;
    return value;
  }

  /** An unticked box is absent, so an absent name is false. `age < 18` without an age is neither. */
  #truth(expression: Expression): boolean | undefined {
    const value = this.value(expression);
    const isLogical = expression.kind === 'binary' && /^(&&|\|\|)$/.test(expression.operator);
    const isKnown = expression.kind === 'reference' || isLogical || this.#purpose === 'condition';
    return value === undefined && !isKnown ? undefined : !!value;
  }

  #unary({ operator, of }: Of<'unary'>): Operand {
    if (operator === '!') {
      const holds = this.#truth(of);
      return holds === undefined ? undefined : !holds;
    }
    const value = this.value(of);
    return operator === '~'
      ? operate('^', value, -1)
      : operate('/', value, operator === '-' ? -1 : 1);
  }

  #binary(expression: Of<'binary'>): Operand {
    const { operator, left, right } = expression;
    if (operator === '??') return this.#optional(left) ?? this.value(right);
    if (operator === '&&') return this.value(left) && this.value(right);
    if (operator === '||') return this.value(left) || this.value(right);
    if (!/^[!=]=/.test(operator)) return operate(operator, this.value(left), this.value(right));
    const areEqual = this.#equal(left, right);
    return areEqual === undefined ? undefined : areEqual === operator.startsWith('=');
  }

  #equal(left: Expression, right: Expression): boolean | undefined {
    const [other, literal] = left.kind === 'value' ? [right, left] : [left, right];
    const known = literal.kind === 'value' ? literal.value : undefined;
    if (known === null) return isMissing(this.#optional(other));
    const [a, b] = [this.value(other), this.value(literal)];
    if (typeof known === 'boolean' && other.kind === 'reference') return (a ?? false) === known;
    const isOpen = a === undefined || b === undefined;
    return isOpen && this.#purpose !== 'condition' ? undefined : equal(a, b);
  }

  #call({ name, given }: Of<'call'>): Operand {
    const own = childOf(this.#functions, name) as Functions[string] | undefined;
    const asks = !own && ASKS_FOR_PRESENCE.includes(name);
    const values = given.map((each) => (asks ? this.#optional(each) : this.value(each)));
    if (!own)
      return (childOf(BUILT_IN, name) as (typeof BUILT_IN)[string] | undefined)?.(...values);
    if (values.includes(undefined)) return undefined;
    try {
      return importValue(own(...values.map((value) => clone(toJson(value))))) ?? undefined;
    } catch (error) {
      warnOnce(`the function "${name}" failed: ${messageOf(error)}`);
      return undefined;
    }
  }
}

/** `inputs` has the value of each of the formula's references. Never throws, and never gives `NaN`. */
export function evaluate(
  formula: Formula,
  inputs: readonly Operand[],
  functions: Functions,
  purpose: Purpose,
): Value {
  const evaluation = new Evaluation(inputs, functions, purpose);
  const result = toJson(evaluation.value(formula.body));
  return purpose === 'rule' && evaluation.lacksInput ? undefined : result;
}
