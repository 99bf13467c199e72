/**
 * Matches in time linear in the text, by following every way through the pattern at once
 * (Thompson's construction). It knows neither backreferences nor atomic groups.
 */
import { isAt, memberTest, type Look, type Repeat, type Term } from './terms.js';

/** Counted repeats are written out, so a pattern can be much larger than its text. */
const MAX_STATES = 100_000;
/** Steps in all, and steps for each code point on top of those. */
const MAX_STEPS = 20_000_000;
const MAX_STEPS_EACH = 50;

interface State {
  next: State[];
  /** Takes one code point that passes this test. */
  takes: ((point: string) => boolean) | undefined;
  /** Takes nothing, and leads on only at some places. */
  holds: ((place: number) => boolean) | undefined;
  /** The same state one round earlier in a counted repeat, which can do all that this one can. */
  betters: State[];
  /** The last place at which a scan has come here. */
  seen: number;
}

class Matcher {
  readonly #points: readonly string[];
  readonly #states: State[] = [];
  readonly #looks = new Map<Look, Uint8Array>();
  #steps: number;

  constructor(points: readonly string[]) {
    this.#points = points;
    this.#steps = MAX_STEPS + MAX_STEPS_EACH * points.length;
  }

  /** Marks each place where a match ends. Backwards, each place where one starts. */
  scan(term: Term, isBackward: boolean): Uint8Array {
    const points = this.#points;
    const end = this.#state([]);
    const start = this.#build(term, end, isBackward);
    const found = new Uint8Array(points.length + 1);
    const pending: State[] = [];
    for (let count = 0; count <= points.length; count++) {
      const place = isBackward ? points.length - count : count;
      const isHere = (state: State): boolean => state.seen === place;
      const waiting: State[] = [];
      pending.push(start);
      for (let state = pending.pop(); state; state = pending.pop()) {
        if (--this.#steps < 0) throw new RangeError();
        if (isHere(state) || state.betters.some(isHere)) continue;
        state.seen = place;
        if (state.takes) waiting.push(state);
        else if (state.holds?.(place) !== false) for (const next of state.next) pending.push(next);
      }
      if (isHere(end)) found[place] = 1;
      const point = points[isBackward ? place - 1 : place] ?? '';
      for (const { takes, betters, next } of waiting) {
        if (takes!(point) && !betters.some(isHere)) pending.push(next[0]!);
      }
    }
    return found;
  }

  #state(next: State[], takes?: State['takes'], holds?: State['holds']): State {
    const state = { next, takes, holds, betters: [], seen: -1 };
    if (this.#states.push(state) > MAX_STATES) throw new RangeError();
    return state;
  }

  /** The state from which `term` leads to `next`. */
  #build(term: Term, next: State, isBackward: boolean): State {
    const before = (after: State, part: Term): State => this.#build(part, after, isBackward);
    switch (term.kind) {
      case 'character':
        return this.#state([next], memberTest(term));
      case 'edge':
        return this.#state([next], undefined, (place) => isAt(term, this.#points, place));
      case 'look':
        return this.#state(
          [next],
          undefined,
          (place) => !this.#placesOf(term)[place] === term.isNegated,
        );
      case 'sequence':
        return (isBackward ? term.terms : term.terms.toReversed()).reduce(before, next);
      case 'choice':
        return this.#state(term.terms.map((part) => before(next, part)));
      case 'repeat':
        return this.#repeat(term, next, isBackward);
      default:
        return 'body' in term ? before(next, term.body) : next;
    }
  }

  /** One scan settles a lookaround for the whole text. */
  #placesOf(look: Look): Uint8Array {
    if (!this.#looks.has(look)) this.#looks.set(look, this.scan(look.body, !look.isBehind));
    return this.#looks.get(look)!;
  }

  /** Builds the rounds from the last to the first. */
  #repeat({ body, min, max }: Repeat, next: State, isBackward: boolean): State {
    const isEndless = max - min >= this.#points.length;
    let start = next;
    let later: State[] = [];
    for (let round = isEndless ? Math.max(min, 1) : max; round > 0; round--) {
      const from = this.#states.length;
      const exit = this.#state(round >= min ? [next, start] : [start]);
      const entry = this.#build(body, exit, isBackward);
      if (isEndless && start === next) exit.next.push(entry);
      const states = this.#states.slice(from);
      if (round >= min) later.forEach((state, index) => state.betters.push(states[index]!));
      [start, later] = [entry, states];
    }
    return min ? start : this.#state([next, start]);
  }
}

/** Throws a `RangeError` past its limits. */
export function matchesLinearly(term: Term, points: readonly string[]): boolean {
  return new Matcher(points).scan(term, false).includes(1);
}
