/** Form state in a Vuex 3 or 4 store. Nothing here imports Vuex, or needs a DOM until it is bound. */
export { bindFields } from './vuex/bind-fields.js';
export { bindState } from './vuex/bind-state.js';
export { buildModule as default, register } from './vuex/module.js';
export { ActionTypes, GetterTypes } from './vuex/names.js';
export type {
  EnableValidationAction,
  FieldDirtinesses,
  FieldEditabilities,
  FieldValidationErrors,
  SetFieldAction,
  Validator,
  ValidatorTree,
  VuexStore,
} from './vuex/types.js';
