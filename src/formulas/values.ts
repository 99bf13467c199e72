/** How a formula sees values. A list may have gaps, where a row lacks the member. */
import { memo } from '../json/memo.js';
import { childOf, isContainer, type Json, type Key } from '../json/values.js';

export type Operand = Json | undefined | Operand[];

/** Longer text is no result, so that formulas which feed each other cannot fill the memory. */
const MAX_TEXT = 1_000_000;

export const isMissing = (value: Operand): value is null | undefined => value == null;

/** Text counts if it spells a number, since older formats store numbers that way. */
export function toNumber(value: Operand): number | undefined {
  if (typeof value === 'number') return value;
  const counts = typeof value === 'boolean' || (typeof value === 'string' && value.trim());
  return counts ? finite(Number(value)) : undefined;
}

/** Adding zero turns -0, which JSON cannot hold, into 0. */
export function finite(number: number): number | undefined {
  return Number.isFinite(number) ? number + 0 : undefined;
}

export function toText(value: Operand): string | undefined {
  return isMissing(value) || isContainer(value) ? undefined : String(value);
}

export function joined(parts: string[], separator = ''): string | undefined {
  const length = parts.reduce((sum, part) => sum + part.length + separator.length, 0);
  return length > MAX_TEXT ? undefined : parts.join(separator);
}

/** Lists never change, so rows that each read a column of their own list can share it. */
const columnsOf = memo((_rows: Operand[]) => new Map<string, Operand[]>());

/** One step into a value. A name goes through an array, and gives that member of every row. */
export function descend(value: Operand, key: Key): Operand {
  if (!Array.isArray(value) || typeof key === 'number') return childOf(value, key) as Operand;
  const columns = columnsOf(value);
  return columns.get(key) ?? columns.set(key, column(value, key)).get(key);
}

function column(rows: Operand[], key: string): Operand[] {
  const members: Operand[] = [];
  for (const row of rows) {
    const member = descend(row, key);
    if (Array.isArray(row)) for (const each of member as Operand[]) members.push(each);
    else members.push(member);
  }
  return members;
}

/** Every value in `values` and in the lists among them, without the gaps. */
export function flat(values: Operand[], found: Json[] = []): Json[] {
  for (const value of values) {
    if (Array.isArray(value)) flat(value, found);
    else if (!isMissing(value) && value !== '') found.push(value);
  }
  return found;
}

/** A result as it is stored: lists lose their gaps. */
export function toJson(value: Operand): Json | undefined {
  if (!Array.isArray(value)) return value;
  return value.map(toJson).filter((item) => item !== undefined);
}
