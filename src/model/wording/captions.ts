/** The texts of a box that a layout makes, after the page's `translate`. */
import { text } from '../../hints/checks.js';
import type { LayoutBox } from '../../hints/layout-hints.js';
import type { Translator } from '../../i18n/translator.js';
import type { Field } from '../tree/field.js';
import { authorText } from './worded-hints.js';

export function captionText(group: Field, words: Translator, given: unknown): string | undefined {
  const written = given === undefined ? undefined : text(given);
  return written && authorText(group, words, written, 'caption');
}

/** The app's text for the box's `i18n` key comes before its own title or text. */
export function boxTitle(group: Field, words: Translator, box: LayoutBox): string | undefined {
  const key = box.i18n && `${box.i18n}.${box.type === 'text' ? 'text' : 'label'}`;
  const keyed = key && captionText(group, words, key);
  return keyed && keyed !== key ? keyed : captionText(group, words, box.title ?? box.text);
}
