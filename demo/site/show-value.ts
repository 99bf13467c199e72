import type { SchemaFormElement } from 'schema-form-element';
import { find } from './find.js';

/** Keeps the page's `#value` showing the value of a form, with data URLs cut short. */
export function showValue(form: SchemaFormElement): void {
  const shorten = (_key: string, value: unknown): unknown =>
    typeof value === 'string' && /^data:.{40}/.test(value) ? `${value.slice(0, 40)}…` : value;
  const show = (): void => {
    find('#value').textContent = JSON.stringify(form.value, shorten, 2);
  };
  form.store.subscribe(show);
  show();
}
