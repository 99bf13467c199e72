import type { SchemaFormElement } from 'schema-form-element';

export function useOwnClasses(form: SchemaFormElement): void {
  form.unstyled = true;
  form.classes = { label: 'ledger-label', input: 'ledger-line', error: 'ledger-error' };
}
