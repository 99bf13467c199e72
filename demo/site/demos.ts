/** File name in `pages/` → name in the menu. */
export const demos = {
  plain: 'Script tag',
  vue: 'Vue 3 v-model',
  bootstrap: 'Bootstrap 5',
  inferred: 'No schema at all',
  'field-list': 'Field list',
  'tag-map': 'Tag map',
  'field-map': 'Linked field maps',
  'form-state': 'Form state with Vuex',
  'option-templates': 'Option templates',
  counts: 'A form from counts',
};
