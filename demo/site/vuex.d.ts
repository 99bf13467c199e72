// Vuex 4.1 ships types, but its `exports` do not lead to them.
declare module 'vuex' {
  export function createStore(options: object): import('schema-form-element/vuex').VuexStore;
}
