/** The forms in which a page can give its own rules, read into one. */
import { toKeys, toPointer } from '../../json/pointer.js';
import { asList, type Key } from '../../json/values.js';
import type { Problem } from '../tree/field.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a rule declares the types it expects */
export interface RuleContext<Root = any> {
  /** The whole document. A rule runs again when a part that it has read changes. */
  root: Root;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
}

type Verdict = string | false | null | undefined | void;

/** Returns a message, nothing, or a promise of either. */
export type Rule = (value: any, context: RuleContext) => Verdict | PromiseLike<Verdict>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** An instant rule shows its message without waiting for a blur or a submit. */
export type RuleEntry = Rule | readonly [Rule, { instant?: boolean }];

interface StandardResult {
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** The part of a Standard Schema, such as Zod's or Valibot's, that the form calls. */
export interface StandardSchema {
  '~standard': { validate(value: unknown): StandardResult | Promise<StandardResult> };
}

/** JSON Pointer → rules. `*` stands for any row or key, and `""` for the root. */
export type Validators = Record<string, RuleEntry | readonly RuleEntry[]> | StandardSchema;

/** A problem, and the pointer of its place. */
export type Report = Problem & { path: string };

/** One rule, for all the places that its pattern names. */
export interface Check {
  /** As the page gave them. */
  pointer: string;
  rule: Rule | StandardSchema;
  pattern: string[];
  judge(value: unknown, path: string, context: RuleContext): Report[] | Promise<Report[]>;
}

function then<From, To>(result: From | PromiseLike<From>, map: (r: From) => To): To | Promise<To> {
  const isThenable = typeof (result as PromiseLike<From> | undefined)?.then === 'function';
  return isThenable ? Promise.resolve(result).then(map) : map(result as From);
}

function standardCheck(rule: StandardSchema): Check {
  const toReports = ({ issues = [] }: StandardResult): Report[] =>
    issues.map(({ message, path = [] }) => {
      const keys = path.map((part) => (typeof part === 'object' ? part.key : part) as Key);
      return { keyword: 'custom', params: {}, message, path: toPointer(keys) };
    });
  const judge: Check['judge'] = (value) => then(rule['~standard'].validate(value), toReports);
  return { pointer: '', rule, pattern: [], judge };
}

function ruleCheck(pointer: string, entry: RuleEntry): Check {
  const [rule, options] = asList(entry) as [Rule, { instant?: boolean }?];
  const judge: Check['judge'] = (value, path, context) =>
    then(rule(value, context), (message) =>
      message && typeof message === 'string'
        ? [{ keyword: 'custom', params: {}, message, path, instant: options?.instant }]
        : [],
    );
  return { pointer, rule, pattern: toKeys(pointer), judge };
}

function ruleChecks(validators: Exclude<Validators, StandardSchema>): Check[] {
  return Object.entries(validators).flatMap(([pointer, given]) => {
    const isPair = Array.isArray(given) && given[1] && 'instant' in given[1];
    const entries = (isPair || !Array.isArray(given) ? [given] : given) as RuleEntry[];
    return entries.filter(Boolean).map((entry) => ruleCheck(pointer, entry));
  });
}

/** A rule that is among the `earlier` checks, for the same pointer, is given as that check. */
export function checksOf(validators: Validators | null | undefined, earlier: Check[]): Check[] {
  if (!validators) return [];
  const checks =
    '~standard' in validators
      ? [standardCheck(validators as StandardSchema)]
      : ruleChecks(validators);
  return checks.map(
    (check) =>
      earlier.find(({ pointer, rule }) => pointer === check.pointer && rule === check.rule) ??
      check,
  );
}
