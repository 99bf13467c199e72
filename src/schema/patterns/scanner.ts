/** A place in the text of a pattern. */
export class Scanner {
  /** Whether JavaScript reads the pattern under Unicode rules. Its meaning then wins. */
  readonly isStandard: boolean;
  #rest: string;

  constructor(source: string) {
    this.#rest = source;
    try {
      new RegExp(source, 'u');
      this.isStandard = true;
    } catch {
      this.isStandard = false;
    }
  }

  get isDone(): boolean {
    return !this.#rest;
  }

  /** Whether `token`, which must start with `^`, comes next. */
  sees(token: RegExp): boolean {
    return token.test(this.#rest);
  }

  /** Steps over `token` if it comes next, and returns it with its groups. */
  take(token: RegExp): string[] | undefined {
    const match = token.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match ?? undefined;
  }

  /** Steps over one code point. */
  next(): string {
    return this.take(/^./su)?.[0] ?? this.fail();
  }

  /** Makes `text` the next to be read. */
  insert(text: string): void {
    this.#rest = text + this.#rest;
  }

  fail(): never {
    throw new SyntaxError('The pattern cannot be read');
  }
}
