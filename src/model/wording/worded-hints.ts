/** A field's hints as a reader gets them: in their language, with the results of text formulas. */
import type { Hints } from '../../hints/hints.js';
import { checkHints, hintsIn, mergeHints } from '../../hints/read.js';
import type { TextKind, Translator } from '../../i18n/translator.js';
import { memo } from '../../json/memo.js';
import { messageOf } from '../../json/schema-error.js';
import { isObject, sameItems } from '../../json/values.js';
import { warnOnce } from '../../json/warn.js';
import type { SchemaNode } from '../../schema/node.js';
import type { Field } from '../tree/field.js';
import { ownNodes } from './own-nodes.js';

/** Whether `language` is the locale, or a more general form of it, as `fr` is of `fr-CA`. */
function covers(language: string, locale: string): boolean {
  const start = `${language.replace('_', '-')}-`.toLowerCase();
  // The full form names the script, so that `zh-Hant` covers `zh-TW`.
  const script = new Intl.Locale(locale).maximize().script;
  const forms = [locale, `${locale.split('-')[0]}-${script}`];
  return forms.some((form) => `${form}-`.toLowerCase().startsWith(start));
}

const translated = memo(({ locale }: Translator) =>
  memo((hints: Hints): Hints =>
    Object.entries(hints.translations ?? {})
      .filter(([language, texts]) => isObject(texts) && covers(language, locale))
      .sort(([left], [right]) => left.length - right.length)
      .reduce((weak, [, texts]) => {
        const strong = mergeHints(checkHints(texts), hintsIn(texts));
        const messages = { ...weak.messages, ...strong.messages };
        return { ...mergeHints(weak, strong), messages };
      }, hints),
  ),
);

/** `hints` with `ui:translations` applied. */
export function inLanguage(hints: Hints, words: Translator): Hints {
  return hints.translations ? translated(words)(hints) : hints;
}

/** The app's own text for this one, if its `translate` has any. */
function lookUp(field: Field, words: Translator, text: string, kind: TextKind): string | undefined {
  try {
    const own = words.translate?.(text, { path: field.path, kind, locale: words.locale });
    return own && typeof own === 'string' && own !== text ? own : undefined;
  } catch (error) {
    warnOnce(`translate failed: ${messageOf(error)}`);
    return undefined;
  }
}

/** The app's text for the key that a field's `ui:i18n` and `suffix` make, such as `address.label`. */
export function keyedText(
  field: Field,
  words: Translator,
  suffix: string,
  kind: TextKind,
): string | undefined {
  const { i18n } = field.hints;
  return words.translate && i18n ? lookUp(field, words, `${i18n}.${suffix}`, kind) : undefined;
}

/** A text that the schema or its hints gave, after the page's `translate`. */
export function authorText(field: Field, words: Translator, text: string, kind: TextKind): string {
  return (words.translate && text && lookUp(field, words, text, kind)) || text;
}

const TEXTS = [
  'title',
  'description',
  'help',
  'placeholder',
  'deprecated',
  'buttonText',
  'addText',
  'prefix',
  'suffix',
] as const;

/** Views tell new hints by identity, so a field keeps its translated ones while they hold. */
const lastTranslated = new WeakMap<Field, [inputs: unknown[], hints: Hints]>();

function throughApp(field: Field, words: Translator, given: Hints): Hints {
  const inputs = [given, words, field.path];
  const last = lastTranslated.get(field);
  if (last && sameItems(last[0], inputs)) return last[1];
  const hints = { ...given };
  for (const name of TEXTS) {
    const text = given[name];
    if (typeof text === 'string') hints[name] = authorText(field, words, text, name);
  }
  hints.stateTexts &&= hints.stateTexts.map((text) =>
    typeof text === 'string' ? authorText(field, words, text, 'option') : text,
  );
  lastTranslated.set(field, [inputs, hints]);
  return hints;
}

export function wordedHints(field: Field, words: Translator): Hints {
  let hints = inLanguage(field.hints, words);
  if (words.translate) hints = throughApp(field, words, hints);
  return field.derived.texts ? mergeHints(hints, field.derived.texts) : hints;
}

const isDescribed = (node: SchemaNode): boolean => node.source.description !== undefined;

/** The note under a field, from its hints or else its schema. */
export function descriptionOf(field: Field, words: Translator): string | undefined {
  const hinted =
    keyedText(field, words, 'description', 'description') ?? wordedHints(field, words).description;
  if (hinted !== undefined) return hinted;
  const given = ownNodes(field.shape.nodes).find(isDescribed)?.source.description;
  return given ? authorText(field, words, String(given), 'description') : undefined;
}
