import type { Form } from '../model/document/form.js';
import { equal } from '../json/values.js';

const groups = new Map<string, Set<Form>>();

/**
 * Keeps the value, or the definition, of all forms that share a name the same, until the result is
 * called. As in vue-form-base, a form that joins with a state of its own overwrites the others.
 */
export function link(form: Form, kind: 'data' | 'schema', name: string): () => void {
  const id = `${kind} ${name}`;
  const group = groups.get(id) ?? new Set();
  const copy = (from: Form, to: Form): void => {
    const { current } = from.source;
    if (
      kind === 'data' ? equal(from.value, to.value) : !current || equal(current, to.source.current)
    )
      return;
    if (kind === 'data') to.sync(from.value, { kind: 'follow' });
    else to.redefine(current);
    to.publish();
  };
  let shared: unknown;
  // Only a change is passed on. A form that was woken for its value may still hold the old schema.
  const share = (): void => {
    const state = kind === 'data' ? form.value : form.source.current;
    if (state === shared) return;
    shared = state;
    group.forEach((other) => copy(form, other));
  };
  const [first] = group;
  const isBlank = kind === 'data' ? !Object.keys(form.value ?? {}).length : !form.source.current;
  if (first && isBlank) copy(first, form);
  groups.set(id, group.add(form));
  form.listeners.add(share);
  share();
  return () => {
    form.listeners.delete(share);
    group.delete(form);
    if (!group.size) groups.delete(id);
  };
}
