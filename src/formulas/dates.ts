/**
 * The functions for dates. They go by the day as it is written, also in a date-time, so a browser
 * and a server in another zone agree.
 */
import { finite, toNumber, type Operand } from './values.js';

const DAY_MS = 86_400_000;

/** Midnight UTC of the day, or an invalid date, whose every part is `NaN`. */
function dayOf(value: Operand): Date {
  const text = typeof value === 'string' ? value.slice(0, 10) : '';
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(text) ? text : NaN);
  return date.toJSON()?.startsWith(text) ? date : new Date(NaN);
}

const written = (date: Date): string | undefined => /^\d{4}-\d\d-\d\d/.exec(date.toJSON())?.[0];

function wholeMonths(from: Date, to: Date): number {
  if (to < from) return -wholeMonths(to, from);
  const years = to.getUTCFullYear() - from.getUTCFullYear();
  const isShort = to.getUTCDate() < from.getUTCDate();
  return years * 12 + to.getUTCMonth() - from.getUTCMonth() - Number(isShort);
}

/** A time has no day, and one without an offset no zone, so both are given the same. */
function instantOf(value: Operand): number {
  const text = String(value).replace(/^(?=\d\d:)/, '2000-01-01T');
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d/i.test(text)) return NaN;
  return Date.parse(/(z|[+-]\d\d:\d\d)$/i.test(text) ? text : `${text}Z`);
}

export const dateFunctions: Record<string, (...given: Operand[]) => Operand> = {
  today: () => written(new Date(Date.now() - new Date().getTimezoneOffset() * 60_000)),
  days: (from, to) => finite((+dayOf(to) - +dayOf(from)) / DAY_MS),
  months: (from, to) => finite(wholeMonths(dayOf(from), dayOf(to))),
  years: (from, to) => finite(Math.trunc(wholeMonths(dayOf(from), dayOf(to)) / 12)),
  hours: (from, to) => finite((instantOf(to) - instantOf(from)) / 3_600_000),
  addDays: (date, days) => written(new Date(+dayOf(date) + (toNumber(days) ?? NaN) * DAY_MS)),
  year: (date) => finite(dayOf(date).getUTCFullYear()),
  month: (date) => finite(dayOf(date).getUTCMonth() + 1),
  day: (date) => finite(dayOf(date).getUTCDate()),
  weekday: (date) => finite(((dayOf(date).getUTCDay() + 6) % 7) + 1),
};
