import { childOf, display, equal, type Loose, type Value } from '../json/values.js';
import { english, type Message, type MessageKey } from './english.js';
import { locales } from './registry.js';

/** Returns the app's own text for one that a schema or its hints gave, or nothing to keep that. */
export type Translate = (
  text: string,
  context: { path: string; kind: string; locale: string },
) => string | null | undefined | void;

function canonical(locale: string | undefined): string {
  if (!locale || locale === 'en') return 'en';
  try {
    return Intl.getCanonicalLocales(locale.replace('_', '-'))[0]!;
  } catch {
    return 'en';
  }
}

export function isMessage(given: unknown): given is Message {
  return typeof given === 'string' || typeof childOf(given, 'other') === 'string';
}

/** The words and number conventions of one locale. */
export class Translator {
  readonly locale: string;
  readonly #messages: Record<string, Message>;
  /** The language of every text that is not a built-in English one. */
  readonly #language: string;
  readonly translate: Translate | undefined;
  #decimal?: string;
  #numbers?: Intl.NumberFormat;

  constructor(
    locale?: string,
    overrides?: Partial<Record<string, Message>>,
    translate?: Translate,
  ) {
    this.translate = translate;
    this.locale = canonical(locale);
    const language = this.locale.split('-')[0]!;
    const catalog = locales.catalogs.get(language);
    this.#language = language;
    this.#messages = { ...english };
    for (const [key, message] of [catalog, overrides].flatMap((each) =>
      Object.entries(each ?? {}),
    )) {
      if (isMessage(message)) this.#messages[key] = message;
    }
  }

  get decimalSeparator(): string {
    const { locale } = this;
    if (locale === 'en') return '.';
    return (this.#decimal ??= (1.5).toLocaleString(locale, { numberingSystem: 'latn' })[1]!);
  }

  equals(other: Translator): boolean {
    return (
      this.locale === other.locale &&
      this.translate === other.translate &&
      equal(this.#messages, other.#messages)
    );
  }

  text(key: MessageKey, params?: Loose): string {
    return this.fill(this.#messages[key]!, params, this.#languageOf(key));
  }

  #languageOf(key: MessageKey): string {
    return this.#messages[key] === english[key] ? 'en' : this.#language;
  }

  /** Puts `params` into a message. Its `language` decides the plural form. */
  fill(message: Message, params?: Loose, language = this.#language): string {
    const text =
      typeof message === 'string'
        ? message
        : (message[new Intl.PluralRules(language).select(Number(params?.limit))] ?? message.other);
    if (!params) return text;
    return text.replace(/{(\w+)}/g, (slot, name: string) => {
      const param = childOf(params, name) as Value;
      if (typeof param !== 'number') return param === undefined ? slot : display(param);
      // Without grouping, so that a limit can be typed back as it is shown.
      const options = { useGrouping: false, maximumSignificantDigits: 17 };
      return (this.#numbers ??= new Intl.NumberFormat(this.locale, options)).format(param);
    });
  }

  /** Joins items in the language of the text that they go `into`. */
  list(
    items: string[],
    type: 'conjunction' | 'disjunction',
    into: MessageKey = 'anyRequired',
  ): string {
    return new Intl.ListFormat(this.#languageOf(into), { type }).format(items);
  }
}

/** Makes a label of a key: `firstName` and `first_name` both give "First name". */
export function humanize(key: string): string {
  const words = key
    .replace(/(\p{Ll}|\d)(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '$& ')
    .replace(/[\s_-]+/g, ' ')
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase())
    .trim();
  return words.replace(/^./u, (initial) => initial.toUpperCase()) || JSON.stringify(key);
}
