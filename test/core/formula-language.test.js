import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { evaluate } from '../../src/formulas/evaluate.ts';
import { BUILT_IN } from '../../src/formulas/functions.ts';
import { FormulaError, parseFormula } from '../../src/formulas/parse.ts';
import { descend } from '../../src/formulas/values.ts';

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 2000) };

const data = Object.freeze({
  n: 4,
  zero: 0,
  name: 'Åsa',
  'odd key': 7,
  nothing: null,
  tags: ['a', 'b'],
  none: [],
  lines: [
    { qty: 2, price: 0.1 },
    { price: 5 },
    { qty: 1, price: 0.2, parts: [{ g: 3 }, { g: 4 }] },
  ],
});

function run(text, purpose = 'value') {
  const formula = parseFormula(text);
  const inputs = formula.references.map((steps) =>
    steps.map(({ key }) => key).reduce(descend, data),
  );
  return evaluate(formula, inputs, {}, purpose);
}

function gives(title, cases, purpose) {
  it(title, () => {
    for (const [text, expected] of cases) assert.deepEqual(run(text, purpose), expected, text);
  });
}

describe('a formula', () => {
  gives('calculates in decimals', [
    ['0.1 + 0.2', 0.3],
    ['1000000.1 - 1000000', 0.1],
    ['1.1 * 1.1', 1.21],
    ['0.3 / 0.1', 3],
    ['1 / 3 * 3', 1],
    ['0.3 % 0.1', 0],
    ['1e-9 + 2e-9', 3e-9],
    ['9007199254740990 + 1', 9007199254740991],
    ['round(1.005, 2)', 1.01],
    ['round(-2.5)', -3],
    ['round(1250, -2)', 1300],
    ['floor(4.35 * 100)', 435],
    ['-zero', 0],
    ['2 ** 3 ** 2', 512],
  ]);

  gives('compares strictly, and orders dates', [
    ['n == "4"', false],
    ['n === 4 && n != 5', true],
    ['tags == ["a", "b"]', true],
    ['"2030-01-02" > "2029-12-31"', true],
    ['"2030-01-01T10:00:00+02:00" < "2030-01-01T09:00:00Z"', true],
    ['n > 3 ? "many" : "few"', 'many'],
  ]);

  gives('descends, and through a list gives a list', [
    ['this["odd key"] + lines[0]["qty"]', 9],
    ['lines.qty', [2, 1]],
    ['sum(lines.price)', 5.3],
    ['sum(lines.qty * lines.price)', 0.4],
    ['sum(lines.parts.g)', 7],
    ['tags[n - 3]', 'b'],
    [
      '[avg(lines.qty), min(lines.price), max(1, n), count(lines), count(lines.qty)]',
      [1.5, 0.1, 4, 3, 2],
    ],
    ['[sum(none), count(none)]', [0, 0]],
  ]);

  gives('works with text and dates', [
    ['upper(name) + "\\u00e9" + n', 'ÅSAé4'],
    ['[includes(tags, "a"), includes(name, "x"), length(name)]', [true, false, 3]],
    ['join([name, gone, n], "-")', 'Åsa-4'],
    ['days("2030-03-20", "2030-04-03")', 14],
    ['[years("2000-06-15", "2018-06-14"), years("2000-06-15", "2018-06-15")]', [17, 18]],
    ['addDays("2028-02-28", 2)', '2028-03-01'],
    ['hours("09:00:00Z", "10:30:00Z")', 1.5],
    ['days(today(), today())', 0],
  ]);

  gives(
    'has no result where an input is missing or makes no sense',
    [
      ...['gone + 1', 'nothing * 2', 'name * 2', 'name + gone', 'n / zero', 'n % zero', '-gone'],
      ...['gone > 1 ? 1 : 2', 'gone == 1', 'round(gone)', 'avg(none)', 'sum(gone)', 'sqrt(-1)'],
      ...['days("2030-02-30", "2030-03-01")', '1e308 * 10', 'addDays("2030-01-01", 1e30)'],
    ].map((text) => [text, undefined]),
  );

  gives('can provide for what is missing', [
    ['(gone ?? 0) + 1', 1],
    ['gone ? 1 : 2', 2],
    ['[gone == null, gone == false, empty(gone), empty(none), present(zero)]', Array(5).fill(true)],
  ]);

  gives(
    'as a condition, takes an absent value for unlike any other',
    [
      ['gone != "US"', true],
      ['gone == "US"', false],
      ['gone < 18 || n == 4', true],
    ],
    'condition',
  );

  gives(
    'as a rule, has no verdict without an input, unless it asks for that',
    [
      ['gone == n', undefined],
      ['gone > 1 || n > 9', undefined],
      ['present(gone) || present(nothing)', false],
    ],
    'rule',
  );

  gives(
    'has no way to a prototype or a global',
    [
      ...['name.constructor', 'lines[0].__proto__', 'lines[0]["const" + "ructor"]', 'globalThis'],
      ...['constructor("x")', 'toString()', '(1).constructor'],
    ].map((text) => [text, undefined]),
  );

  it('is refused with the place of its fault', () => {
    const faults = [
      ['1 +', /Expected expression/, 3],
      ['a = 1', /Write ==/, 2],
      ['a b', /Unexpected "b"/, 2],
      ['name.trim()', /Only a function/, 5],
      ['(a, b)', /one value/, 2],
      [' ', /missing/, 1],
      [`${'('.repeat(60)}1${')'.repeat(60)}`, /deeper than the limit of 50/, 50],
      [`1${'+1'.repeat(1000)}`, /longer than the limit of 2000/, 2000],
    ];
    for (const [text, message, offset] of faults) {
      assert.throws(() => parseFormula(text), { message, offset }, text);
    }
  });
});

