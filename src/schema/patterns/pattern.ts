/** Regular expressions that cannot freeze the tab. */
import { matchesByBacktracking } from './backtrack.js';
import { isCheap } from './cost.js';
import { matchesLinearly } from './linear.js';
import { parse } from './parse.js';
import { contains, sourceOf, type Term } from './terms.js';

/** Runs on the browser's engine wherever that is sure to end soon, and on our own elsewhere. */
export class Pattern {
  readonly #term: Term;
  /** Absent where not every browser can say what the pattern says. */
  readonly #native: RegExp | undefined;
  /** The longest text for which the browser's engine is known to be safe. */
  #safeLength = -1;
  #last?: [text: string, verdict: boolean | undefined];

  /** Throws for a pattern that cannot be read. */
  constructor(source: string) {
    this.#term = parse(source);
    const native = new RegExp(sourceOf(this.#term), 'u');
    const isForeign = (term: Term): unknown =>
      term.kind === 'atomic' || ('ignoresCase' in term && term.ignoresCase);
    this.#native = contains(this.#term, isForeign) ? undefined : native;
  }

  /** Whether the text matches. One that is past the limits does not. */
  test(text: string): boolean {
    return this.verdictOn(text) ?? false;
  }

  /** Whether the text matches, or `undefined` if finding out would take too long. */
  verdictOn(text: string): boolean | undefined {
    const { length } = text;
    if (this.#native && (length <= this.#safeLength || isCheap(this.#term, length))) {
      this.#safeLength = Math.max(this.#safeLength, length);
      try {
        return this.#native.test(text);
      } catch {
        // The engine has run out of stack on megabytes of text.
      }
    }
    if (this.#last?.[0] !== text) this.#last = [text, this.#ownVerdict(text)];
    return this.#last[1];
  }

  #ownVerdict(text: string): boolean | undefined {
    const backtracks = contains(
      this.#term,
      ({ kind }) => kind === 'backreference' || kind === 'atomic',
    );
    try {
      return (backtracks ? matchesByBacktracking : matchesLinearly)(this.#term, [...text]);
    } catch {
      return undefined;
    }
  }
}

const MAX_KEPT = 2000;
/** Schemas repeat their patterns. */
const kept = new Map<string, Pattern | undefined>();

/** The pattern that `source` stands for, unless it cannot be read. */
export function readPattern(source: string): Pattern | undefined {
  if (!kept.has(source)) {
    if (kept.size >= MAX_KEPT) kept.clear();
    try {
      kept.set(source, new Pattern(source));
    } catch {
      kept.set(source, undefined);
    }
  }
  return kept.get(source);
}
