import { ar } from './ar.js';
import { de } from './de.js';
import { english, type TextKey, type Texts } from './english.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import { pt } from './pt.js';
import { zh } from './zh.js';

const CATALOGUES = new Map<string, Texts>(Object.entries({ ar, de, es, fr, ja, pt, zh }));

export type Say = (key: TextKey, slots?: { name?: string; number?: number }) => string;

/** The builder's texts in a language, or in English if it has none. */
export function wordsFor(locale: string): Say {
  const texts = CATALOGUES.get(locale.toLowerCase().split(/[-_]/)[0]!) ?? english;
  return (key, slots) =>
    texts[key].replace(/\{(name|number)\}/g, (_slot, name: 'name') => `${slots?.[name]}`);
}

/** Pairs the code of a language or a currency with its name. A malformed code stands for itself. */
export function displayNames(
  locale: string,
  type: 'language' | 'currency',
  codes: string[],
): [code: string, name: string][] {
  try {
    const names = new Intl.DisplayNames([locale, 'en'], { type });
    return codes.map((code) => [code, names.of(code) ?? code]);
  } catch {
    return codes.map((code) => [code, code]);
  }
}
