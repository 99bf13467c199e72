/** Arithmetic on numbers as they are written, so that 0.1 + 0.2 is 0.3. All take finite numbers. */

type Decimal = [digits: bigint, power: number];

/** Amounts with up to six decimals are added as whole millionths, which is exact and quick. */
const SCALE = 1e6;
/** A double holds every decimal of this many digits. */
const SURE_DIGITS = 15;

function toDecimal(number: number): Decimal {
  const [, whole, fraction, power] = /(-?\d)\.?(\d*)e(.*)/.exec(number.toExponential())!;
  return [BigInt(whole! + fraction!), Number(power) - fraction!.length];
}

const toNumber = (digits: bigint, power: number): number => Number(`${digits}e${power}`);

/** Applies `operate` to the digits of both numbers, written with the same power of ten. */
function aligned(a: number, b: number, operate: (a: bigint, b: bigint) => bigint): number {
  const [left, right] = [toDecimal(a), toDecimal(b)];
  const least = Math.min(left[1], right[1]);
  const scaled = ([digits, power]: Decimal): bigint => digits * 10n ** BigInt(power - least);
  return toNumber(operate(scaled(left), scaled(right)), least);
}

/** Drops the last digits of a fraction, which only echo an earlier division, as in 1 / 3 * 3. */
export function tidy(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(SURE_DIGITS));
}

export function add(a: number, b: number): number {
  const left = Math.round(a * SCALE);
  const right = Math.round(b * SCALE);
  const isSmall = Math.abs(left) + Math.abs(right) < 1e15;
  if (isSmall && left / SCALE === a && right / SCALE === b) return (left + right) / SCALE;
  return aligned(a, b, (x, y) => x + y);
}

export function multiply(a: number, b: number): number {
  const [left, right] = [toDecimal(a), toDecimal(b)];
  return tidy(toNumber(left[0] * right[0], left[1] + right[1]));
}

export function divide(a: number, b: number): number {
  if (!b) return NaN;
  const [left, right] = [toDecimal(a), toDecimal(b)];
  return toNumber((left[0] * 10n ** 40n) / right[0], left[1] - right[1] - 40);
}

export function remainder(a: number, b: number): number {
  return b ? aligned(a, b, (x, y) => x % y) : NaN;
}

/** Applies a rounding to whole numbers at another decimal place. */
export function roundAt(number: number, places: number, toWhole: (x: number) => number): number {
  const shift = (x: number, by: number): number => {
    const [digits, power] = toDecimal(x);
    return toNumber(digits, power + by);
  };
  const shifted = shift(number, Math.trunc(places));
  return Number.isFinite(shifted) ? shift(toWhole(shifted), -Math.trunc(places)) : number;
}
