/** Numbers as people write them, in both directions. */
import { memo } from '../json/memo.js';
import { isExact } from '../json/parse.js';
import { warnOnce } from '../json/warn.js';

export type NumberProblem = 'number' | 'ambiguous' | 'precision';

/** Thousands in threes, or in India's twos before the last three, and then any decimals. */
const GROUPED =
  /^([+-]?[1-9](?:\d{0,2}([.,'’ ٬])(?:\d{3}\2)*|\d?([, ٬])(?:\d\d\3)+)\d{3})([.,٫]\d*)?$/;

/** The only decimal digits that Unicode does not class as such. */
const CHINESE = '〇一二三四五六七八九';

/** Unicode keeps the digits of each script in a run of ten, from zero. */
function digitOf(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Maps the digits, signs and spaces of any script to ASCII, and drops marks of direction. */
function toAscii(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/(?!\d)\p{Nd}/gu, digitOf)
    .replace(/[〇一二三四五六七八九]/g, (digit) => String(CHINESE.indexOf(digit)))
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–]/, '-')
    .replace('٪', '%')
    .replace('،', ',')
    .trim();
}

/** Multiplies by a power of ten in the text, where no rounding error can come in. */
function shifted(text: string, places: number): string {
  const [digits, exponent = 0] = text.split(/e/i);
  return places ? `${digits}e${Number(exponent) + places}` : text;
}

/**
 * Reads a number as people type it. Either `.` or `,` may mark the decimals. Text that could be
 * read both ways in this locale, such as `1,234` in English, is a problem and never a guess, unless
 * that mark is known to be the `group` separator. The result is moved by `places` powers of ten.
 */
export function readNumber(
  typed: string,
  decimal: string,
  { group, places = 0 }: { group?: string; places?: number } = {},
): number | NumberProblem {
  let text = toAscii(typed);
  const [, whole, threes, twos, fraction = ''] = GROUPED.exec(text) ?? [];
  const mark = threes ?? twos;
  if (mark && !fraction.startsWith(mark)) {
    const couldBeDecimal = /^[^.,]*[.,]\d{3}$/.test(text) && /[.,]/.test(mark);
    if (couldBeDecimal && mark !== decimal && mark !== group) return 'ambiguous';
    if (!couldBeDecimal || mark !== decimal) text = whole!.replaceAll(mark, '') + fraction;
  }
  text = text.replace(/[,٫]/, '.');
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return 'number';
  text = shifted(text, places);
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return isExact(text) ? Number(text) + 0 : 'precision';
}

export function writeNumber(value: number, decimal: string): string {
  return String(value).replace('.', decimal);
}

/** Takes symbols off both ends of a number, also from behind its sign. */
export function withoutSymbols(typed: string, symbols: readonly string[]): string {
  const [, before = '', digits, after = ''] =
    /^(\D*)(\d(?:.*\d)?)(\D*)$/s.exec(
      symbols
        .map((symbol) => toAscii(symbol).toLowerCase())
        .filter((symbol) => /[^\d.,+-]/.test(symbol))
        .sort((left, right) => right.length - left.length)
        .reduce((text, symbol) => text.replace(symbol, '\0'), toAscii(typed).toLowerCase()),
    ) ?? [];
  const clean = (end: string): string => end.replaceAll('\0', '').replace(/\s/g, '');
  return digits ? clean(before) + digits + clean(after) : typed;
}

/** Between them, these bring out every sign, separator and plural form of a format. */
const SAMPLES = [-1234567.5, -1, 0, 1, 1.5, 2, 3, 5, 11, 21, 100, 1e6];

/** One `ui:numberFormat` in one locale. */
export class NumberStyle {
  /** The format shows a number moved by this many powers of ten. */
  readonly places: number;
  readonly #format: Intl.NumberFormat;
  readonly #symbols = new Set<string>();
  #decimal: string;
  #group: string | undefined;

  constructor(locale: string, options: Intl.NumberFormatOptions) {
    // Left to itself, `Intl` would show a typed 7.5% as 8%.
    const rounds = options.style === 'percent' && !/Digits/.test(Object.keys(options).join());
    const digits = rounds ? { maximumFractionDigits: 3 } : {};
    this.#format = new Intl.NumberFormat(locale, { ...options, ...digits });
    const { style, currency } = this.#format.resolvedOptions();
    this.places = style === 'percent' ? 2 : 0;
    this.#decimal = (1.5).toLocaleString(locale, { numberingSystem: 'latn' })[1]!;
    const narrow = { style, currency, currencyDisplay: 'narrowSymbol' } as const;
    const formats = [this.#format, ...(currency ? [new Intl.NumberFormat(locale, narrow)] : [])];
    for (const format of formats) {
      for (const { type, value } of SAMPLES.flatMap((sample) => format.formatToParts(sample))) {
        if (/currency|unit|percent|literal/.test(type))
          this.#symbols.add(value.replace(/[()]/, ''));
        else if (format !== this.#format) continue;
        else if (type === 'group') this.#group = value;
        else if (type === 'decimal' && /[.,]/.test(value)) this.#decimal = value;
      }
    }
    if (currency ?? this.places) this.#symbols.add(currency ?? '%');
  }

  /** For reading. It may be rounded. */
  format(value: number): string {
    return this.#format.format(value);
  }

  /** For editing: every digit, and no symbols. */
  plain(value: number): string {
    return writeNumber(Number(shifted(String(value), this.places)), this.#decimal);
  }

  /** Reads what `format` or `plain` wrote, or anything in between. */
  read(typed: string, moreSymbols: readonly string[] = []): number | NumberProblem {
    const bare = withoutSymbols(typed, [...this.#symbols, ...moreSymbols]);
    // Accountants put a negative amount in brackets, and shops write a whole one as `5,-`.
    const signed = bare.replace(/^\((.*)\)$/, '-$1').replace(/(?<=\d)[.,]-$/, '');
    return readNumber(signed, this.#decimal, { group: this.#group, places: -this.places });
  }
}

/** By locale and options, since each of a thousand columns or fields may bring an equal object. */
const styles = new Map<string, NumberStyle>();
const keyOf = memo<object, string>(JSON.stringify);

/** Options that `Intl` refuses give plain numbers, and a warning. */
export function numberStyle(locale: string, options: Intl.NumberFormatOptions): NumberStyle {
  const key = locale + keyOf(options);
  let style = styles.get(key);
  if (style) return style;
  try {
    style = new NumberStyle(locale, options);
  } catch (error) {
    warnOnce(`"ui:numberFormat" cannot be ${keyOf(options)}. ${(error as Error).message}`);
    style = new NumberStyle(locale, { maximumSignificantDigits: 17 });
  }
  styles.set(key, style);
  return style;
}

export function formatNumber(
  value: number,
  locale: string,
  options: Intl.NumberFormatOptions,
): string {
  return numberStyle(locale, options).format(value);
}
