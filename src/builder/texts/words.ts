import { english, type TextKey, type Texts } from './english.js';

const CATALOGUES = new Map<string, Texts>(Object.entries({ en: english }));

export type Say = (key: TextKey, slots?: { name?: string; number?: number }) => string;

/** The builder's texts in a language, or in English if it has none. */
export function wordsFor(locale: string): Say {
  const texts = CATALOGUES.get(locale.toLowerCase().split(/[-_]/)[0]!) ?? english;
  return (key, slots) =>
    texts[key].replace(/\{(name|number)\}/g, (_slot, name: 'name') => `${slots?.[name]}`);
}
