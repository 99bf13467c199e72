import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fold } from '../../src/i18n/fold.ts';
import { formatNumber, numberStyle, readNumber } from '../../src/i18n/numbers.ts';

const LOCALES =
  'en de de-CH de-AT fr fr-CH es nl sv tr ru pl hi bn mr my ar ar-EG fa he ja zh th'.split(' ');
const EXACT = { maximumFractionDigits: 6 };
const FORMATS = [
  {},
  { style: 'percent' },
  { style: 'currency', currency: 'EUR' },
  { style: 'currency', currency: 'USD', currencySign: 'accounting' },
  { style: 'currency', currency: 'DKK', currencyDisplay: 'name' },
  { style: 'currency', currency: 'AED', signDisplay: 'always' },
  { style: 'unit', unit: 'kilometer-per-hour', unitDisplay: 'long' },
  { style: 'unit', unit: 'celsius' },
];

describe('a typed number', () => {
  it('may have the digits of any script', () => {
    for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
      const text = (9876543210).toLocaleString('en', { numberingSystem, useGrouping: false });
      assert.equal(readNumber(text, '.'), 9876543210, numberingSystem);
    }
  });

  it('may be grouped as any locale does it, but not at random', () => {
    const readings = [
      ['1,23,456', 123456],
      ['১২,৩৪,৫৬৭.৫', 1234567.5],
      ['1’234.5', 1234.5],
      ['1.234.567', 1234567],
      ['12,34,56', 'number'],
      ['1,234,56', 'number'],
      ['1,234,567,5', 'number'],
    ];
    for (const [text, expected] of readings) assert.equal(readNumber(text, '.'), expected, text);
  });
});

describe('a number format', () => {
  it('reads back what it writes, with or without its symbols', () => {
    const amount = fc.tuple(fc.integer(), fc.nat(4)).map(([all, places]) => +`${all}e-${places}`);
    const given = [fc.constantFrom(...LOCALES), fc.constantFrom(...FORMATS), amount];
    const readsBack = (locale, format, value) => {
      const style = numberStyle(locale, { ...format, ...EXACT });
      // Arabic writes one or two of a unit as a word alone.
      if (/\p{Nd}/u.test(style.format(value))) assert.equal(style.read(style.format(value)), value);
      assert.equal(style.read(style.plain(value)), value);
    };
    fc.assert(fc.property(...given, readsBack), { seed: 1, numRuns: 3000 });
  });

  it('moves the point of a percentage without a rounding error', () => {
    const style = numberStyle('en', { style: 'percent' });
    assert.deepEqual(
      ['7', '1.1 %', '57'].map((text) => style.read(text)),
      [0.07, 0.011, 0.57],
    );
    assert.deepEqual(
      [0.07, 0.011, 0.57].map((value) => style.plain(value)),
      ['7', '1.1', '57'],
    );
  });

  it('shows the decimals of a percentage, unless it is told how many', () => {
    const shown = (more) => numberStyle('en', { style: 'percent', ...more }).format(0.075);
    assert.deepEqual([shown(), shown({ maximumFractionDigits: 0 })], ['7.5%', '8%']);
  });

  it('reads a dash for no cents, and one for a minus', () => {
    const style = numberStyle('de', { style: 'currency', currency: 'EUR' });
    assert.deepEqual(
      ['5,- €', '1.200,–', '–5'].map((text) => style.read(text)),
      [5, 1200, -5],
    );
  });

  it('never guesses at other symbols, or at one among the digits', () => {
    const style = numberStyle('en', { style: 'currency', currency: 'EUR' });
    for (const text of ['$5', '1€2', '5k', '€', '(5'])
      assert.equal(style.read(text), 'number', text);
    assert.deepEqual(
      ['5 eur', '€.5', '-€5'].map((text) => style.read(text)),
      [5, 0.5, -5],
    );
  });

  it('that is not valid gives plain numbers, and one warning', (context) => {
    const warn = context.mock.method(console, 'warn', () => {});
    const texts = [1.25, 2].map((value) => formatNumber(value, 'en', { style: 'currency' }));
    assert.deepEqual([texts, warn.mock.callCount()], [['1.25', '2'], 1]);
  });
});

describe('folded text', () => {
  it('has no case and no accents', () => {
    const names = ['Łódź', 'Tromsø', 'Đà Nẵng', 'İzmir', 'Gießen', 'ΒΌΛΟΣ'];
    assert.deepEqual(names.map(fold), ['lodz', 'tromso', 'da nang', 'izmir', 'giessen', 'βολοσ']);
  });
});
