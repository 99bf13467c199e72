import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createForm } from '../../src/core.ts';
import { matchesByBacktracking } from '../../src/schema/patterns/backtrack.ts';
import { isCheap } from '../../src/schema/patterns/cost.ts';
import { matchesLinearly } from '../../src/schema/patterns/linear.ts';
import { parse } from '../../src/schema/patterns/parse.ts';
import { readPattern } from '../../src/schema/patterns/pattern.ts';

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
const keywords = (schema, value) => createForm({ schema, value }).errors.map((e) => e.keyword);

const ATOMS = String.raw`a a b b . [ab] [^a] \w \W \d \s \p{L} \P{Ll} é 😀 [a-c😀] [\]\-] [^] \u{1F600}`;
const COUNTS = '* + ? {2} {0} {0,2} {1,3} {2,} {2,4}'.split(' ');

function patterns(extraAtoms) {
  return fc.letrec((tie) => ({
    choice: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((all) => all.join('|')),
    sequence: fc.array(tie('term'), { maxLength: 3 }).map((all) => all.join('')),
    group: fc.tuple(fc.constantFrom('(', '(?:'), tie('choice')).map((both) => `${both.join('')})`),
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...ATOMS.split(' '), ...extraAtoms),
      tie('group'),
    ),
    repeat: fc
      .tuple(tie('atom'), fc.constantFrom(...COUNTS), fc.constantFrom('', '?'))
      .map((all) => all.join('')),
    look: fc
      .tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('choice'))
      .map((both) => `${both.join('')})`),
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', '^', '$', '\\b'),
      tie('atom'),
      { weight: 3, arbitrary: tie('repeat') },
      tie('look'),
    ),
  })).choice;
}

const text = fc.array(fc.constantFrom(...'aaaabbb1 é😀]\n'), { maxLength: 7 });

/** The engine is asked at each code point, as its own search also tries the middle of a pair. */
function oracle(source, points) {
  const expression = new RegExp(source, 'uy');
  return [...points, ''].some((_, place) => {
    expression.lastIndex = points.slice(0, place).join('').length;
    return expression.test(points.join(''));
  });
}

function agreesWithEngine(sources, matcher) {
  const property = fc.property(sources, fc.array(text, { minLength: 6 }), (inner, texts) => {
    for (const source of [inner, `^(?:${inner})$`]) {
      const term = parse(source);
      for (const points of texts) {
        assert.equal(
          matcher(term, points, source),
          oracle(source, points),
          `${source} on ${points}`,
        );
      }
    }
  });
  fc.assert(property, settings);
}

describe('our matchers agree with the engine', () => {
  it('the linear one', () => agreesWithEngine(patterns([]), matchesLinearly));

  it('the one for backreferences', () => {
    const sources = patterns(['\\1', '\\1', '\\2']).map((source) => `(a|b?)${source}(b?)`);
    agreesWithEngine(sources, matchesByBacktracking);
  });

  it('a pattern as the form runs it', () => {
    const property = fc.property(patterns([]), text, (source, points) => {
      const given = points.join('');
      assert.equal(readPattern(source).test(given), new RegExp(source, 'u').test(given));
    });
    fc.assert(property, settings);
  });
});

describe('a pattern that could backtrack for long', () => {
  const many = 'a'.repeat(10_000);
  const HOSTILE = String.raw`^(a+)+$ ^(a|a)*$ ^(a|aa)+$ ^(a*)*$ ^(\w+\s?)*$ ^(a+?)+?$ ^(?=(a+)+$)a
    ^(\p{L}+)*$ ^(.*a){20}$ ^(a{1,100}){1,100}$ ^(\w+\s?){1,500}$ ^a*a*a*a*$ (?i)^(A+)+$ ^(?!(a+)+!)`;

  for (const pattern of HOSTILE.split(/\s+/)) {
    it(`${pattern} gives its verdict on 10,000 characters`, () => {
      assert.deepEqual(keywords({ pattern }, many), []);
      assert.deepEqual(keywords({ pattern }, `${many}!`), ['pattern']);
    });
  }

  it('is safe when it is not anchored', () => {
    assert.deepEqual(keywords({ pattern: 'a*a*a*b' }, many), ['pattern']);
    assert.deepEqual(keywords({ pattern: 'a*a*a*b' }, `${many}b`), []);
  });

  it('is safe on keys', () => {
    const value = { [`${many}!`]: 1 };
    assert.deepEqual(keywords({ propertyNames: { pattern: '^(a+)+$' } }, value), ['propertyNames']);
    const schema = { patternProperties: { '^(a+)+$': {} }, additionalProperties: false };
    assert.deepEqual(keywords(schema, value), ['additionalProperties']);
  });

  it('says when a backreference takes too many steps', () => {
    const pattern = '^(a+)+\\1$';
    const messages = (schema, value) => createForm({ schema, value }).errors.map((e) => e.message);
    assert.deepEqual(messages({ pattern }, many), []);
    assert.deepEqual(messages({ pattern }, `${many}!`), [
      'This text is too long to be checked. Shorten it',
    ]);
    assert.deepEqual(messages({ patternProperties: { [pattern]: {} } }, { [`${many}!`]: 1 }), [
      'This name is too long to be checked. Shorten it',
    ]);
  });
});

