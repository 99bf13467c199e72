/** Bounds the work of a backtracking engine, such as the browser's, without running it. */
import { memo } from '../../json/memo.js';
import { memberTest, partsOf, type Character, type Term } from './terms.js';

/** How many ways a term has to match at one place, and how many steps it takes to try them all. */
type Cost = [ways: number, steps: number];

function costOf(term: Term, length: number): Cost {
  const parts = partsOf(term).map((part) => costOf(part, length));
  const [ways, steps] = parts[0] ?? [1, 1];
  switch (term.kind) {
    case 'sequence':
      return parts.reduce((sum, part) => [sum[0] * part[0], sum[1] + sum[0] * part[1]], [1, 1]);
    case 'choice':
      return parts.reduce((sum, part) => [sum[0] + part[0], sum[1] + part[1]]);
    case 'repeat': {
      const rounds = Math.min(term.max, term.min + length);
      const tries = ways === 1 ? rounds + 1 : 2 * ways ** rounds;
      return [ways === 1 ? tries - term.min : tries, tries * steps];
    }
    case 'look':
      return [1, steps];
    case 'backreference':
      return [1, length + 1];
    default:
      return [ways, steps];
  }
}

/** Sets of code points are bits: one for each of ASCII, one for all the others, one for the end. */
const BEYOND_ASCII = 1n << 128n;
const END = 1n << 129n;

const bitsOf = memo((character: Character): bigint => {
  let bits = /^\.|\^|\\[upPsSDW]/.test(character.source) ? BEYOND_ASCII : 0n;
  for (let point = 0; point < 128; point++) {
    if (memberTest(character)(String.fromCharCode(point))) bits |= 1n << BigInt(point);
  }
  return bits;
});

/** The code points that can come first, when `term` is followed by one of `follow`. */
function firstOf(term: Term, follow: bigint): bigint {
  if (term.kind === 'character') return bitsOf(term);
  if (term.kind === 'choice')
    return term.terms.reduce((all, each) => all | firstOf(each, follow), 0n);
  if (term.kind === 'repeat' && !term.min) return follow | firstOf(term.body, follow);
  return partsOf(term).reduceRight((next, part) => firstOf(part, next), follow);
}

/** Whether the next code point settles every choice, so that a wrong turn ends at once. */
function isDecisive(term: Term, follow: bigint): boolean {
  switch (term.kind) {
    case 'look':
    case 'backreference':
      return false;
    case 'choice': {
      let taken = 0n;
      return term.terms.every((each) => {
        const first = firstOf(each, follow);
        const isApart = !(taken & first);
        taken |= first;
        return isApart && isDecisive(each, follow);
      });
    }
    case 'repeat': {
      const { body, min, max } = term;
      const first = firstOf(body, END);
      if (first & END || (min < max && first & follow)) return false;
      return isDecisive(body, max > 1 ? first | follow : follow);
    }
    default:
      return partsOf(term)
        .toReversed()
        .every((part) => {
          const holds = isDecisive(part, follow);
          follow = firstOf(part, follow);
          return holds;
        });
  }
}

const isAlwaysDecisive = memo((term: Term): boolean => isDecisive(term, END));

function isAnchored(term: Term): boolean {
  if (term.kind === 'choice') return term.terms.every(isAnchored);
  if (term.kind === 'edge') return term.source === '^';
  const [first] = partsOf(term);
  return !!first && (term.kind === 'sequence' || term.kind === 'group') && isAnchored(first);
}

/** A few milliseconds, and a few passes over a text of any length. */
const budgetFor = (length: number): number => 1_000_000 + 50 * length;

/** Whether backtracking is sure to end soon on any text up to this length. */
export function isCheap(term: Term, length: number): boolean {
  const starts = isAnchored(term) ? 1 : length + 1;
  const budget = budgetFor(length);
  if (starts * costOf(term, length)[1] <= budget) return true;
  return starts * length <= budget && isAlwaysDecisive(term);
}
