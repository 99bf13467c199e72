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

/** Text, or the objects and lists of text that a body parser has made, down to `room` levels. */
function sentOf(value: unknown, room: number): Sent | undefined {
  if (typeof value === 'string') return withPlainBreaks(value);
  const isGroup = / (Object|Array)]$/.test(Object.prototype.toString.call(value));
  if (!isGroup || !room) return undefined;
  const group: Group = new Map();
  for (const [key, member] of Object.entries(value as object)) {
    const sent = sentOf(member, room - 1);
    if (sent !== undefined) group.set(withPlainBreaks(key), sent);
  }
  return group;
}

/** Skips files, other controls and keys that nest too deep. A group wins over text in its place. */
export function gather(entries: Iterable<[string, unknown]>, name?: string): Sent | undefined {
  const top: Group = new Map();
  for (const pair of entries) {
    // A server may have parsed a list of anything from a JSON body.
    const [entry, value] = Array.isArray(pair) ? pair : [];
    const keys = typeof entry === 'string' ? keysOf(withPlainBreaks(entry), name) : undefined;
    const sent = keys && sentOf(value, MAX_VALUE_DEPTH - keys.length);
    if (!keys || sent === undefined) continue;
    let [group, key] = [top, ''];
    for (const next of keys) {
      const inner = group.get(key);
      if (inner instanceof Map) group = inner;
      else group.set(key, (group = new Map()));
      key = next;
    }
    if (!(group.get(key) instanceof Map)) group.set(key, sent);
  }
  return top.get('');
}

/** Like `gather`, for a body that a server has parsed. Its keys may be nested already, or not. */
export function gatherParsed(body: object, name?: string): Sent | undefined {
  let sent = gather(Object.entries(body));
  for (const key of (name && keysOf(name, undefined)) || []) {
    sent = sent instanceof Map ? sent.get(key) : undefined;
  }
  return sent;
}
