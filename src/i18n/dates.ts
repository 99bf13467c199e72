/** Converts between RFC 3339 and the local time of a native date or time input. */

const pad = (number: number, length = 2): string => String(number).padStart(length, '0');

function localDate(date: Date): string {
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}

function localTime(date: Date): string {
  return [date.getHours(), date.getMinutes(), date.getSeconds()].map((part) => pad(part)).join(':');
}

function offsetOf(date: Date): string {
  const minutes = Math.round(date.getTimezoneOffset());
  const size = Math.abs(minutes);
  return `${minutes > 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}`;
}

/** Whether the calendar has this day. `Date` would roll 30 February over into March. */
function isRealDay(text: string): boolean {
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && !!new Date(text).toJSON()?.startsWith(text);
}

/** The text for a native input, or `undefined` if such an input cannot show the value. */
export function toLocal(format: string, value: string): string | undefined {
  if (format === 'date') return isRealDay(value) ? value : undefined;
  // A time has no day, so today's offset is used in both directions.
  const full = format === 'time' ? `${localDate(new Date())}T${value}` : value;
  const parts = /^(.{10})[t ]((?!24)\d\d:\d\d:\d\d(?:\.\d+)?(?:z|[+-]\d\d:\d\d))$/i.exec(full);
  if (!parts || !isRealDay(parts[1]!)) return undefined;
  const date = new Date(`${parts[1]}T${parts[2]!.toUpperCase()}`);
  if (Number.isNaN(+date)) return undefined;
  if (format !== 'time') return `${localDate(date)}T${localTime(date).replace(/:00$/, '')}`;
  const shifted = new Date(+date - new Date().getTimezoneOffset() * 60_000);
  return shifted.toJSON().slice(11, 19).replace(/:00$/, '');
}

/** The RFC 3339 value for the text of a native input. It is in UTC if only that `isAccepted`. */
export function fromLocal(
  format: string,
  text: string,
  isAccepted: (value: string) => boolean,
): string {
  if (format === 'date') return text;
  const withSeconds = /(^|T)\d\d:\d\d$/.test(text) ? `${text}:00` : text;
  const local = withSeconds + offsetOf(format === 'time' ? new Date() : new Date(text));
  const utc = new Date(local).toJSON()?.replace('.000', '');
  return !isAccepted(local) && utc && isAccepted(utc) ? utc : local;
}
