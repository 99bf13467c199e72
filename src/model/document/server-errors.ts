import type { Value } from '../../json/values.js';
import { toKeys, toPointer, valueAt } from '../../json/pointer.js';
import { nearestField, type Field } from '../tree/field.js';
import type { Report } from '../derived/validators.js';
import type { Tree } from '../tree/tree.js';
import { complaintsIn, type Complaint } from './server-formats.js';
import { locate } from './server-paths.js';

/**
 * Messages by pointer or dotted path, or the errors of `check`, Ajv, Zod, Laravel, Django, FastAPI,
 * JSON:API or RFC 9457. Any of them may be JSON text.
 */
export type ServerErrors = object | string;

interface Entry extends Complaint {
  /** Set at the first edit. From then on the error follows its field, whatever the server wrote. */
  pointer?: string;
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
    this.#entries = complaintsIn(given);
  }

  /** A path may start with `name`, the name of the element. */
  reports({ root }: Tree, name?: string): Report[] {
    const reports = new Map<string, Report>();
    for (const entry of this.#entries) {
      const { pointer, message } = entry;
      const keys = pointer === undefined ? locate(entry, root, name) : toKeys(pointer);
      const field = nearestField(root, keys);
      entry.shown = [field, keys.slice(field.keys.length), valueAt(root.value, keys)];
      const path = toPointer(keys);
      const report = { keyword: 'server', params: {}, message, path, instant: true };
      reports.set(JSON.stringify([path, message]), report);
    }
    return [...reports.values()];
  }

  /** Call after an edit. An error goes if its value has changed, and otherwise follows its field. */
  dropEdited(tree: Tree): void {
    this.#entries = this.#entries.filter((entry) => {
      if (!entry.shown) return true;
      const [field, rest, value] = entry.shown;
      entry.pointer = field.path + toPointer(rest);
      return tree.holds(field) && valueAt(field.value, rest) === value;
    });
  }
}
