/**
 * Lists, plurals and counts. The first use of an `Intl` class in a page takes about as long as
 * drawing a small form, so what is certain without it does not ask.
 */

export type ListType = 'conjunction' | 'disjunction';

export function listOf(items: string[], type: ListType, language: string): string {
  if (items.length < 2) return items.join('');
  if (language !== 'en') return new Intl.ListFormat(language, { type }).format(items);
  const word = type === 'conjunction' ? 'and' : 'or';
  return `${items.slice(0, -1).join(', ')}${items.length > 2 ? ',' : ''} ${word} ${items.at(-1)}`;
}

export function pluralOf(count: number, language: string): Intl.LDMLPluralRule {
  if (language === 'en' && Number.isInteger(count)) return Math.abs(count) === 1 ? 'one' : 'other';
  return new Intl.PluralRules(language).select(count);
}

const limitFormats = new Map<string, Intl.NumberFormat>();

/** With every digit and without grouping, so that a limit can be typed back as it is shown. */
export function numberInText(number: number, locale: string): string {
  if (Number.isSafeInteger(number) && number > 0 && /^en(-\w\w)?$/.test(locale)) return `${number}`;
  if (!limitFormats.has(locale)) {
    const options = { useGrouping: false, maximumSignificantDigits: 17 };
    limitFormats.set(locale, new Intl.NumberFormat(locale, options));
  }
  return limitFormats.get(locale)!.format(number);
}
