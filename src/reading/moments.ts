import { toLocal } from '../i18n/dates.js';
import type { Translator } from '../i18n/translator.js';
import { memo } from '../json/memo.js';

const formatsOf = memo<Translator, Map<string, Intl.DateTimeFormat>>(() => new Map());

/** The text is already local, so it is printed as if the reader lived in UTC. */
function print(local: string, words: Translator, options: Intl.DateTimeFormatOptions): string {
  const formats = formatsOf(words);
  const key = JSON.stringify(options);
  if (!formats.has(key))
    formats.set(key, new Intl.DateTimeFormat(words.locale, { ...options, timeZone: 'UTC' }));
  return formats.get(key)!.format(new Date(`${local}Z`));
}

/** A date or a time as the reader's language writes it, if the value is one of that `format`. */
export function momentText(format: string, value: string, words: Translator): string | undefined {
  if (format === 'month') {
    const day = toLocal('date', `${value}-01`);
    return day && print(`${day}T00:00`, words, { year: 'numeric', month: 'long' });
  }
  const local = /^(date|time|date-time)$/.test(format) ? toLocal(format, value) : undefined;
  if (!local) return undefined;
  const timeStyle = /:\d\d:/.test(local) ? 'medium' : 'short';
  if (format === 'date') return print(`${local}T00:00`, words, { dateStyle: 'medium' });
  if (format === 'time') return print(`1970-01-01T${local}`, words, { timeStyle });
  return print(local, words, { dateStyle: 'medium', timeStyle });
}
