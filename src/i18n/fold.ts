/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN: Record<string, string> = {
  æ: 'ae',
  ɓ: 'b',
  ɗ: 'd',
  ɛ: 'e',
  ƙ: 'k',
  ɔ: 'o',
  đ: 'd',
  ð: 'd',
  ə: 'e',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŋ: 'n',
  ø: 'o',
  œ: 'oe',
  ß: 'ss',
  ŧ: 't',
  þ: 'th',
  ς: 'σ',
  '’': "'",
  ʻ: "'",
};

/** Text as a search compares it: without case and accents, so that `lodz` finds Łódź. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(\p{M})|[^ -~]/gu, (letter, accent) => (accent ? '' : (PLAIN[letter] ?? letter)));
}
