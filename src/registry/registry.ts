/** Entries that are fetched together, when one of them is first needed. */
interface Bundle<Entry> {
  /** Without names, it may hold any entry that no earlier bundle does. */
  names: readonly string[] | undefined;
  fetch(): Promise<Record<string, Entry>>;
  loading?: Promise<void>;
}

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
  #deferred: Bundle<Entry>[] = [];
  readonly #kind: string;

  /** `kind` is what an error calls an entry. */
  constructor(kind: string) {
    this.#kind = kind;
  }

  /** Supplies entries that come with the package. */
  provide(entries: Record<string, Entry>): void {
    for (const [name, entry] of Object.entries(entries)) this.#builtIn.set(name, entry);
  }

  /** Like `provide`, for entries that `load` fetches. */
  provideLater(fetch: Bundle<Entry>['fetch'], names?: readonly string[]): void {
    this.#deferred.push({ names, fetch });
  }

  /**
   * Fetches our entry of that name. Returns nothing if it is here, or if there is none. After a
   * failure, the next call tries again.
   */
  load(name: string): Promise<void> | undefined {
    if (this.#builtIn.has(name)) return undefined;
    const bundle = this.#deferred.find(({ names }) => names?.includes(name) ?? true);
    if (!bundle) return undefined;
    return (bundle.loading ??= bundle.fetch().then(
      (entries) => {
        this.#deferred = this.#deferred.filter((other) => other !== bundle);
        this.provide({ ...entries, ...Object.fromEntries(this.#builtIn) });
      },
      (error: unknown) => {
        bundle.loading = undefined;
        const reason = error instanceof Error ? error.message : error;
        throw new Error(`Could not load the ${this.#kind} "${name}": ${reason}`, { cause: error });
      },
    ));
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
