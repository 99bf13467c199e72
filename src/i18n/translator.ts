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

/** The words and number conventions of one locale. */
export class Translator {
  readonly locale: string;
  readonly #messages: Record<string, Message>;
  /** The language that the texts are in, which decides their plural forms. */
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
    this.#language = catalog || overrides ? language : 'en';
    this.#messages = { ...english, ...catalog, ...overrides } as Record<string, Message>;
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
    return this.fill(this.#messages[key]!, params);
  }

  fill(message: Message, params?: Loose): string {
    const text =
      typeof message === 'string'
        ? message
        : (message[new Intl.PluralRules(this.#language).select(Number(params?.limit))] ??
          message.other);
    if (!params) return text;
    return text.replace(/{(\w+)}/g, (slot, name: string) => {
      const param = childOf(params, name) as Value;
      if (typeof param !== 'number') return param === undefined ? slot : display(param);
      // Without grouping, so that a limit can be typed back as it is shown.
      const options = { useGrouping: false, maximumSignificantDigits: 17 };
      return (this.#numbers ??= new Intl.NumberFormat(this.locale, options)).format(param);
    });
  }

  list(items: string[], type: 'conjunction' | 'disjunction'): string {
    return new Intl.ListFormat(this.#language, { type }).format(items);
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
