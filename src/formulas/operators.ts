/** The operators that need both their sides. Each gives no result if one is missing. */
import { add, divide, multiply, remainder, tidy } from './decimal.js';
import { finite, joined, toNumber, toText, type Operand } from './values.js';

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': add,
  '-': (a, b) => add(a, -b),
  '*': multiply,
  '/': divide,
  '%': remainder,
  '**': (a, b) => tidy(a ** b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
};

const DATE_TIME = /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/;

/** Two texts compare as text, which puts dates in order. Date-times may differ in their offsets. */
function comparable(left: Operand, right: Operand): (string | number | undefined)[] {
  if (typeof left !== 'string' || typeof right !== 'string') return [left, right].map(toNumber);
  const areInstants = DATE_TIME.test(left) && DATE_TIME.test(right);
  return [left, right].map((text) => (areInstants ? finite(Date.parse(text)) : text || undefined));
}

function compare(operator: string, left: Operand, right: Operand): Operand {
  const [a, b] = comparable(left, right);
  if (a === undefined || b === undefined) return undefined;
  return a === b ? operator.endsWith('=') : operator.startsWith('<') === a < b;
}

/** Arithmetic on a list applies to each of its items, so `sum(lines.qty * lines.price)` works. */
export function operate(operator: string, left: Operand, right: Operand): Operand {
  const calculate = ARITHMETIC[operator];
  if (!calculate) return compare(operator, left, right);
  const list = [left, right].find(Array.isArray);
  if (list) {
    const item = (side: Operand, at: number): Operand => (Array.isArray(side) ? side[at] : side);
    if (left === undefined || right === undefined) return undefined;
    return list.map((_item, at) => operate(operator, item(left, at), item(right, at)));
  }
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
    const [a, b] = [toText(left), toText(right)];
    return a === undefined || b === undefined ? undefined : joined([a, b]);
  }
  const [a, b] = [toNumber(left), toNumber(right)];
  return a === undefined || b === undefined ? undefined : finite(calculate(a, b));
}
