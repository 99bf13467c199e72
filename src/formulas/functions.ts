/** The functions that every formula can call. Each gives no result where its input makes no sense. */
import { memo } from '../json/memo.js';
import { hasEqual, type Json } from '../json/values.js';
import { dateFunctions } from './dates.js';
import { add, divide, roundAt } from './decimal.js';
import { finite, flat, isMissing, joined, toNumber, toText, type Operand } from './values.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a function declares what it takes
export type Functions = Record<string, (...values: any[]) => unknown>;

type BuiltIn = (...given: Operand[]) => Operand;

/** A function of many values, or of lists of them. It skips those that are absent. */
function ofAll(apply: (values: Json[]) => Operand): BuiltIn {
  // Every row may ask for the same total, to work out its share.
  const ofList = memo((list: Operand[]) => apply(flat(list)));
  return (...given) => {
    if (given.length === 1 && Array.isArray(given[0])) return ofList(given[0]);
    return given.every(isMissing) ? undefined : apply(flat(given));
  };
}

const ofNumber =
  (apply: (number: number, other: number) => number): BuiltIn =>
  (...given) => {
    const [number, other] = [given[0], given.length > 1 ? given[1] : 0].map(toNumber);
    return number === undefined || other === undefined ? undefined : finite(apply(number, other));
  };

const ofText =
  (apply: (text: string, other: string) => Operand): BuiltIn =>
  (...given) => {
    const [text, other] = [given[0], given.length > 1 ? given[1] : ''].map(toText);
    return text === undefined || other === undefined ? undefined : apply(text, other);
  };

function sum(values: Json[]): number | undefined {
  let total: number | undefined = 0;
  for (const value of values) {
    const number = toNumber(value);
    if (number === undefined || total === undefined) return undefined;
    total = finite(add(total, number));
  }
  return total;
}

function average(values: Json[]): Operand {
  const total = sum(values);
  return total === undefined ? undefined : finite(divide(total, values.length));
}

/** Dates are text that sorts in order, so they have a least and a greatest too. */
function extreme(values: Json[], sign: 1 | -1): Operand {
  const keys = values.map((value) => toNumber(value) ?? toText(value));
  if (keys.some((key) => key === undefined || typeof key !== typeof keys[0])) return undefined;
  return keys.reduce(
    (best, key) => ((sign > 0 ? key! > best! : key! < best!) ? key : best),
    keys[0],
  );
}

const isEmpty = (value: Operand): boolean => !flat([value]).length;
const texts = (values: Json[]): string[] => values.flatMap((value) => toText(value) ?? []);
const awayFromZero = (number: number): number => Math.sign(number) * Math.round(Math.abs(number));
const characters = ofText((text) => [...text].length);
const search = ofText((text, part) => text.includes(part));

export const BUILT_IN: Record<string, BuiltIn> = {
  sum: ofAll(sum),
  avg: ofAll(average),
  min: ofAll((values) => extreme(values, -1)),
  max: ofAll((values) => extreme(values, 1)),
  count: ofAll((values) => values.length),
  any: ofAll((values) => values.some(Boolean)),
  all: (list) => (Array.isArray(list) ? list.every(Boolean) : undefined),
  includes: (whole, part) => {
    if (!Array.isArray(whole)) return search(whole, part);
    return part === undefined ? undefined : hasEqual(whole, part);
  },

  round: ofNumber((number, places) => roundAt(number, places, awayFromZero)),
  floor: ofNumber((number, places) => roundAt(number, places, Math.floor)),
  ceil: ofNumber((number, places) => roundAt(number, places, Math.ceil)),
  abs: ofNumber(Math.abs),
  sqrt: ofNumber(Math.sqrt),
  number: toNumber,

  length: (value) => (Array.isArray(value) ? value.length : characters(value)),
  upper: ofText((text) => text.toUpperCase()),
  lower: ofText((text) => text.toLowerCase()),
  trim: ofText((text) => text.trim()),
  startsWith: ofText((text, start) => text.startsWith(start)),
  endsWith: ofText((text, end) => text.endsWith(end)),
  concat: ofAll((values) => joined(texts(values))),
  join: (list, separator) => joined(texts(flat([list])), toText(separator) ?? ', ') || undefined,

  empty: isEmpty,
  present: (value) => !isEmpty(value),
  ...dateFunctions,
};

/** These ask whether a value is there, so an absent one is an answer and not a missing input. */
export const ASKS_FOR_PRESENCE = ['empty', 'present'];