describe('random formulas', () => {
  const leaf = fc.constantFrom(
    ...['n', 'zero', 'name', 'nothing', 'gone', 'tags', 'lines', 'lines.qty', 'lines[0]', 'null'],
    ...[
      'true',
      '0',
      '0.1',
      '1e308',
      '1e-320',
      '""',
      '"2030-01-31"',
      '"__proto__"',
      '"constructor"',
    ],
  );
  const operator = fc.constantFrom(...'+ - * / % ** == != < >= && || ?? & >>>'.split(' '));
  const { formula } = fc.letrec((tie) => {
    const part = tie('formula');
    const call = fc.tuple(
      fc.constantFrom(...Object.keys(BUILT_IN)),
      fc.array(part, { maxLength: 3 }),
    );
    return {
      formula: fc.oneof(
        { maxDepth: 4 },
        leaf,
        fc.tuple(part, operator, part).map((parts) => `(${parts.join(' ')})`),
        fc.tuple(fc.constantFrom('-', '+', '!', '~'), part).map(([sign, of]) => `(${sign}${of})`),
        fc.tuple(part, part, part).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
        fc.tuple(part, part).map(([of, key]) => `[${of}][0][${key}]`),
        call.map(([name, given]) => `${name}(${given.join()})`),
      ),
    };
  });
  const assertJson = (result) =>
    assert.deepEqual(result === undefined ? result : JSON.parse(JSON.stringify(result)), result);

  it('give JSON or nothing, and never throw', () => {
    fc.assert(
      fc.property(formula, (text) => assertJson(run(text))),
      settings,
    );
  });

  it('are run or refused with a place, whatever is cut out of them', () => {
    const cut = fc.property(formula, fc.nat(), fc.string({ maxLength: 2 }), (text, at, junk) => {
      const broken = [...text].toSpliced(at % text.length, 1, junk).join('');
      try {
        assertJson(run(broken));
      } catch (error) {
        if (!(error instanceof FormulaError)) throw error;
        assert.ok(error.offset >= 0 && error.offset <= broken.length);
      }
    });
    fc.assert(cut, settings);
  });

  it('add and multiply amounts as whole cents do', () => {
    const cents = fc.integer({ min: -1e7, max: 1e7 });
    const exact = fc.property(cents, cents, (a, b) => {
      assert.equal(run(`${a / 100} + ${b / 100}`), (a + b) / 100 + 0);
      assert.equal(run(`${a / 100} * ${b / 100}`), (a * b) / 10_000 + 0);
    });
    fc.assert(exact, settings);
  });
});
