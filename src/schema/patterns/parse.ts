/** Reads a pattern as JavaScript, Python, Go, Java and Ruby write them. */
import { readCharacter, unquote } from './characters.js';
import { Scanner } from './scanner.js';
import type { Term } from './terms.js';

const LINE_EDGES: Record<string, string> = { '^': '(?<![^\\n])', $: '(?![^\\n])' };
const ESCAPED_EDGES: Record<string, string> = { A: '^', z: '$', Z: '$', b: '\\b', B: '\\B' };
/** No text is this long, and a larger count would be printed with an exponent. */
const ENDLESS = 2 ** 31;

class Parser {
  readonly #scanner: Scanner;
  /** The letters of the inline flags in force. They last to the end of their group. */
  #flags = '';
  /** The name of each capturing group so far, if it has one. */
  readonly #groups: (string | undefined)[] = [];
  readonly #references: [name: string, term: { index: number }][] = [];

  constructor(source: string) {
    this.#scanner = new Scanner(source);
  }

  parse(): Term {
    const term = this.#choice();
    if (!this.#scanner.isDone) this.#scanner.fail();
    for (const [name, reference] of this.#references) {
      reference.index = Number(name) || this.#groups.indexOf(name) + 1 || this.#scanner.fail();
    }
    return term;
  }

  #choice(): Term {
    const terms = [this.#sequence()];
    while (this.#scanner.take(/^\|/)) terms.push(this.#sequence());
    return terms.length > 1 ? { kind: 'choice', terms } : terms[0]!;
  }

  #sequence(): Term {
    const scanner = this.#scanner;
    const terms: Term[] = [];
    for (this.#skipNotes(); !scanner.isDone && !scanner.sees(/^[|)]/); this.#skipNotes()) {
      const flags = scanner.take(/^\(\?([a-z]*)(?:-([a-z]+))?\)/);
      if (flags) this.#setFlags(flags);
      else terms.push(this.#repeated(this.#atom()));
    }
    return { kind: 'sequence', terms };
  }

  /** Steps over comments, and over white space under the flag `x`. */
  #skipNotes(): void {
    const notes = this.#flags.includes('x') ? /^(\(\?#[^)]*\)|\s|#.*)/ : /^\(\?#[^)]*\)/;
    while (this.#scanner.take(notes) || unquote(this.#scanner));
  }

  #setFlags([, on = '', off = '']: string[]): void {
    if (/[^imsxau]/.test(on + off)) this.#scanner.fail();
    this.#flags = [...this.#flags, ...on].filter((flag) => !off.includes(flag)).join('');
  }

  #repeated(body: Term): Term {
    this.#skipNotes();
    const match = this.#scanner.take(/^(?:([*+?])|{(?=,?\d)(\d*)(,?)(\d*)})([?+]?)/);
    if (!match) return body;
    const [, sign, from, comma, to, mode] = match;
    const min = Math.min(sign ? Number(sign === '+') : Number(from), ENDLESS);
    const max = sign === '?' ? 1 : sign || comma ? Number(to || Infinity) : min;
    const isLazy = mode === '?';
    const term: Term = { kind: 'repeat', body, min, max: max > ENDLESS ? Infinity : max, isLazy };
    return mode === '+' ? { kind: 'atomic', body: term } : term;
  }

  #atom(): Term {
    const scanner = this.#scanner;
    const ignoresCase = this.#flags.includes('i');
    if (scanner.take(/^\(/)) return this.#group();
    if (scanner.sees(/^([*+?]|{\d+,?\d*})/)) scanner.fail();
    let match = scanner.take(/^[$^]/);
    if (match) {
      return {
        kind: 'edge',
        source: this.#flags.includes('m') ? LINE_EDGES[match[0]!]! : match[0]!,
      };
    }
    if ((match = scanner.take(/^\\([AzZbB])/))) {
      return { kind: 'edge', source: ESCAPED_EDGES[match[1]!]! };
    }
    if ((match = scanner.take(/^\\(?:([1-9]\d?)(?!\d)|k<([^>]+)>)/))) {
      return this.#backreference(match[1] ?? match[2]!);
    }
    if (scanner.take(/^\\R/)) {
      scanner.insert('(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])');
      return this.#atom();
    }
    const dot = scanner.take(/^\./) && (this.#flags.includes('s') ? '[^]' : '.');
    return { kind: 'character', source: dot ?? readCharacter(scanner), ignoresCase };
  }

  #backreference(name: string): Term {
    const term: Term = { kind: 'backreference', index: 0, ignoresCase: this.#flags.includes('i') };
    this.#references.push([name, term]);
    return term;
  }

  /** What follows a `(`. */
  #group(): Term {
    const scanner = this.#scanner;
    const outerFlags = this.#flags;
    const close = (): Term => {
      const body = this.#choice();
      scanner.next();
      this.#flags = outerFlags;
      return body;
    };
    let match = scanner.take(/^\?(<?)([=!])/);
    if (match) {
      return { kind: 'look', isBehind: !!match[1], isNegated: match[2] === '!', body: close() };
    }
    if (scanner.take(/^\?>/)) return { kind: 'atomic', body: close() };
    if ((match = scanner.take(/^\?P=(\w+)\)/))) return this.#backreference(match[1]!);
    if ((match = scanner.take(/^\?([a-z]*)(?:-([a-z]+))?:/))) {
      this.#setFlags(match);
      return close();
    }
    const index = this.#groups.push(scanner.take(/^\?P?[<']([^>']+)[>']/)?.[1]);
    return { kind: 'group', index, body: close() };
  }
}

/** Throws for a pattern that cannot be read, or that dialects read differently. */
export function parse(source: string): Term {
  return new Parser(source).parse();
}
