import type { SchemaFormElement } from 'schema-form-element';

export function addServerErrors(form: SchemaFormElement): void {
  // The body of a 422 response, as it arrives.
  form.serverErrors = {
    message: 'The order was not accepted.',
    errors: {
      coupon: ['This coupon has expired'],
      'items.1.quantity': ['Only 8 are in stock'],
    },
  };
}
