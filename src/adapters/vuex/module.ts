/** A replacement for the module of vuex-module-validatable-state. */
import { ActionTypes, FIELD_FAILURES, GetterTypes, Mutations } from './names.js';
import { copy, mapValues } from './plain.js';
import type { ByName, Getters, ValidatorTree, VuexStore } from './types.js';
import { firstFailure } from './validation.js';

interface Field {
  value: unknown;
  error: string | false;
  editable: boolean;
  dirty: boolean;
  /** Whether validators that are not instant count. */
  validates: boolean;
}

interface State {
  fields: ByName<Field>;
}

interface Context {
  state: State;
  getters: Getters;
  commit(type: string, payload?: unknown): void;
}

/** Assignable to `Module` in the types of Vuex 3 and 4. */
export interface ValidatableModule {
  state(): State;
  getters: ByName<(state: State, getters: Getters) => unknown>;
  mutations: ByName<{ method(state: State, payload?: unknown): void }['method']>;
  actions: ByName<{ method(context: Context, payload?: unknown): Promise<void> }['method']>;
}

type Validators = Map<string, ValidatorTree<ByName>[string]>;
type Editability = { name: string; editable: boolean };

function freshFields(names: ByName, values: ByName): ByName<Field> {
  return mapValues(names, (_value, name) => ({
    value: Object.hasOwn(values, name) ? copy(values[name]) : undefined,
    error: false,
    editable: true,
    dirty: false,
    validates: false,
  }));
}

function fieldNamed({ fields }: State, name: string): Field {
  if (!Object.hasOwn(fields, name)) throw new Error(`The form state has no field "${name}"`);
  return fields[name]!;
}

function gettersFor(validators: Validators): ValidatableModule['getters'] {
  const each = (read: (field: Field) => unknown) => (state: State) => mapValues(state.fields, read);
  const editable = (state: State): Field[] =>
    Object.values(state.fields).filter((field) => field.editable);
  return {
    [GetterTypes.FIELD_VALUES]: each((field) => field.value),
    [GetterTypes.FIELD_ERRORS]: each((field) => field.editable && field.error),
    [GetterTypes.FIELD_EDITABILITIES]: each((field) => field.editable),
    [GetterTypes.FIELD_DIRTINESSES]: each((field) => field.dirty),
    [GetterTypes.ALL_FIELDS_VALID]: (state) => editable(state).every((field) => !field.error),
    [GetterTypes.ANY_FIELD_CHANGED]: (state) => editable(state).some((field) => field.dirty),
    [FIELD_FAILURES]: (state, getters) =>
      mapValues(state.fields, (_field, name) =>
        firstFailure(name, validators.get(name), getters, true),
      ),
  };
}

function actionsFor(initial: ByName, validators: Validators): ValidatableModule['actions'] {
  function validate({ state, getters, commit }: Context): void {
    const errors = mapValues(state.fields, ({ validates }, name) => {
      const failure = firstFailure(name, validators.get(name), getters, validates);
      if (!(failure instanceof Error)) return { error: failure };
      console.warn(failure);
      return { error: 'This could not be checked' };
    });
    commit(Mutations.UPDATE, errors);
  }

  function update(context: Context, changes: ByName<Partial<Field>>): void {
    // Checked first, so that an unknown name changes nothing.
    for (const name of Object.keys(changes)) fieldNamed(context.state, name);
    context.commit(Mutations.UPDATE, changes);
    validate(context);
  }

  const setEditable = (context: Context, flags: ByName<boolean>): void =>
    update(
      context,
      mapValues(flags, (editable) => ({ editable: !!editable })),
    );

  // Each is async so that a failure rejects the dispatch. All take effect before it returns.
  return {
    async [ActionTypes.SET_FIELD_VALUE](
      context,
      { name, value }: { name: string; value: unknown },
    ) {
      if (fieldNamed(context.state, name).editable)
        update(context, { [name]: { value, dirty: true } });
    },
    async [ActionTypes.SET_FIELDS_BULK](context, values: ByName) {
      context.commit(Mutations.INITIALIZE, values);
      validate(context);
    },
    async [ActionTypes.SET_FIELD_EDITABILITY](context, { name, editable }: Editability) {
      setEditable(context, { [name]: editable });
    },
    async [ActionTypes.SET_FIELD_EDITABILITIES_BULK](context, flags: ByName<boolean>) {
      setEditable(context, flags);
    },
    async [ActionTypes.SET_FIELDS_EDITABILITY](context, given: Editability | ByName<boolean>) {
      const { name, editable } = given;
      setEditable(
        context,
        typeof name === 'string' ? { [name]: editable } : (given as ByName<boolean>),
      );
    },
    async [ActionTypes.ENABLE_VALIDATION](context, name: string) {
      update(context, { [name]: { validates: true } });
    },
    async [ActionTypes.ENABLE_ALL_VALIDATIONS](context) {
      update(
        context,
        mapValues(initial, () => ({ validates: true })),
      );
    },
    async [ActionTypes.VALIDATE_FIELDS](context) {
      validate(context);
    },
    async [ActionTypes.RESET_FIELDS]({ commit }) {
      commit(Mutations.INITIALIZE, copy(initial));
    },
    async [ActionTypes.SET_FIELDS_PRISTINE]({ commit }) {
      commit(Mutations.CLEAN);
    },
  };
}

/** Returns an entry for a store's `modules`. It has no namespace of its own. */
export function buildModule<Values extends object>(
  initialFields: Values,
  validatorTree: ValidatorTree<Values> = {},
): { validatableState: ValidatableModule } {
  const initial = copy({ ...initialFields }) as ByName;
  const validators = new Map(Object.entries(validatorTree)) as Validators;
  return {
    validatableState: {
      state: () => ({ fields: freshFields(initial, initial) }),
      getters: gettersFor(validators),
      actions: actionsFor(initial, validators),
      mutations: {
        [Mutations.UPDATE]({ fields }, changes: ByName<Partial<Field>>) {
          for (const [name, change] of Object.entries(changes))
            Object.assign(fields[name]!, change);
        },
        [Mutations.INITIALIZE](state, values: ByName) {
          state.fields = freshFields(initial, values);
        },
        [Mutations.CLEAN]({ fields }) {
          for (const field of Object.values(fields)) field.dirty = false;
        },
      },
    },
  };
}

/** Installs the module in a running store, under a slash-separated path of modules. */
export function register<Values extends object>(
  store: VuexStore,
  parentNamespace: string | undefined = '',
  initialFields: Values,
  validators?: ValidatorTree<Values>,
): void {
  const path = [...parentNamespace.split('/').filter(Boolean), 'validatableState'];
  store.registerModule(path, buildModule(initialFields, validators).validatableState);
}
