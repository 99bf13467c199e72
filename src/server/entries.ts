/** The entries of a submitted form, such as `order[lines][0][qty]=2`, as a tree of text. */
import { MAX_VALUE_DEPTH } from '../json/limits.js';

export type Group = Map<string, Sent>;
export type Sent = string | Group;

/** Without a `name`, the first key stands bare, as in `lines[0][qty]`. */
function keysOf(entry: string, name: string | undefined): string[] | undefined {
  if (name && entry === name) return [];
  if (!name)
    return keysOf(
      entry.replace(/^[^[]*/, (first) => `_[${first}]`),
      '_',
    );
  if (!entry.startsWith(`${name}[`) || !entry.endsWith(']')) return undefined;
  const keys = entry.slice(name.length + 1, -1).split('][', MAX_VALUE_DEPTH + 1);
  return keys.length > MAX_VALUE_DEPTH ? undefined : keys;
}

/** A browser submits every line break as CRLF. */
function withPlainBreaks(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

/** Skips files, other controls and keys that nest too deep. A group wins over text in its place. */
export function gather(entries: Iterable<[string, unknown]>, name?: string): Sent | undefined {
  const top: Group = new Map();
  for (const [entry, text] of entries) {
    const keys = keysOf(withPlainBreaks(entry), name);
    if (!keys || typeof text !== 'string') continue;
    let [group, key] = [top, ''];
    for (const next of keys) {
      const inner = group.get(key);
      if (inner instanceof Map) group = inner;
      else group.set(key, (group = new Map()));
      key = next;
    }
    if (!(group.get(key) instanceof Map)) group.set(key, withPlainBreaks(text));
  }
  return top.get('');
}
