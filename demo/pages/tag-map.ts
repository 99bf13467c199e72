import 'schema-form-element';
import type { SchemaFormElement } from 'schema-form-element';
import { find } from '../site/find.js';
import { showValue } from '../site/show-value.js';

const fields = {
  pilot: { tag: 'Input', type: 'text', label: 'Pilot', placeholder: 'Full name' },
  freight: { tag: 'RadioGroup', label: 'Freight', options: [{ label: 'Sea' }, { label: 'Air' }] },
  port: {
    tag: 'Select',
    label: 'Port',
    options: [
      { key: 'no', value: 'Oslo' },
      { key: 'pt', value: 'Porto' },
      { key: 'jp', value: 'Kobe' },
    ],
  },
};
const notes = { tag: 'Input', type: 'textarea', label: 'Notes for the port' };

const form = find<SchemaFormElement<{ freight?: string; port?: string }>>('schema-form');
form.schema = fields;
form.value = { freight: 'Sea' };
form.addEventListener('input', () => {
  if (form.value.port) form.schema = { ...fields, notes };
});
showValue(form);
