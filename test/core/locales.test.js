import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createForm } from '../../src/core.ts';
import { english } from '../../src/i18n/english.ts';

const folder = new URL('../../src/locales/', import.meta.url);
const catalogs = {};
for (const file of readdirSync(folder)) {
  catalogs[file.replace('.ts', '')] = (await import(new URL(file, folder))).default;
}

const formsOf = (message) => (typeof message === 'string' ? { other: message } : message);
const slotsOf = (text) => (text.match(/{\w+}/g) ?? []).sort();

function tooShort(minLength, options) {
  return createForm({ schema: { type: 'string', minLength }, value: '', ...options }).errors[0]
    .message;
}

for (const [language, catalog] of Object.entries(catalogs)) {
  describe(`the ${language} catalog`, () => {
    const rules = new Intl.PluralRules(language);

    it('has the keys of the English one', () => {
      assert.deepEqual(Object.keys(catalog).sort(), Object.keys(english).sort());
    });

    it('has the slots of the English one, unless a plural form stands for one number', () => {
      const counts = Array.from({ length: 200 }, (_, count) => rules.select(count));
      for (const [key, message] of Object.entries(catalog)) {
        const expected = slotsOf(formsOf(english[key]).other);
        for (const [category, text] of Object.entries(formsOf(message))) {
          const isOneNumber = counts.filter((each) => each === category).length === 1;
          const slots = slotsOf(isOneNumber && !text.includes('{limit}') ? `{limit}${text}` : text);
          assert.deepEqual(slots, expected, `${key}.${category}`);
        }
      }
    });

    it('has every plural category of the language wherever a text varies', () => {
      const categories = rules.resolvedOptions().pluralCategories.sort();
      for (const [key, message] of Object.entries(catalog)) {
        if (typeof message === 'string') continue;
        assert.deepEqual(Object.keys(message).sort(), categories, key);
      }
    });

    it('words the errors of a form', () => {
      const form = createForm({ schema: { type: 'integer' }, value: 1.5, locale: language });
      assert.equal(form.errors[0].message, catalog.integer);
      assert.notEqual(catalog.integer, english.integer);
    });
  });
}

describe('languages', () => {
  it('are seven besides English', () => {
    assert.deepEqual(Object.keys(catalogs).sort(), ['ar', 'de', 'es', 'fr', 'ja', 'pt', 'zh']);
  });

  it('pick the plural form by the limit', () => {
    assert.equal(tooShort(1, { locale: 'es' }), 'Introduce al menos 1 carácter');
    assert.equal(tooShort(3, { locale: 'es' }), 'Introduce al menos 3 caracteres');
    assert.deepEqual(
      [1, 2, 3, 11, 100].map((limit) => tooShort(limit, { locale: 'ar-u-nu-latn' })),
      [
        'أدخل حرفًا واحدًا على الأقل',
        'أدخل حرفين على الأقل',
        'أدخل 3 أحرف على الأقل',
        'أدخل 11 حرفًا على الأقل',
        'أدخل 100 حرف على الأقل',
      ],
    );
  });

  it('serve every region, with its own digits and decimal sign', () => {
    const tooSmall = (locale) =>
      createForm({ schema: { minimum: 2.5 }, value: 1, locale }).errors[0].message;
    assert.equal(tooSmall('de-DE'), 'Geben Sie mindestens 2,5 ein');
    assert.equal(tooSmall('de-CH'), 'Geben Sie mindestens 2.5 ein');
    assert.equal(tooSmall('pt_BR'), 'Digite 2,5 ou mais');
    assert.equal(tooSmall('ar-EG'), 'أدخل ٢٫٥ أو أكثر');
  });

  it('fall back on English for an unknown or malformed tag', () => {
    assert.equal(tooShort(2, { locale: 'fi' }), 'Enter at least 2 characters');
    assert.equal(tooShort(2, { locale: 'not a tag' }), 'Enter at least 2 characters');
  });

  it('can be supplied through `messages`, with their own plural rules', () => {
    const minLength = { one: '{limit} znak', few: '{limit} znaki', other: '{limit} znaków' };
    assert.deepEqual(
      [1, 3, 5].map((limit) => tooShort(limit, { locale: 'pl', messages: { minLength } })),
      ['1 znak', '3 znaki', '5 znaków'],
    );
  });
});
