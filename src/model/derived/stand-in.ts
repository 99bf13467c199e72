import { childOf, isContainer, put, type Key, type Value } from '../../json/values.js';

/** How much of a value was read: the `whole` of it, or only enough to go `through` to a member. */
export type Depth = 'whole' | 'through';

type Note = (keys: readonly Key[], depth: Depth) => void;

/**
 * What a page's function gets in place of the document. Writing to it changes nothing, nothing is
 * copied that the function does not reach, and `note` hears of each read.
 */
export function standIn(value: Value, note?: Note, keys: readonly Key[] = []): unknown {
  note?.(keys, 'through');
  if (!isContainer(value)) return value;
  const readAll = (): void => note?.(keys, 'whole');
  const members = new Map<string, unknown>();
  // A copy would make each row's rule cost as much as the list, so it is made at the first write.
  const target = Array.isArray(value) ? [] : {};
  let isCopied = false;
  const copy = (): object => {
    if (!isCopied) {
      if (Array.isArray(value)) Object.assign(target, value);
      else for (const [key, member] of Object.entries(value)) put(target, key, member);
    }
    isCopied = true;
    return target;
  };
  return new Proxy(target, {
    get(_target, key) {
      const member = typeof key === 'string' ? childOf(value, key) : undefined;
      if (typeof key === 'symbol' || (member === undefined && key in value)) {
        if (Array.isArray(value)) readAll();
        return Reflect.get(isCopied ? target : value, key);
      }
      if (!members.has(key)) members.set(key, standIn(member, note, [...keys, key]));
      return members.get(key);
    },
    has: (_target, key) => (readAll(), key in value),
    ownKeys: () => (readAll(), Reflect.ownKeys(copy())),
    getOwnPropertyDescriptor: (_target, key) => (
      readAll(),
      Reflect.getOwnPropertyDescriptor(copy(), key)
    ),
    set: (_target, key, given) => Reflect.set(copy(), key, given),
    deleteProperty: (_target, key) => Reflect.deleteProperty(copy(), key),
  });
}
