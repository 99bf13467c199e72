/** Dates that are stored in a format of Day.js, such as `DD.MM.YYYY`, and edited in a native input. */
import { childOf, type Loose } from '../json/values.js';
import { warnOnce } from '../json/warn.js';

const TOKEN = /\[([^\]]*)]|Y{2,4}|M{1,4}|Do|D{1,2}|d{1,4}|[Hhms]{1,2}|SSS|[aA]|ZZ?|[^]/g;
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );

/** A moment on the wall clock, by the letters of the tokens. */
type Parts = Record<'Y' | 'M' | 'D' | 'H' | 'm' | 's', number>;

const pad = (number: number, length = 2): string => `${number}`.padStart(length, '0');
const toDate = ({ Y, M, D, H, m, s }: Parts): Date => new Date(Y, M - 1, D, H, m, s);

function offsetOf(parts: Parts, separator: string): string {
  const minutes = -toDate(parts).getTimezoneOffset();
  const size = Math.round(Math.abs(minutes));
  return `${minutes < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}${separator}${pad(size % 60)}`;
}

function write(format: string, parts: Parts): string {
  return format.replace(TOKEN, (token, literal?: string) => {
    const [letter] = token;
    const { length } = token;
    if (literal !== undefined) return literal;
    if (token === 'YY') return pad(parts.Y % 100);
    if (token === 'SSS') return '000';
    if (letter === 'M' && length > 2) return MONTHS[parts.M - 1]!.slice(0, length > 3 ? 9 : 3);
    if (letter === 'h') return pad(parts.H % 12 || 12, length);
    if (letter === 'Z') return offsetOf(parts, length > 1 ? '' : ':');
    if (letter === 'a') return parts.H < 12 ? 'am' : 'pm';
    if (letter === 'A') return parts.H < 12 ? 'AM' : 'PM';
    return letter! in parts ? pad(parts[letter as keyof Parts], length) : token;
  });
}

function patternOf(token: string, literal: string | undefined): string {
  if (/^(MMM|[aA])/.test(token)) return '([a-z]+)';
  if (/^Z/.test(token)) return '(Z|[+-]\\d\\d:?\\d\\d)';
  if (/^(YY|SSS|[MDHhms])/.test(token))
    return `(\\d{${token.length},${Math.max(token.length, 2)}})`;
  return `(${(literal ?? token).replace(/\W/g, '\\$&')})`;
}

function read(format: string, text: string): Parts | undefined {
  const tokens = [...format.matchAll(TOKEN)];
  const pattern = tokens.map(([token, literal]) => patternOf(token, literal)).join('');
  const found = new RegExp(`^${pattern}$`, 'i').exec(text);
  if (!found) return undefined;
  const now = new Date();
  const parts: Parts = { Y: now.getFullYear(), M: now.getMonth() + 1, D: 1, H: 0, m: 0, s: 0 };
  let half: string | undefined;
  let offset: string | undefined;
  for (const [index, [token]] of tokens.entries()) {
    const given = found[index + 1]!.toLowerCase();
    const letter = token[0] === 'h' ? 'H' : token[0]!;
    if (/^a$/i.test(token)) half = given;
    else if (letter === 'Z') offset = given.replace(/:?(\d\d)$/, ':$1');
    else if (token === 'YY') parts.Y = +given + (+given > 68 ? 1900 : 2000);
    else if (token.startsWith('MMM')) {
      parts.M = MONTHS.findIndex((name) => name.toLowerCase().startsWith(given)) + 1;
    } else if (letter in parts) parts[letter as keyof Parts] = +given;
  }
  if (half) parts.H = (parts.H % 12) + (half === 'pm' ? 12 : 0);
  if (!offset) return parts;
  const date = new Date(write('YYYY-MM-DDTHH:mm:ss', parts) + offset.toUpperCase());
  const [H, m, s] = [date.getHours(), date.getMinutes(), date.getSeconds()];
  return { Y: date.getFullYear(), M: date.getMonth() + 1, D: date.getDate(), H, m, s };
}

/** Text that is not in the format `from` passes unchanged, so that nothing is lost. */
function respell(from: string[], to: string): (text: unknown) => unknown {
  return (text) => {
    const parts = from.map((format) => read(format, `${text}`)).find(Boolean);
    return parts ? write(to, parts) : text;
  };
}

const STANDARD = { date: 'YYYY-MM-DD', time: 'HH:mm:ssZ', 'date-time': 'YYYY-MM-DDTHH:mm:ssZ' };

/** The hints for a field that stores its date in `format`, whatever the `format` of its `schema`. */
export function dateSpelling(format: string, schema: Loose = {}): Loose | undefined {
  const letters = format.replace(/\[[^\]]*]/g, '');
  if (/Do|d/.test(letters)) {
    warnOnce(`the date format "${format}" has a part that cannot be written. It is ignored.`);
    return undefined;
  }
  // No native input takes a year alone.
  if (!/[MDHh]/.test(letters)) return { widget: 'text' };
  const clock = /[Hh]/.test(letters) && 'HH:mm';
  const day = /D/.test(letters) ? 'YYYY-MM-DD' : /[YM]/.test(letters) && 'YYYY-MM';
  const native = [day, clock].filter(Boolean).join('T');
  const inputType = clock
    ? day
      ? 'datetime-local'
      : 'time'
    : day === 'YYYY-MM'
      ? 'month'
      : 'date';
  const hasSeconds = clock && /s/.test(letters);
  const standard = !schema.pattern && childOf(STANDARD, `${schema.format}`);
  return {
    widget: 'text',
    // Otherwise nothing that the field can store would be valid.
    judgeAs: standard ? respell([format], `${standard}`) : undefined,
    inputType,
    attributes: hasSeconds ? { step: 1 } : undefined,
    mapGet: respell([format], hasSeconds ? `${native}:ss` : native),
    // A native input leaves out seconds that are zero.
    mapSet: respell([native, `${native}:ss`], format),
  };
}
