import { validate } from '@cfworker/json-schema';
import { isContainer, isObject, typeOf, type Json, type Loose } from '../json/values.js';
import type { SchemaNode } from './node.js';

/** A failed keyword, not yet put into words. */
export interface Issue {
  keyword: string;
  params: Loose;
}

const NO_REFERENCES = {};
const PARAM_NAMES: Record<string, string> = {
  type: 'type',
  enum: 'allowedValues',
  const: 'allowedValue',
  format: 'format',
};

/** Text that is the same for exactly the values that are equal. */
function fingerprint(value: Json): string {
  if (!isContainer(value)) return JSON.stringify(value);
  if (!isObject(value)) return `[${value.map(fingerprint).join()}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => JSON.stringify(key) + fingerprint(value[key]!)).join()}}`;
}

/** Exact for the decimals that the two numbers are written as, at any size. */
function isMultiple(value: number, step: number): boolean {
  const [[digits, power], [stepDigits, stepPower]] = [value, step].map((number) => {
    const [, whole, fraction = '', exponent] = /(\d)\.?(\d*)e(.*)/.exec(number.toExponential())!;
    return [BigInt(whole + fraction), Number(exponent) - fraction.length];
  }) as [[bigint, number], [bigint, number]];
  const scaled = (each: bigint, by: number): bigint => each * 10n ** BigInt(Math.max(by, 0));
  return scaled(digits, power - stepPower) % scaled(stepDigits, stepPower - power) === 0n;
}

/**
 * Judges `value` by the keywords of `node` that need no subschema, except `required`.
 * This is the only module that knows the validation library.
 */
export function failedAssertions(node: SchemaNode, value: Json): Issue[] {
  const { assertions, pattern, multipleOf } = node;
  const issues: Issue[] = [];
  // The library lists the keys of every object, which is wasted where only the type is in question.
  const isSettled =
    isContainer(value) &&
    assertions?.type === typeOf(value) &&
    Object.keys(assertions).length === 1;
  if (assertions && !isSettled) {
    for (const { keyword } of validate(value, assertions, '2020-12', NO_REFERENCES).errors) {
      issues.push({ keyword, params: { [PARAM_NAMES[keyword] ?? 'limit']: assertions[keyword] } });
    }
  }
  // The library would compile the pattern on each call, and only under Unicode rules.
  if (pattern && typeof value === 'string' && !pattern.test(value)) {
    issues.push({ keyword: 'pattern', params: { pattern: node.source.pattern } });
  }
  // The library allows a fixed rounding error: too much for tiny steps, too little for large sums.
  if (multipleOf && typeof value === 'number' && !isMultiple(value, multipleOf)) {
    issues.push({ keyword: 'multipleOf', params: { multipleOf } });
  }
  // The library compares every pair of rows, which is too slow to do on each key press.
  if (node.uniqueItems && Array.isArray(value)) {
    if (new Set(value.map(fingerprint)).size < value.length) {
      issues.push({ keyword: 'uniqueItems', params: {} });
    }
  }
  return issues;
}
