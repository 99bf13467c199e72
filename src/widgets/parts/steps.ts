/** The numbers that arrow keys and a slider stop at. */
import type { Shape } from '../../schema/shape.js';
import type { FieldView } from '../../view/field-view.js';

/** Takes the error of binary arithmetic off a product or a quotient. */
const tidy = (number: number): number => Number(number.toPrecision(15));

function placesOf(number: number): number {
  const [, decimals = '', exponent] = /\.?(\d*)e(.*)/.exec(
    Math.abs(number).toExponential().slice(1),
  )!;
  return Math.min(Math.max(decimals.length - Number(exponent), 0), 100);
}

const rounded = (number: number, places: number): number => Number(number.toFixed(places)) + 0;

/** Adds as on paper, so that 0.1 and 0.2 make 0.3. */
export function sum(left: number, right: number): number {
  return rounded(left + right, Math.max(placesOf(left), placesOf(right)));
}

/** Evenly spaced numbers within the bounds of a field. */
export interface Steps {
  /** The nearest stop above or below `from`, or the last one on that side. */
  next(from: number, direction: number): number;
  first: number;
  last: number;
}

/** The smallest multiple of `size` that is also one of `other`. */
function commonMultiple(size: number, other: number): number {
  let times = 1;
  while (times < 1000 && !Number.isInteger(tidy((size * times) / other))) times++;
  return tidy(size * times);
}

/** What every number that the schema allows is a multiple of, if anything. */
function unitOf(shape: Shape): number | undefined {
  const sizes = shape.nodes.flatMap((node) => node.multipleOf ?? []);
  if (shape.type === 'integer') sizes.push(1);
  return sizes.length ? sizes.reduce(commonMultiple) : undefined;
}

/** The distance that `ui:step` or the schema sets between numbers, if either does. */
export function stepOf({ field, hints: { step = 0 } }: FieldView): number | undefined {
  return step > 0 ? step : unitOf(field.shape);
}

/** Stops count from the first number that the schema allows, as native steps count from `min`. */
export function stepsOf({ field: { shape } }: FieldView, size: number): Steps {
  const lowest = shape.limit('minimum');
  const low = lowest ?? shape.limit('exclusiveMinimum') ?? 0;
  const unit = unitOf(shape);
  const base = unit ? tidy(Math.ceil(tidy(low / unit)) * unit) : low;
  const count = (number: number): number => Math.round(((number - base) / size) * 1e6) / 1e6;
  const places = Math.max(placesOf(base), placesOf(size));
  const at = (index: number): number => rounded(base + index * size, places);
  const above = (number: number): number => at(Math.floor(count(number)) + 1);
  const below = (number: number): number => at(Math.ceil(count(number)) - 1);
  const first = Math.max(
    at(Math.ceil(count(lowest ?? -Infinity))),
    above(shape.limit('exclusiveMinimum') ?? -Infinity),
  );
  const last = Math.min(
    at(Math.floor(count(shape.limit('maximum') ?? Infinity))),
    below(shape.limit('exclusiveMaximum') ?? Infinity),
  );
  const next = (from: number, direction: number): number =>
    Math.min(Math.max(direction > 0 ? above(from) : below(from), first), last);
  return { next, first, last };
}
