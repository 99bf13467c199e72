/** Who has read which part of the document, so that an edit reaches those readers and no others. */
import { changedKeys } from '../../json/changed-keys.js';
import { valueAt } from '../../json/pointer.js';
import { childOf, isContainer, type Key, type Value } from '../../json/values.js';
import { standIn, type Depth } from './stand-in.js';

/** Up to this many members of one value are compared one by one. Beyond it, the value is asked. */
const FEW = 16;

/** One place in the document that something has read, or read through. */
class Place {
  readonly parent: Place | undefined;
  readonly key: string;
  readonly members = new Map<string, Place>();
  readonly readers = new Map<Watch, Depth>();

  constructor(parent?: Place, key = '') {
    this.parent = parent;
    this.key = key;
  }

  member(key: Key): Place {
    const name = String(key);
    return this.members.get(name) ?? this.members.set(name, new Place(this, name)).get(name)!;
  }

  prune(): void {
    if (this.readers.size || this.members.size || !this.parent) return;
    this.parent.members.delete(this.key);
    this.parent.prune();
  }

  collectStale(before: Value, after: Value, stale: Set<Watch>): void {
    if (before === after) return;
    for (const [watch, depth] of this.readers) if (differs(before, after, depth)) stale.add(watch);
    const keys = this.members.size > FEW ? changedKeys(before, after) : this.members.keys();
    for (const key of keys) {
      this.members.get(String(key))?.collectStale(childOf(before, key), childOf(after, key), stale);
    }
  }
}

function differs(before: Value, after: Value, depth: Depth): boolean {
  return before !== after && (depth === 'whole' || !isContainer(before) || !isContainer(after));
}

/** One run of something that reads the document. It ends when any part that it read changes. */
export interface Watch {
  /** Reads one value. */
  read(keys: readonly Key[]): Value;
  /** A stand-in for the whole document, to hand to a page's function. */
  readonly root: unknown;
  stop(): void;
}

export class Dependencies {
  #document: Value;
  readonly #top = new Place();
  readonly #handlers = new Map<Watch, () => void>();
  /** Watches that read an older document, after an `await`, where it had changed already. */
  #overtaken = new Set<Watch>();

  /** Starts a watch on the current document. `onStale` is called at most once. */
  watch(onStale: () => void): Watch {
    const document = this.#document;
    const places: Place[] = [];
    let root: unknown;
    const note = (keys: readonly Key[], depth: Depth): void => {
      if (!this.#handlers.has(watch)) return;
      const place = keys.reduce((above, key) => above.member(key), this.#top);
      if (!place.readers.has(watch)) places.push(place);
      if (place.readers.get(watch) !== 'whole') place.readers.set(watch, depth);
      if (document === this.#document) return;
      const [seen, now] = [valueAt(document, keys), valueAt(this.#document, keys)];
      if (differs(seen, now, depth)) this.#overtaken.add(watch);
    };
    const watch: Watch = {
      read: (keys) => (note(keys, 'whole'), valueAt(document, keys)),
      get root() {
        return (root ??= standIn(document, note));
      },
      stop: () => {
        this.#handlers.delete(watch);
        for (const place of places.splice(0)) {
          place.readers.delete(watch);
          place.prune();
        }
      },
    };
    this.#handlers.set(watch, onStale);
    return watch;
  }

  /** Moves on to another version of the document, and ends the watches that it outdates. */
  advance(document: Value): void {
    const stale = this.#overtaken;
    this.#overtaken = new Set();
    this.#top.collectStale(this.#document, document, stale);
    this.#document = document;
    for (const watch of stale) {
      const onStale = this.#handlers.get(watch);
      watch.stop();
      onStale?.();
    }
  }
}
