type Part =
  | 'field'
  | 'fields'
  | 'row'
  | 'label'
  | 'description'
  | 'help'
  | 'error'
  | 'status'
  | 'text'
  | 'input'
  | 'select'
  | 'check'
  | 'option'
  | 'range'
  | 'file'
  | 'static'
  | 'invalid'
  | 'listbox'
  | 'tag'
  | 'entry'
  | 'group'
  | 'legend'
  | 'section'
  | 'actions'
  | 'button'
  | 'primary'
  | 'icon-button'
  | 'badge'
  | 'count'
  | 'tabs'
  | 'tab'
  | 'current'
  | 'steps'
  | 'panel'
  | 'table'
  | 'summary'
  | 'affix'
  | 'reading'
  | 'chapter'
  | 'heading'
  | 'answer'
  | 'term'
  | 'value'
  | 'record'
  | 'change';

/** Part → the class names to add to it. Each part also has the class `sf-` plus its name. */
export type Classes = Partial<Record<Part, string>>;

/** Groups, tags and steps keep the default look, in Bootstrap's colours. */
const BOOTSTRAP: Classes = {
  label: 'form-label',
  description: 'form-text',
  help: 'form-text',
  error: 'invalid-feedback d-block',
  input: 'form-control',
  select: 'form-select',
  check: 'form-check-input',
  range: 'form-range',
  static: 'form-control-plaintext',
  invalid: 'is-invalid',
  button: 'btn btn-outline-secondary btn-sm d-inline-flex align-items-center gap-1',
  primary: 'btn btn-primary btn-sm',
  count: 'badge text-bg-danger',
  tabs: 'nav nav-tabs',
  tab: 'nav-link',
  current: 'active',
  table: 'table',
  summary: 'alert alert-danger',
};

export function classesFor(given: Classes | string | undefined): Classes | undefined {
  return typeof given === 'string' ? (given === 'bootstrap' ? BOOTSTRAP : undefined) : given;
}
