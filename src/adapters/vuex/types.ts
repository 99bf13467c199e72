/* eslint-disable @typescript-eslint/no-explicit-any -- Vuex types its getters as `any` */
export type Getters = any;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A message, or anything falsy to pass. */
type Verdict = string | false | null | undefined | 0 | void;

/** With `instant`, the check counts even while the field's validation is off. */
type Tuple<Values> = readonly [
  check: (values: Values, getters: Getters) => Verdict,
  options: { instant?: boolean },
];

export type Validator<Values> = (values: Values, getters: Getters) => Verdict | Tuple<Values>;

export type ValidatorTree<Values> = {
  [Name in keyof Values]?: readonly (Validator<Values> | Tuple<Values>)[];
};

export type SetFieldAction<Values> = <Name extends keyof Values>(payload: {
  name: Name;
  value: Values[Name];
}) => void;

export type EnableValidationAction<Values> = (name: keyof Values) => void;
export type FieldValidationErrors<Values> = { [Name in keyof Values]: string | false };
export type FieldEditabilities<Values> = { [Name in keyof Values]: boolean };
export type FieldDirtinesses<Values> = { [Name in keyof Values]: boolean };

export type ByName<Item = unknown> = Record<string, Item>;

/** The part of a store that Vuex 3 and 4 have in common, and that this adapter calls. */
export interface VuexStore {
  readonly state: object;
  readonly getters: Getters;
  commit(type: string, payload?: unknown): void;
  dispatch(type: string, payload?: unknown): Promise<unknown>;
  subscribe(listener: (mutation: { type: string }) => void): () => void;
  watch(read: () => unknown, listener: () => void, options?: { deep?: boolean }): () => void;
  hasModule(path: string[]): boolean;
  registerModule(path: string[], module: object, options?: { preserveState?: boolean }): void;
}
