/**
 * Things that plug into the form by name: widgets, layouts and dialects. Ours and a page's are
 * found alike, and a page's come first.
 */
export class Registry<Entry> {
  /** Called after each addition, so that forms on show can use it. */
  readonly listeners = new Set<() => void>();
  readonly #builtIn = new Map<string, Entry>();
  /** The latest first. */
  #added = new Map<string, Entry>();

  /** Supplies entries that come with the package. */
  provide(entries: Record<string, Entry>): void {
    for (const [name, entry] of Object.entries(entries)) this.#builtIn.set(name, entry);
  }

  /** Adds a page's entry, in place of any other of that name. */
  add(name: string, entry: Entry): void {
    this.#added.delete(name);
    this.#added = new Map([[name, entry], ...this.#added]);
    for (const listener of this.listeners) listener();
  }

  get(name: string): Entry | undefined {
    return this.#added.get(name) ?? this.#builtIn.get(name);
  }

  /** Our own entry of that name, even where a page has replaced it. */
  provided(name: string): Entry | undefined {
    return this.#builtIn.get(name);
  }

  /** The page's entries, the latest first. */
  get added(): ReadonlyMap<string, Entry> {
    return this.#added;
  }

  /** The page's entries, then ours in the order in which they were provided. */
  get all(): [name: string, entry: Entry][] {
    return [...this.#added, ...[...this.#builtIn].filter(([name]) => !this.#added.has(name))];
  }
}
