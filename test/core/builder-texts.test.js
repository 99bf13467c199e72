import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { english } from '../../src/builder/texts/english.ts';
import { wordsFor } from '../../src/builder/texts/words.ts';

describe("the builder's texts", () => {
  it('fill the same slots in every language', () => {
    const slots = (say) =>
      Object.keys(english).map(
        (key) => `${key} ${say(key, { name: '@', number: 7 }).match(/[@7{}]/g)}`,
      );
    for (const language of ['ar', 'de', 'es', 'fr', 'ja', 'pt', 'zh']) {
      assert.notEqual(wordsFor(language)('preview'), english.preview);
      assert.deepEqual(slots(wordsFor(language)), slots(wordsFor('en')), language);
    }
  });

  it('fall back on the language of a region, and then on English', () => {
    assert.deepEqual(
      ['fr-CA', 'sv', 'constructor'].map((locale) => wordsFor(locale)('step')),
      ['Étape', 'Step', 'Step'],
    );
  });
});
