import 'schema-form-element';
import type { SchemaFormElement } from 'schema-form-element';
import { find } from '../site/find.js';
import { showValue } from '../site/show-value.js';

const form = find<SchemaFormElement>('schema-form');
form.schema = {
  type: 'object',
  required: ['name', 'email'],
  properties: {
    name: { type: 'string', 'ui:span': 6 },
    email: { type: 'string', format: 'email', 'ui:span': 6 },
    course: { enum: ['Dinghy', 'Keelboat', 'Navigation'], default: 'Dinghy' },
    crew: { type: 'array', items: { type: 'string', title: 'Crew member' } },
    canSwim: { type: 'boolean', title: 'Everyone can swim' },
  },
};
showValue(form);
