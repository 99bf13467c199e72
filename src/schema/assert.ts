import { memo } from '../json/memo.js';
import {
  equal,
  hasType,
  isObject,
  type Json,
  type JsonObject,
  type JsonType,
  type Loose,
} from '../json/values.js';
import { wideMembers } from '../json/wide.js';
import { fingerprint, isAmong } from './equality.js';
import { hasFormat } from './formats.js';
import type { SchemaNode } from './node.js';
import { tally, type Tally } from './tally.js';

/** A failed keyword, not yet put into words. */
export interface Issue {
  keyword: string;
  params: Loose;
}

const PARAM_NAMES: Record<string, string> = {
  type: 'type',
  enum: 'allowedValues',
  const: 'allowedValue',
  format: 'format',
};

/** JSON Schema counts code points, so a surrogate pair is one character. */
function lengthOf(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}

function sizeOf(object: JsonObject): number {
  return (wideMembers(object)?.keys ?? Object.keys(object)).length;
}

/** Keyword → whether a value fails it. Errors are listed in this order. */
const FAILS: Record<string, (value: Json, given: never) => boolean> = {
  type: (value, type: JsonType | JsonType[]) =>
    Array.isArray(type) ? !type.some((each) => hasType(value, each)) : !hasType(value, type),
  const: (value, allowed: Json) => !equal(value, allowed),
  enum: (value, allowed: Json[]) => !isAmong(allowed, value),
  minProperties: (value, limit: number) => isObject(value) && sizeOf(value) < limit,
  maxProperties: (value, limit: number) => isObject(value) && sizeOf(value) > limit,
  maxItems: (value, limit: number) => Array.isArray(value) && value.length > limit,
  minItems: (value, limit: number) => Array.isArray(value) && value.length < limit,
  minimum: (value, limit: number) => typeof value === 'number' && value < limit,
  maximum: (value, limit: number) => typeof value === 'number' && value > limit,
  exclusiveMinimum: (value, limit: number) => typeof value === 'number' && value <= limit,
  exclusiveMaximum: (value, limit: number) => typeof value === 'number' && value >= limit,
  minLength: (value, limit: number) => typeof value === 'string' && lengthOf(value) < limit,
  maxLength: (value, limit: number) => typeof value === 'string' && lengthOf(value) > limit,
  format: (value, name: string) => typeof value === 'string' && !hasFormat(value, name),
  keyLimit: () => true,
};
const ORDER = Object.keys(FAILS);

/** Exact for the decimals that the two numbers are written as, at any size. */
function isMultiple(value: number, step: number): boolean {
  const [[digits, power], [stepDigits, stepPower]] = [value, step].map((number) => {
    const [, whole, fraction = '', exponent] = /(\d)\.?(\d*)e(.*)/.exec(number.toExponential())!;
    return [BigInt(whole + fraction), Number(exponent) - fraction.length];
  }) as [[bigint, number], [bigint, number]];
  const scaled = (each: bigint, by: number): bigint => each * 10n ** BigInt(Math.max(by, 0));
  return scaled(digits, power - stepPower) % scaled(stepDigits, stepPower - power) === 0n;
}

const rowsByContent = memo<SchemaNode, Tally<string>>(() => tally(fingerprint));

/** Judges `value` by the keywords of `node` that need no subschema, except `required`. */
export function failedAssertions(node: SchemaNode, value: Json): Issue[] {
  const { assertions, pattern, multipleOf } = node;
  const issues: Issue[] = [];
  for (const keyword in assertions) {
    const given = assertions[keyword];
    if (FAILS[keyword]!(value, given as never)) {
      issues.push({ keyword, params: { [PARAM_NAMES[keyword] ?? 'limit']: given } });
    }
  }
  if (issues.length > 1) issues.sort((a, b) => ORDER.indexOf(a.keyword) - ORDER.indexOf(b.keyword));
  const verdict = pattern && typeof value === 'string' ? pattern.verdictOn(value) : true;
  if (!verdict) {
    const keyword = verdict === false ? 'pattern' : 'patternLimit';
    issues.push({ keyword, params: { pattern: node.source.pattern } });
  }
  if (multipleOf && typeof value === 'number' && !isMultiple(value, multipleOf)) {
    issues.push({ keyword: 'multipleOf', params: { multipleOf } });
  }
  if (node.uniqueItems && Array.isArray(value) && rowsByContent(node)(value).size < value.length) {
    issues.push({ keyword: 'uniqueItems', params: {} });
  }
  return issues;
}
