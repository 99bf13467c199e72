import { asList, childOf, isObject, unique, type Value } from '../../json/values.js';
import { toKeys, toPointer, valueAt } from '../../json/pointer.js';
import { nearestField, type Field } from '../tree/field.js';
import type { Report } from '../derived/validators.js';
import type { Tree } from '../tree/tree.js';

type ErrorBag = Record<string, string | readonly string[] | null | undefined>;

/** Pointer or dotted path → messages, bare or as the body of a Laravel response. */
export type ServerErrors = ErrorBag | { message?: string; errors: ErrorBag };

/** Reads `lines.0.qty` or `lines[0].qty`. A key that has a dot in it wins where it exists. */
function dottedKeys(path: string, field: Field | undefined, value: Value): string[] {
  if (field?.child(path) ?? childOf(value, path) !== undefined) return [path];
  const [, key, rest] = /^\.?\[?([^.[\]]*)\]?\.?(.*)$/s.exec(path)!;
  if (!rest || rest === path) return path ? [key!] : [];
  return [key!, ...dottedKeys(rest, field?.child(key!), childOf(value, key!))];
}

interface Entry {
  /** As the server wrote it, until its row moves. */
  path: string;
  messages: string[];
  /** Where it was last shown: the nearest field, the keys below that, and the value there. */
  shown?: [field: Field, rest: string[], value: Value];
}

/** The errors that a server has sent, each until its field is edited. */
export class ServerErrorList {
  /** They were assigned a moment ago, so a document that is loaded now came with them. */
  isJustIn = true;
  #entries: Entry[];

  constructor(given?: ServerErrors | null) {
    queueMicrotask(() => (this.isJustIn = false));
    const bag = isObject(given?.errors) ? given.errors : given;
    this.#entries = Object.entries(bag ?? {}).map(([path, messages]) => ({
      path,
      messages: unique(asList(messages as string[])).filter(
        (text) => text && typeof text === 'string',
      ),
    }));
  }

  reports({ root }: Tree): Report[] {
    return this.#entries.flatMap((entry) => {
      const keys = entry.path.startsWith('/')
        ? toKeys(entry.path)
        : dottedKeys(entry.path, root, root.value);
      const field = nearestField(root, keys);
      entry.shown = [field, keys.slice(field.keys.length), valueAt(root.value, keys)];
      const path = toPointer(keys);
      return entry.messages.map((message) => ({
        keyword: 'server',
        params: {},
        message,
        path,
        instant: true,
      }));
    });
  }

  /** Call after an edit. An error goes if its value has changed, and otherwise follows its field. */
  dropEdited(tree: Tree): void {
    this.#entries = this.#entries.filter((entry) => {
      if (!entry.shown) return true;
      const [field, rest, value] = entry.shown;
      entry.path = field.path + toPointer(rest);
      return tree.holds(field) && valueAt(field.value, rest) === value;
    });
  }
}
