/** Mirrors an element in the root state of a store, as vue-form-base did. */
import type { SchemaFormElement } from '../../index.js';
import { exclusive } from './exclusive.js';
import { copy, same } from './plain.js';
import type { ByName, VuexStore } from './types.js';

const SET_STATE = 'schemaFormSetState';

/** The value or the schema of an element. */
interface Side {
  read(): unknown;
  write(state: unknown): void;
}

const isBlank = (state: unknown): boolean => !Object.keys(state ?? {}).length;
const stateOf = (store: VuexStore, name: string): unknown => (store.state as ByName)[name];

function setState(store: VuexStore, name: string, state: unknown): void {
  if (!store.hasModule([SET_STATE])) {
    const mutation = (_own: unknown, payload: ByName): unknown =>
      Object.assign(store.state, payload);
    const module = { mutations: { [SET_STATE]: mutation } };
    store.registerModule([SET_STATE], module, { preserveState: true });
  }
  // Vue 2 would not notice a new key, but does notice the state of a new module.
  if (!(name in store.state) && !store.hasModule([name])) store.registerModule([name], {});
  store.commit(SET_STATE, { [name]: state });
}

function mirror(
  store: VuexStore,
  element: SchemaFormElement,
  name: string,
  side: Side,
): () => void {
  const run = exclusive();
  /** What each side held when last seen, which tells the one that has changed. */
  let inElement: unknown;
  let inStore: unknown;

  function followElement(): void {
    if (same(side.read(), inElement)) return;
    inElement = inStore = copy(side.read());
    if (!same(inElement, stateOf(store, name))) setState(store, name, copy(inElement));
  }

  function followStore(): void {
    if (same(stateOf(store, name), inStore)) return;
    inStore = copy(stateOf(store, name));
    if (inStore != null && !same(inStore, side.read())) side.write(copy(inStore));
    followElement();
  }

  if (isBlank(side.read()) && stateOf(store, name) != null) followStore();
  else followElement();
  const stops = [
    element.store.subscribe(() => run(followElement)),
    store.subscribe(() => run(followStore)),
    // `replaceState`, and a plain assignment outside strict mode, are no mutations.
    store.watch(
      () => stateOf(store, name),
      () => run(followStore),
      { deep: true },
    ),
  ];
  return () => stops.forEach((stop) => stop());
}

/**
 * Keeps the root state under the element's `data-state-name` and `schema-state-name` in step with
 * its value and schema, until the result is called. An element that has either overwrites the state.
 */
export function bindState(store: VuexStore, element: SchemaFormElement): () => void {
  const sides: ByName<Side> = {
    schema: {
      read: () => element.store.schema,
      write(schema) {
        element.schema = schema;
        if (same(element.store.schema, schema)) return;
        // The element took it for the schema it already had, and kept what callbacks had changed.
        element.schema = null;
        element.schema = schema;
      },
    },
    data: {
      read: () => element.value,
      write(value) {
        // Only the first value is loaded. The rest are edits, so that `reset()` returns to it.
        if (isBlank(element.value) && !element.dirty) element.value = value;
        else element.setValue('', value);
      },
    },
  };
  const stops = Object.entries(sides).flatMap(([kind, side]) => {
    const name = element.getAttribute(`${kind}-state-name`);
    return name ? mirror(store, element, name, side) : [];
  });
  if (!stops.length) throw new Error('The element needs a data-state-name or a schema-state-name');
  return () => stops.forEach((stop) => stop());
}
