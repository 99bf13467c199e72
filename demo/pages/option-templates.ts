import { html, type Option, type SchemaFormElement } from 'schema-form-element';
import { find } from '../site/find.js';
import { showValue } from '../site/show-value.js';

const form = find<SchemaFormElement>('schema-form');
form.schema = {
  type: 'object',
  properties: {
    route: { title: 'Route, from a string', enum: ['OSL', 'KEL'] },
    cabin: { title: 'Cabin, from a <template>', enum: [5, 7, 9] },
    meals: { title: 'Meals, from a function', enum: [1, 2, 3] },
  },
};
form.ui = {
  route: {
    'ui:enumNames': ['Oslo', 'Kiel <overnight>'],
    'ui:optionTemplate': '<code>{{ option.value }}</code> <b>{{ option.label }}</b>',
  },
  cabin: { 'ui:enumNames': ['Inside', 'Sea view', 'Suite'], 'ui:optionTemplate': '#cabin' },
  meals: {
    'ui:enumNames': ['Breakfast', 'Half board', 'Full board'],
    'ui:optionTemplate': ({ label, value }: Option) =>
      html`${label} <span class="tag">€${Number(value) * 18}</span>`,
  },
};
showValue(form);
