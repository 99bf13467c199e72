import type { SchemaFormElement } from 'schema-form-element';

export function supplyAddress(form: SchemaFormElement): void {
  form.schemas = {
    'https://example.com/address.json': {
      type: 'object',
      required: ['street', 'city'],
      properties: {
        street: { type: 'string' },
        postcode: { type: 'string', 'ui:span': 4 },
        city: { type: 'string', 'ui:span': 8 },
      },
    },
  };
}