it('ordinary patterns stay on the engine', () => {
  const ordinary = String.raw`^[a-z]+$ ^[a-z0-9]+(-[a-z0-9]+)*$ ^\d{3}\-\d{4}$ ^(?=.*\d)(?=.*[a-z]).{8,}$
    ^(/[^/]+)+$ ^\S+@\S+$ \.json$ ^([0-9]+(\.[0-9]+)?(ms|s|h))+$`;
  for (const source of ordinary.split(/\s+/)) assert.ok(isCheap(parse(source), 200), source);
});

describe('patterns of other languages', () => {
  const r = String.raw;
  const CASES = [
    [r`^[\p{L} \'\-]+$`, "Ann O'Néill", 'p{L}'],
    ['^[[:alpha:]]+$', 'abc', 'a]'],
    ['^[^[:space:][:digit:]]+$', 'abc', 'a 1'],
    ['^[[:^alpha:]x]+$', '1x', 'a'],
    ['^(?i)(abort|warn)?$', 'WARN', 'other'],
    ['^a(?i:b)c$', 'aBc', 'aBC'],
    ['^(a(?i)b)c$', 'aBc', 'ABc'],
    ['(?i)^a(?-i)b$', 'Ab', 'AB'],
    ['(?s)^a.b$', 'a\nb', 'ab'],
    ['(?m)^b$', 'a\nb\nc', 'ab'],
    ['(?x) ^ a + [ ] b  # a note\n $', 'aa b', 'aab'],
    [r`\A\d+\z`, '12', 'A12z'],
    [r`\A\d+\Z`, '12', '12Z'],
    [r`^(?P<q>['"]).*(?P=q)$`, '"a"', '"a\''],
    [r`^\Qa.b\E+$`, 'a.bb', 'axb'],
    [r`^\pL\p{Greek}\p{IsLatin}\p{^L}\p{Punct}$`, 'éαa1!', 'éaa1!'],
    [r`^\x{1F600}\U0001F600\101$`, '😀😀A', 'x'],
    ['^[a-z&&[^aeiou]]+$', 'xyz', 'xaz'],
    ['^[a-c[x-z]]+$', 'ax', 'a]'],
    ['^[]a]+$', ']a', 'b'],
    ['^[[][a-z]+[]]$', '[ab]', 'ab'],
    [r`^[\w-.]+\_$`, 'a-._', 'a/_'],
    ['^a{,2}$', 'aa', 'a{,2}'],
    ['^{[a-z]+}$', '{a}', 'a'],
    ['^a++b$|^c*+c$', 'aab', 'cc'],
    ['^(?>a|ab)c$', 'ac', 'abc'],
    ['^a(?#note)b$', 'ab', 'a'],
  ];
  for (const [pattern, good, bad] of CASES) {
    it(`${JSON.stringify(pattern)} keeps its meaning`, () => {
      assert.deepEqual(keywords({ pattern }, good), []);
      assert.deepEqual(keywords({ pattern }, bad), ['pattern']);
      assert.deepEqual(keywords({ format: 'regex' }, pattern), []);
    });
  }

  for (const pattern of [
    '(',
    r`^\h+$`,
    '^[a-z-[aeiou]]$',
    '(a)?(?(1)b|c)',
    r`\p{InGreek}`,
    '[z-a]',
  ]) {
    it(`${pattern} is skipped with a warning`, (t) => {
      const warn = t.mock.method(console, 'warn', () => {});
      assert.deepEqual(keywords({ pattern }, '?'), []);
      assert.match(warn.mock.calls[0].arguments[0], /cannot be read.*#\/pattern/);
      const schema = { patternProperties: { [pattern]: false }, additionalProperties: false };
      assert.deepEqual(keywords(schema, { any: 1 }), []);
      assert.deepEqual(keywords({ format: 'regex' }, pattern), ['format']);
    });
  }
});
