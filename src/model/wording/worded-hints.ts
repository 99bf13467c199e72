/** A field's hints as a reader gets them: in their language, with the results of text formulas. */
import type { Hints } from '../../hints/hints.js';
import { checkHints, hintsIn, mergeHints } from '../../hints/read.js';
import type { Translator } from '../../i18n/translator.js';
import { memo } from '../../json/memo.js';
import { isObject } from '../../json/values.js';
import type { Field } from '../tree/field.js';

/** Whether `language` is the locale, or a more general form of it, as `fr` is of `fr-CA`. */
function covers(language: string, locale: string): boolean {
  return `${locale}-`.toLowerCase().startsWith(`${language.replace('_', '-')}-`.toLowerCase());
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

export function wordedHints(field: Field, words: Translator): Hints {
  const hints = inLanguage(field.hints, words);
  return field.derived.texts ? mergeHints(hints, field.derived.texts) : hints;
}
