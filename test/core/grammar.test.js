import assert from 'node:assert/strict';
import { it } from 'node:test';
import { listOf, numberInText, pluralOf } from '../../src/i18n/grammar.ts';

const NUMBERS = [-2, -1, -0.5, 0, 1, 1.5, 2, 11, 1000, 1234567, 2 ** 53 - 1, 1e21, NaN];

it('joins a list as Intl does', () => {
  for (const language of ['en', 'de', 'ja']) {
    for (const type of ['conjunction', 'disjunction']) {
      for (let length = 0; length <= 4; length++) {
        const items = ['a', 'b, c', 'd', 'e'].slice(0, length);
        const expected = new Intl.ListFormat(language, { type }).format(items);
        assert.equal(listOf(items, type, language), expected);
      }
    }
  }
});

it('picks a plural form as Intl does', () => {
  for (const language of ['en', 'fr', 'ar']) {
    const rules = new Intl.PluralRules(language);
    for (const count of NUMBERS) assert.equal(pluralOf(count, language), rules.select(count));
  }
});

it('writes a number as Intl does', () => {
  const options = { useGrouping: false, maximumSignificantDigits: 17 };
  for (const locale of ['en', 'en-US', 'en-IN', 'en-SE', 'en-u-nu-arab', 'de', 'ar-EG']) {
    const format = new Intl.NumberFormat(locale, options);
    for (const number of NUMBERS) assert.equal(numberInText(number, locale), format.format(number));
  }
});
