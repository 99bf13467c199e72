import { childOf, display, equal, type Loose, type Value } from '../json/values.js';
import { english, type Message, type MessageKey } from './english.js';
import { listOf, numberInText, pluralOf, type ListType } from './grammar.js';
import { locales } from './registry.js';

/** What an author's text is for. A `label` is made from the key of a field that has no `title`. */
export type TextKind =
  | 'title'
  | 'label'
  | 'description'
  | 'help'
  | 'placeholder'
  | 'deprecated'
  | 'buttonText'
  | 'addText'
  | 'prefix'
  | 'suffix'
  | 'option'
  | 'branch'
  | 'caption'
  | 'message';

/** Returns the app's own text for one that a schema or its hints gave, or nothing to keep that. */
export type Translate = (
  text: string,
  context: { path: string; kind: TextKind; locale: string },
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
  /** The catalogue, then the page's own texts. */
  readonly #sources: (Partial<Record<string, Message>> | undefined)[];
  readonly translate: Translate | undefined;
  #decimal?: string;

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
    this.#sources = [catalog, overrides];
    this.#messages = { ...english };
    for (const [key, message] of this.#sources.flatMap((each) => Object.entries(each ?? {}))) {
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

  /**
   * Whether to say `specific` rather than `general`. Not where a page or a catalogue has worded
   * only the general one, as its words would be lost.
   */
  prefers(specific: MessageKey, general: MessageKey): boolean {
    const rank = (key: MessageKey): number =>
      this.#sources.findLastIndex((source) => isMessage(source?.[key]));
    return rank(specific) >= rank(general);
  }

  #languageOf(key: MessageKey): string {
    return this.#messages[key] === english[key] ? 'en' : this.#language;
  }

  /** The form of a message that suits its `limit` in its `language`. */
  pluralForm(message: Message, params?: Loose, language = this.#language): string {
    if (typeof message === 'string') return message;
    return message[pluralOf(Number(params?.limit), language)] ?? message.other;
  }

  /** Puts `params` into the slots of a message. */
  fill(message: Message, params?: Loose, language = this.#language): string {
    const text = this.pluralForm(message, params, language);
    if (!params) return text;
    return text.replace(/{(\w+)}/g, (slot, name: string) => {
      const param = childOf(params, name) as Value;
      if (typeof param === 'number') return numberInText(param, this.locale);
      return param === undefined ? slot : display(param);
    });
  }

  /** Joins items in the language of the text that they go `into`. */
  list(items: string[], type: ListType, into: MessageKey = 'anyRequired'): string {
    return listOf(items, type, this.#languageOf(into));
  }
}
