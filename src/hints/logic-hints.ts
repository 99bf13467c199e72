import { asList, isObject } from '../json/values.js';
import { text, textList, type Checks } from './checks.js';

/** A test of the document. Text is a formula. */
export type Condition =
  | boolean
  | string
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the function knows its document
  | ((root: any, context: { row: string }) => unknown)
  | {
      /** Without a leading slash, it starts at the nearest row. Each `../` goes up from the field. */
      path?: string;
      schema?: unknown;
      /** The outcome while there is no value at `path`. */
      ifAbsent?: boolean;
      all?: Condition | readonly Condition[];
      any?: Condition | readonly Condition[];
      not?: Condition;
    };

export interface FormulaRule {
  /** A formula that is true while all is well. In a translation, it is that of the rule in the same position. */
  test?: string;
  message?: string;
}

/** Hints that follow other parts of the document. */
export interface LogicHints {
  /** Shows the field only while this holds: a formula, `{ path, schema }` or a function of the document. A hidden field keeps its value. */
  showIf?: Condition;
  /** Disables the field unless this holds. */
  enableIf?: Condition;
  /** Makes the field read-only while this holds. */
  readonlyIf?: Condition;
  /** Makes the field required while this holds. */
  requiredIf?: Condition;
  /** A formula for the field's value, which is read-only and stored. */
  compute?: string;
  /** A list of `{ test, message }`. The message shows while the formula `test` is false. */
  rules?: FormulaRule[];
  /** Paths of other fields. An edit of one of them clears this field. */
  clearOn?: string[];
}

const condition = (given: unknown): Condition | undefined =>
  given === null || given === '' ? undefined : (given as Condition);

function rules(given: unknown): FormulaRule[] | undefined {
  const list = asList(given).map((rule) => (typeof rule === 'string' ? { test: rule } : rule));
  const isRule = (rule: unknown): rule is FormulaRule =>
    isObject(rule) && typeof (rule.test ?? rule.message) === 'string';
  return list.every(isRule) ? list : undefined;
}

export const logicChecks: Checks<LogicHints> = {
  showIf: condition,
  enableIf: condition,
  readonlyIf: condition,
  requiredIf: condition,
  compute: text,
  rules,
  clearOn: textList,
};
