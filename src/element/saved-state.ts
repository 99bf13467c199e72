import { isSecret } from '../hints/secret.js';
import { clone } from '../json/copy.js';
import { valueAt } from '../json/pointer.js';
import { isContainer, put, type Key, type Loose, type Value } from '../json/values.js';
import type { Form } from '../model/document/form.js';
import type { Field } from '../model/tree/field.js';

/** The kinds of `autocomplete` that browsers keep out of their history. */
const PRIVATE = /\b(off|one-time-code|(new|current)-password|cc-(number|csc|exp))\b/;

const isPrivate = (field: Field): boolean =>
  isSecret(field) || PRIVATE.test(field.hints.autocomplete ?? '');

/** Changes `root` in place, if the parent of that place exists. `undefined` removes a key. */
function write(root: Value, keys: readonly Key[], value: Value): Value {
  if (!keys.length) return value;
  const parent = valueAt(root, keys.slice(0, -1));
  const key = String(keys.at(-1));
  if (!isContainer(parent)) return root;
  if (value === undefined) Reflect.deleteProperty(parent, key);
  else put(parent as Loose, key, value);
  return root;
}

/**
 * What the browser keeps for Back: a line with the edited document, less its secrets. If the page
 * had loaded some of those, a second line has their places, so that it can supply them again.
 */
export class SavedState {
  readonly #private = new Set<Field>();

  /** Call with every field that is new or has changed. */
  note(field: Field): void {
    if (field.value !== undefined && isPrivate(field)) this.#private.add(field);
    else this.#private.delete(field);
  }

  holdsSecrets({ tree }: Form): boolean {
    for (const field of this.#private) if (!tree?.holds(field)) this.#private.delete(field);
    return this.#private.size > 0;
  }

  /** `text` is the whole document as JSON. An unedited one needs no saving. */
  save(form: Form, text: string): string {
    if (form.value === form.baseline) return '';
    if (!this.holdsSecrets(form)) return text;
    let open = clone(form.value);
    const supplied: Key[][] = [];
    for (const { keys, loaded } of this.#private) {
      // Where a row has moved, the page's secret for that place is another row's.
      if (loaded !== undefined && loaded === valueAt(form.baseline, keys)) supplied.push(keys);
      open = write(open, keys, typeof keys.at(-1) === 'number' ? '' : undefined);
    }
    if (open === undefined) return '';
    return JSON.stringify(open) + (supplied.length ? `\n${JSON.stringify(supplied)}` : '');
  }
}

/** The document that a saved state stands for, given the one that the page has `loaded`. */
export function restoredValue(state: string, loaded: Value): Value {
  const [text, places = '[]'] = state.split('\n');
  return (JSON.parse(places) as Key[][]).reduce(
    (root, keys) => write(root, keys, clone(valueAt(loaded, keys))),
    JSON.parse(text!) as Value,
  );
}
