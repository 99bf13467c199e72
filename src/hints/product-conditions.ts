/** The conditions of Helm charts, json-editor and Homebridge, as ours. None of them is run. */
import { toPointer } from '../json/pointer.js';
import { asList, childOf, isObject, type Loose } from '../json/values.js';
import type { Condition } from './logic-hints.js';

const isOneOf = (path: string, values: unknown[]): Condition => ({
  path,
  schema: { enum: values },
});
const isTruthy = (path: string): Condition => ({
  path,
  schema: { not: { enum: [false, 0, '', null] } },
});

/** Kubeapps' `hidden`: a path to a switch, `{ path, value }`, or `{ conditions, operator }`. */
export function helmCondition(given: unknown): Condition {
  const {
    condition,
    path = condition,
    value = true,
    conditions,
    operator,
  }: Loose = isObject(given) ? given : { path: given };
  if (!conditions) return typeof path === 'string' && isOneOf(`/${path}`, [value]);
  const parts = asList(conditions).map(helmCondition);
  if (operator === 'nor') return { not: { any: parts } };
  return operator === 'or' ? { any: parts } : { all: parts };
}

/** json-editor's `options.dependencies`: a sibling, or a path from `root`, → its values. */
export function dependencyCondition(given: Loose): Condition {
  const all = Object.entries(given).map(([name, wanted]): Condition => {
    const pointer = toPointer(name.replace(/^root\./, '').split('.'));
    const path = name.startsWith('root.') ? pointer : `..${pointer}`;
    if (typeof wanted !== 'boolean') return isOneOf(path, [wanted].flat());
    return wanted ? isTruthy(path) : { not: isTruthy(path) };
  });
  return { all };
}

const PATH = String.raw`model((?:\??\.[\w$]+|\[arrayIndi\w+(?:\[\d])?])+)`;
const LITERAL = String.raw`'[^'\\]*'|"[^"\\]*"|-?\d+(?:\.\d+)?|true|false|null`;
const INCLUDES = new RegExp(String.raw`^\[((?:(?:${LITERAL}),?)*)]\.includes\(${PATH}\)`);
const COMPARISON = new RegExp(String.raw`^${PATH}(?:([=!])==?(${LITERAL}))?`);
const LONGEST_TEST = 2000;

const literal = (text: string): unknown =>
  /^['"]/.test(text) ? text.slice(1, -1) : Number.isNaN(+text) ? JSON.parse(text) : +text;

/** `.devices[arrayIndices].type` is `type` in the nearest row. */
function pathOf(written: string): string {
  const inRow = written.replace(/.*]\??\.?/, '');
  return inRow.replace(/\??\./g, '/');
}

/** Reads comparisons of `model` with literals, joined by `!`, `&&`, `||` and brackets. */
function readTest(text: string): Condition | undefined {
  let rest = text.replace(/('[^']*'|"[^"]*")|\s+/g, '$1');
  let isUnderstood = true;
  const take = (pattern: RegExp): string[] | undefined => {
    const found = pattern.exec(rest) ?? undefined;
    rest = rest.slice(found?.[0].length);
    return found;
  };
  const joined = (joiner: RegExp, read: () => Condition): Condition[] => {
    const parts = [read()];
    while (take(joiner)) parts.push(read());
    return parts;
  };
  const either = (): Condition => ({ any: joined(/^\|\|/, () => ({ all: joined(/^&&/, one) })) });
  const one = (): Condition => {
    if (take(/^!/)) return { not: one() };
    if (take(/^\(/)) {
      const inner = either();
      if (!take(/^\)/)) isUnderstood = false;
      return inner;
    }
    const [, list, listed] = take(INCLUDES) ?? [];
    if (listed)
      return isOneOf(pathOf(listed), (list!.match(RegExp(LITERAL, 'g')) ?? []).map(literal));
    const [, path = '', sign, value] = take(COMPARISON) ?? [];
    if (!path || path.endsWith('.length')) isUnderstood = false;
    if (!sign) return isTruthy(pathOf(path));
    const isEqual = isOneOf(pathOf(path), [literal(value!)]);
    return sign === '=' ? isEqual : { not: isEqual };
  };
  const condition = either();
  return isUnderstood && !rest ? condition : undefined;
}

/**
 * Homebridge's `condition`: a path, or a `functionBody`. A body that only compares values is read
 * as data. Any other gives no condition, so its field always shows.
 */
export function homebridgeCondition(given: unknown): Condition | undefined {
  const text = childOf(given, 'functionBody') ?? given;
  if (typeof text !== 'string' || text.length > LONGEST_TEST) return undefined;
  const code = text.trim().replace(/\s+/g, ' ');
  if (text === given) return readTest(code.replace(/^(?!model\b)(?=\w)/, 'model.'));
  const test =
    /^return\b([^;]*);?$/.exec(code) ??
    /^if ?(\(.*\))[ {]*return true[ ;}]*(?:else[ {]*)?return false[ ;}]*$/.exec(code);
  return test ? readTest(test[1]!) : undefined;
}
