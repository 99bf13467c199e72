/** Matches backreferences and atomic groups, which no linear method can, within a limit. */
import { contains, isAt, memberTest, type Repeat, type Term } from './terms.js';

const MAX_STEPS = 250_000;

/** The start and end of each group. */
type Captures = readonly (readonly [number, number] | undefined)[];
/** Tries the rest of the pattern, and returns the captures of a match. */
type Rest = (place: number, captures: Captures) => Captures | undefined;
/** Matches a term at a place, and then the rest. `way` is 1, or -1 inside a lookbehind. */
type Step<Kind extends Term> = (
  term: Kind,
  way: number,
  at: number,
  captures: Captures,
  rest: Rest,
) => ReturnType<Rest>;

/** Throws a `RangeError` past the limit. It follows the semantics of ECMA-262, section 22.2.2. */
export function matchesByBacktracking(root: Term, points: readonly string[]): boolean {
  let steps = MAX_STEPS;

  function spend(): void {
    if (--steps < 0) throw new RangeError();
  }

  const match: Step<Term> = (term, way, at, captures, rest) => {
    spend();
    switch (term.kind) {
      case 'character': {
        const point = points[way > 0 ? at : at - 1];
        return point && memberTest(term)(point) ? rest(at + way, captures) : undefined;
      }
      case 'edge':
        return isAt(term, points, at) ? rest(at, captures) : undefined;
      case 'sequence': {
        const from =
          (index: number): Rest =>
          (place, taken) => {
            const part = term.terms.at(way > 0 ? index : ~index);
            return part ? match(part, way, place, taken, from(index + 1)) : rest(place, taken);
          };
        return from(0)(at, captures);
      }
      case 'choice':
        for (const part of term.terms) {
          const found = match(part, way, at, captures, rest);
          if (found) return found;
        }
        return undefined;
      case 'group':
        return match(term.body, way, at, captures, (place, taken) =>
          rest(
            place,
            Object.assign([...taken], { [term.index]: way > 0 ? [at, place] : [place, at] }),
          ),
        );
      case 'look': {
        const found = match(term.body, term.isBehind ? -1 : 1, at, captures, (_, taken) => taken);
        return !found === term.isNegated ? rest(at, found ?? captures) : undefined;
      }
      case 'atomic': {
        let end = at;
        const found = match(term.body, way, at, captures, (place, taken) => {
          end = place;
          return taken;
        });
        return found && rest(end, found);
      }
      case 'backreference': {
        const [start, end] = captures[term.index] ?? [0, 0];
        const offset = (way > 0 ? at : at - (end - start)) - start;
        const fold = (point = ''): string => (term.ignoresCase ? point.toLowerCase() : point);
        for (let place = start; place < end; place++) {
          spend();
          if (fold(points[place]) !== fold(points[place + offset])) return undefined;
        }
        return rest(at + way * (end - start), captures);
      }
      case 'repeat':
        return (term.body.kind === 'character' ? run : repeat)(term, way, at, captures, rest);
    }
  };

  /** A repeat of one character needs no recursion, which a long text would exhaust. */
  const run: Step<Repeat> = ({ body, min, max, isLazy }, way, at, captures, rest) => {
    let length = 0;
    while (length < max && match(body, way, at + way * length, captures, () => captures)) length++;
    for (let tried = 0; tried <= length - min; tried++) {
      const found = rest(at + way * (isLazy ? min + tried : length - tried), captures);
      if (found) return found;
    }
    return undefined;
  };

  const repeat: Step<Repeat> = ({ body, min, max, isLazy }, way, at, captures, rest) => {
    const isInside = (index: number): boolean =>
      contains(body, (each) => each.kind === 'group' && each.index === index);
    const after =
      (count: number): Rest =>
      (place, taken) => {
        if (count === max) return rest(place, taken);
        const cleared = taken.map((span, index) => (span && isInside(index) ? undefined : span));
        const again = (): ReturnType<Rest> =>
          match(body, way, place, cleared, (end, more) =>
            end === place && count >= min ? undefined : after(count + 1)(end, more),
          );
        if (count < min) return again();
        return isLazy ? (rest(place, taken) ?? again()) : (again() ?? rest(place, taken));
      };
    return after(0)(at, captures);
  };

  for (let start = 0; start <= points.length; start++) {
    if (match(root, 1, start, [], (_, captures) => captures)) return true;
  }
  return false;
}
