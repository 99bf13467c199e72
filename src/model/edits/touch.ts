import type { Form } from '../document/form.js';
import type { Field } from '../tree/field.js';

/** Lets these fields show their errors. */
export function touch(form: Form, fields: readonly Field[]): void {
  for (const field of fields) {
    if (field.screen.touched) continue;
    field.setScreen({ touched: true });
    if (field.problems.length) form.tree?.refresh(field);
  }
}

/** Like `touch`, for a field and everything in it. */
export function touchAll(form: Form, top: Field): void {
  form.tree?.refreshAll(top, (field) => {
    if (!field.screen.touched) field.setScreen({ touched: true });
    return field.blocking > 0;
  });
}
