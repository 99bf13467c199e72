import type { Rule, SchemaFormElement, SchemaFormEvent } from '../../index.js';
import { exclusive } from './exclusive.js';
import { ActionTypes, FIELD_FAILURES, GetterTypes, Mutations } from './names.js';
import { same } from './plain.js';
import type { ByName, VuexStore } from './types.js';

const pointerTo = (name: string): string => `/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;

function ruleFor(failure: string | Error): Rule {
  return () => {
    if (failure instanceof Error) throw failure;
    return failure;
  };
}

/**
 * Keeps an element and the module under `namespace` in step, until the result is called. The
 * element starts from the module's values, and takes over its errors and editability.
 */
export function bindFields(
  store: VuexStore,
  element: SchemaFormElement,
  namespace = '',
): () => void {
  const prefix = namespace.replace(/([^/])$/, '$1/');
  const get = <Item>(getter: string): ByName<Item> => store.getters[prefix + getter];
  const dispatch = (action: string, payload?: unknown): void =>
    void store.dispatch(prefix + action, payload);
  const values = (): ByName => get(GetterTypes.FIELD_VALUES);
  const ownRules = element.validators;
  if (!values()) throw new Error(`The store has no form state under "${namespace}"`);
  if (ownRules && '~standard' in ownRules) {
    throw new Error('The errors of a form state cannot be combined with a Standard Schema');
  }
  const form = element.store;
  const names = Object.keys(values());
  const run = exclusive();
  let shownErrors: unknown;

  // Compared as JSON, so that a `Date` in the store does not look like an edit.
  const differs = (name: string): boolean =>
    JSON.stringify(values()[name]) !== JSON.stringify(form.getValue(pointerTo(name)));

  function setEditable(name: string, editable: boolean): void {
    if (form.isEditable(pointerTo(name)) !== editable) form.setEditable(pointerTo(name), editable);
  }

  function readValues(): void {
    const edited = names.filter(differs);
    for (const name of edited) {
      dispatch(ActionTypes.SET_FIELD_VALUE, { name, value: form.getValue(pointerTo(name)) });
    }
    // Defaults and a reset change values too, but leave nothing to save.
    if (edited.length && !form.dirty) dispatch(ActionTypes.SET_FIELDS_PRISTINE);
  }

  function writeValues(): void {
    for (const name of names.filter(differs)) {
      setEditable(name, true);
      form.setValue(pointerTo(name), values()[name]);
    }
  }

  /** A failure whose validation is off blocks a submit, and shows when the element's own would. */
  function writeState(): void {
    const editable = get<boolean>(GetterTypes.FIELD_EDITABILITIES);
    const errors = get<string | false>(GetterTypes.FIELD_ERRORS);
    const failures = get<string | Error | false>(FIELD_FAILURES);
    for (const name of names) setEditable(name, editable[name]!);
    if (same([errors, failures], shownErrors)) return;
    shownErrors = [errors, failures];
    const rules = names.flatMap((name) => {
      const found = failures[name];
      // The element words a thrown error itself, in the reader's language.
      const failure = found instanceof Error ? found : found && (errors[name] || found);
      return failure ? [[pointerTo(name), [ruleFor(failure), { instant: !!errors[name] }]]] : [];
    });
    element.validators = { ...ownRules, ...Object.fromEntries(rules) };
  }

  function load(): void {
    element.value = values();
    // A value equal to the one on screen is no load, and would leave the errors showing.
    form.markPristine();
    form.reset();
  }

  function followStore(mutation?: string): void {
    run(() => {
      if (mutation === prefix + Mutations.INITIALIZE) load();
      else writeValues();
      if (mutation === prefix + Mutations.CLEAN) form.markPristine();
      // The schema may have answered with defaults, or by taking a field away.
      readValues();
      writeState();
    });
  }

  function followElement(): void {
    run(() => {
      readValues();
      // The module refuses a change to a field that is not editable.
      writeValues();
      writeState();
    });
  }

  function enableValidation(path: string | undefined): void {
    const name = names.find((each) => `${path}/`.startsWith(`${pointerTo(each)}/`));
    if (name === undefined || element.validateOn === 'submit') return;
    dispatch(ActionTypes.ENABLE_VALIDATION, name);
  }

  const done = new AbortController();
  const on = (type: string, listener: (event: Event) => void): void =>
    element.addEventListener(type, listener, { signal: done.signal });
  on(element.validateOn === 'input' ? 'input' : 'change', (event) =>
    enableValidation((event as SchemaFormEvent).detail.path),
  );
  on('focusout', ({ target }) =>
    enableValidation((target as Element).closest<HTMLElement>('[data-path]')?.dataset.path),
  );
  on('invalid', () => dispatch(ActionTypes.ENABLE_ALL_VALIDATIONS));

  followStore(prefix + Mutations.INITIALIZE);
  const stops = [
    form.subscribe(followElement),
    store.subscribe(({ type }) => followStore(type)),
    // `replaceState`, which time travel and hydration use, is no mutation.
    store.watch(values, () => followStore()),
  ];
  return () => {
    done.abort();
    for (const stop of stops) stop();
    for (const name of names) setEditable(name, true);
    element.validators = ownRules;
  };
}
