import '@material/web/textfield/outlined-text-field.js';
import type { SchemaFormElement } from 'schema-form-element';

export function addMaterial(form: SchemaFormElement): void {
  form.widgets = { outlined: 'md-outlined-text-field' };
}
