/** Reads the escapes and classes of Python, Go, Java and Ruby into JavaScript's. */
import { childOf } from '../../json/values.js';
import type { Scanner } from './scanner.js';

/** The inside of a class, for each name of POSIX and Java. */
const NAMED: Record<string, string> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9a-fA-F',
};

const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

/** A code point, the inside of a class, or everything that is not in such a class. */
type Member = number | { inside: string; isNegated?: boolean };

/** A code point as it can stand both in a class and outside one. */
export function literal(point: number): string {
  const hex = point.toString(16);
  return point < 128 ? `\\x${hex.padStart(2, '0')}` : `\\u{${hex}}`;
}

function named(name: string, isNegated: boolean): Member | undefined {
  const inside = childOf(NAMED, name.toLowerCase()) as string | undefined;
  return inside ? { inside, isNegated } : undefined;
}

function property(name: string, isNegated: boolean): Member | undefined {
  const bare = name.replace(/^(Is|(script|sc)=)/i, '').replace(/^L&$/, 'LC');
  for (const spelling of [name, bare, `Script=${bare}`]) {
    try {
      const inside = `\\${isNegated ? 'P' : 'p'}{${spelling}}`;
      new RegExp(inside, 'u');
      return { inside };
    } catch {
      continue;
    }
  }
  return named(bare, isNegated);
}

/** What follows a backslash. A letter that dialects read differently, as `\h`, is refused. */
function escaped(scanner: Scanner): Member {
  let match = scanner.take(/^[dsw]/i);
  if (match) return { inside: `\\${match[0]}` };
  if ((match = scanner.take(/^(p)(?:{(\^?)([\w=&]+)}|([A-Z]))/i))) {
    return property(match[3] ?? match[4]!, (match[1] === 'P') !== !!match[2]) ?? scanner.fail();
  }
  if ((match = scanner.take(/^u([dD][89abAB]\w\w)\\u([dD][c-fC-F]\w\w)/))) {
    return String.fromCharCode(Number(`0x${match[1]}`), Number(`0x${match[2]}`)).codePointAt(0)!;
  }
  if ((match = scanner.take(/^(?:[ux]{(\w+)}|x(\w\w)|u(\w{4})|U(\w{8}))/))) {
    const point = Number(`0x${match.slice(1).join('')}`);
    return point >= 0 ? point : scanner.fail();
  }
  if ((match = scanner.take(/^(0[0-7]{0,2}|[1-3][0-7]{2})/))) return parseInt(match[0]!, 8);
  if ((match = scanner.take(/^c[A-Za-z]/))) return match[0]!.charCodeAt(1) % 32;
  const letter = scanner.next();
  if (!/[a-z\d]/i.test(letter)) return letter.codePointAt(0)!;
  return CONTROLS[letter] ?? scanner.fail();
}

/** Replaces a `\Q…\E` that comes next with the same text, escaped. */
export function unquote(scanner: Scanner): boolean {
  const quoted = scanner.take(/^\\Q(.*?)(?:\\E|$)/s);
  if (quoted) scanner.insert(quoted[1]!.replace(/./gsu, (each) => literal(each.codePointAt(0)!)));
  return !!quoted;
}

function member(scanner: Scanner): Member {
  return scanner.take(/^\\/) ? escaped(scanner) : scanner.next().codePointAt(0)!;
}

function asSet(given: Member): string {
  if (typeof given === 'number') return literal(given);
  return `[${given.isNegated ? '^' : ''}${given.inside}]`;
}

/** A `[` inside a class opens another one only if both are closed, as in `[a-d[m-p]]`. */
const NESTED = /^\[(?=(\\.|[^[\]\\])+\](\\.|[^[\]\\]|\[(\\.|[^[\]\\])+\])*\])/;
/** Outside JavaScript, a `]` that opens a class stands for itself. */
const LEADING_BRACKET = /^\](?=(\\.|\[:\w+:\]|[^[\]\\])*\[?\])/;

/** The members of a class up to its `]` or, as Java and Ruby write an intersection, its `&&`. */
function members(scanner: Scanner, start = ''): string {
  const isForeign = !scanner.isStandard;
  const sets: string[] = [];
  let inside = start;
  while (!scanner.sees(/^\]/) && !(isForeign && scanner.sees(/^&&\[/))) {
    if (unquote(scanner)) continue;
    const posix = isForeign && scanner.take(/^\[:(\^?)(\w+):\]/);
    if (isForeign && !posix && scanner.take(NESTED)) {
      // .NET and XML Schema subtract a class that follows a hyphen, and Java adds it.
      if (inside.endsWith(literal(45))) scanner.fail();
      sets.push(readClass(scanner));
      continue;
    }
    const first = posix ? (named(posix[2]!, !!posix[1]) ?? scanner.fail()) : member(scanner);
    if (typeof first !== 'number') {
      if (first.isNegated) sets.push(asSet(first));
      else inside += first.inside;
      continue;
    }
    inside += literal(first);
    // A hyphen beside a set, as in `[a-\d]`, stands for itself.
    if (!scanner.take(/^-(?!\]|\\[dswpDSWP]|\[:\w+:\])/)) continue;
    const last = member(scanner);
    inside += `-${typeof last === 'number' ? literal(last) : scanner.fail()}`;
  }
  return sets.length ? `(?:${[`[${inside}]`, ...sets].join('|')})` : `[${inside}]`;
}

/** What follows a `[`. */
function readClass(scanner: Scanner): string {
  const isNegated = scanner.take(/^\^/);
  const hasBracket = !scanner.isStandard && scanner.take(LEADING_BRACKET);
  let set = members(scanner, hasBracket ? '\\]' : '');
  while (scanner.take(/^&&/)) set = `(?:(?=${set})${members(scanner)})`;
  scanner.next();
  if (!isNegated) return set;
  return set.startsWith('[') ? `[^${set.slice(1)}` : `(?:(?!${set})[^])`;
}

/** Reads a literal, an escape or a class, into an expression for one code point. */
export function readCharacter(scanner: Scanner): string {
  return scanner.take(/^\[/) ? readClass(scanner) : asSet(member(scanner));
}
