import type { SchemaFormElement } from 'schema-form-element';
import { pause } from '../pause.js';

export function addRules(form: SchemaFormElement): void {
  form.validators = {
    '/team': async (name, { signal }) => {
      if (name) await pause(600, signal);
      return /^(admin|staff)$/i.test(name) && 'That name is taken';
    },
    '/to': [(to, { root }) => to < root.from && 'End on or after the first day', { instant: true }],
  };
}
