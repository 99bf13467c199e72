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
  | 'group'
  | 'legend'
  | 'section'
  | 'actions'
  | 'button'
  | 'icon-button'
  | 'badge'
  | 'count'
  | 'tabs'
  | 'tab'
  | 'current'
  | 'steps'
  | 'panel'
  | 'table'
  | 'summary';

/** Part → the class names to add to it. Each part also has the class `sf-` plus its name. */
export type Classes = Partial<Record<Part, string>>;

const BOOTSTRAP: Classes = {
  label: 'form-label',
  description: 'form-text',
  help: 'form-text',
  status: 'form-text',
  error: 'invalid-feedback d-block',
  input: 'form-control',
  select: 'form-select',
  check: 'form-check-input',
  range: 'form-range',
  static: 'form-control-plaintext',
  invalid: 'is-invalid',
  listbox: 'bg-body border rounded shadow',
  tag: 'badge text-bg-secondary',
  group: 'border rounded p-3',
  legend: 'fs-6 fw-semibold',
  section: 'border rounded p-3',
  button: 'btn btn-outline-secondary btn-sm',
  'icon-button': 'btn btn-sm text-reset',
  badge: 'badge text-bg-secondary',
  count: 'badge rounded-pill text-bg-danger ms-2',
  tabs: 'nav nav-tabs',
  tab: 'nav-link',
  current: 'active',
  steps: 'list-unstyled',
  table: 'table',
  summary: 'alert alert-danger',
};

export function classesFor(given: Classes | string | undefined): Classes | undefined {
  return typeof given === 'string' ? (given === 'bootstrap' ? BOOTSTRAP : undefined) : given;
}
