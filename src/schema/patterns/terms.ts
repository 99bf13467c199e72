/** The syntax tree of a pattern, in the same terms for every dialect. */
import { memo } from '../../json/memo.js';

/** One code point out of a set. `source` is JavaScript's way to write the set. */
export interface Character {
  kind: 'character';
  source: string;
  ignoresCase?: boolean;
}

/** A place in the text, such as `^` or `\b`. */
export interface Edge {
  kind: 'edge';
  source: string;
}

export interface Look {
  kind: 'look';
  body: Term;
  isBehind: boolean;
  isNegated: boolean;
}

export interface Repeat {
  kind: 'repeat';
  body: Term;
  min: number;
  max: number;
  isLazy: boolean;
}

export type Term =
  | Character
  | Edge
  | Look
  | Repeat
  | { kind: 'sequence' | 'choice'; terms: Term[] }
  | { kind: 'group'; body: Term; index: number }
  /** Gives nothing back once it has matched. */
  | { kind: 'atomic'; body: Term }
  | { kind: 'backreference'; index: number; ignoresCase: boolean };

export function partsOf(term: Term): Term[] {
  if ('terms' in term) return term.terms;
  return 'body' in term ? [term.body] : [];
}

/** Whether `test` holds for the term or for any term in it. */
export function contains(term: Term, test: (each: Term) => unknown): boolean {
  return !!test(term) || partsOf(term).some((part) => contains(part, test));
}

/** A term as JavaScript writes it under the `u` flag, but for atomic groups and ignored case. */
export function sourceOf(term: Term): string {
  const inner = partsOf(term).map(sourceOf);
  switch (term.kind) {
    case 'sequence':
      return inner.join('');
    case 'choice':
    case 'atomic':
      return `(?:${inner.join('|')})`;
    case 'group':
      return `(${inner[0]})`;
    case 'look':
      return `(?${term.isBehind ? '<' : ''}${term.isNegated ? '!' : '='}${inner[0]})`;
    case 'repeat':
      return `(?:${inner[0]}){${term.min},${term.max < Infinity ? term.max : ''}}${term.isLazy ? '?' : ''}`;
    case 'backreference':
      return `(?:\\${term.index})`;
    default:
      return term.source;
  }
}

/** Returns a test for one code point. The browser is asked once about each. */
export const memberTest = memo(({ source, ignoresCase }: Character) => {
  const set = new RegExp(source, ignoresCase ? 'iu' : 'u');
  const known = new Map<string, boolean>();
  return (point: string): boolean => {
    let verdict = known.get(point);
    if (verdict === undefined) known.set(point, (verdict = set.test(point)));
    return verdict;
  };
});

const edgeExpression = memo(({ source }: Edge) => new RegExp(source, 'uy'));

/** Whether the edge lies before the code point at `place`. */
export function isAt(edge: Edge, points: readonly string[], place: number): boolean {
  if (edge.source === '^') return place === 0;
  if (edge.source === '$') return place === points.length;
  const before = points[place - 1] ?? '';
  const expression = edgeExpression(edge);
  expression.lastIndex = before.length;
  return expression.test(before + (points[place] ?? ''));
}
