import { isExact } from '../json/parse.js';

export type NumberProblem = 'number' | 'ambiguous' | 'precision';

/** Maps full-width and Arabic digits and signs to ASCII. */
function toAscii(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u061c\u200e\u200f]/g, '')
    .replace('−', '-')
    .trim();
}

/**
 * Reads a number as people type it. Either `.` or `,` may mark the decimals. Text that could be
 * read both ways in this locale, such as `1,234` in English, is a problem and never a guess.
 */
export function readNumber(typed: string, decimal: string): number | NumberProblem {
  let text = toAscii(typed);
  const thousands = decimal === ',' ? '.' : ',';
  if (/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text) && text.includes(thousands)) return 'ambiguous';
  const grouped = /^([+-]?[1-9]\d{0,2}([.,'’ ٬])\d{3}(?:\2\d{3})*)((?!\2)[.,٫]\d*)?$/.exec(text);
  if (grouped && !/^[^.,]*[.,]\d{3}$/.test(text.replace(/['’ ٬].*/, ''))) {
    text = grouped[1]!.replaceAll(grouped[2]!, '') + (grouped[3] ?? '');
  }
  text = text.replace(/[,٫]/, '.');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return 'number';
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return isExact(text) ? Number(text) + 0 : 'precision';
}

export function writeNumber(value: number, decimal: string): string {
  return String(value).replace('.', decimal);
}

export function formatNumber(
  value: number,
  locale: string,
  format: Intl.NumberFormatOptions,
): string {
  return new Intl.NumberFormat(locale, format).format(value);
}
