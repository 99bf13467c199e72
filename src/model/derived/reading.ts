import { childOf, isContainer, type Key, type Value } from '../../json/values.js';
import { valueAt } from '../../json/pointer.js';

/** Hands the document to a page's function, and notes which parts of it the function reads. */
export class Reading {
  /** A stand-in for the document. Writing to it changes nothing. */
  readonly root: unknown;
  readonly #reads: [keys: Key[], value: Value][] = [];

  constructor(document: Value) {
    this.root = this.#watch(document, []);
  }

  /** Whether the function would see anything different in `document`. */
  isStale(document: Value): boolean {
    return this.#reads.some(([keys, seen]) => {
      const now = valueAt(document, keys);
      return seen === CONTAINER ? !isContainer(now) : now !== seen;
    });
  }

  #watch(value: Value, keys: Key[]): unknown {
    this.#reads.push([keys, isContainer(value) ? CONTAINER : value]);
    if (!isContainer(value)) return value;
    const readAll = (): unknown => this.#reads.push([keys, value]);
    const members = new Map<string, unknown>();
    return new Proxy(Array.isArray(value) ? [...value] : { ...value }, {
      get: (copy, key) => {
        const member = typeof key === 'string' ? childOf(value, key) : undefined;
        if (typeof key === 'symbol' || (member === undefined && key in copy)) {
          if (Array.isArray(copy)) readAll();
          return Reflect.get(copy, key);
        }
        if (!members.has(key)) members.set(key, this.#watch(member, [...keys, key]));
        return members.get(key);
      },
      has: (copy, key) => (readAll(), key in copy),
      ownKeys: (copy) => (readAll(), Reflect.ownKeys(copy)),
    });
  }
}

/** Recorded for an object or array that was only passed through. */
const CONTAINER = {};
