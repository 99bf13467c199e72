import { list, number, object, string } from './parts.js';

const order = object(
  { item: string, count: { ...number, minimum: 1, default: 1 } },
  { required: ['item'] },
);
const withAttributes = (attributes, more) => ({
  attributes: { schema: JSON.stringify(order), value: '{"item":"Tea","old":true}', ...attributes },
  ...more,
});

export const options = {
  'JSON text in attributes': withAttributes({ ui: '{"item":{"ui:title":"Drink"}}' }),
  'defaults="fill"': withAttributes({ defaults: 'fill' }),
  'defaults="none"': withAttributes({ defaults: 'none', value: '{}' }),
  'extra-keys="show"': withAttributes({ 'extra-keys': 'show' }),
  'extra-keys="drop"': withAttributes({ 'extra-keys': 'drop' }),
  disabled: withAttributes({ disabled: '' }),
  readonly: withAttributes({ readonly: '' }),
  'classes="bootstrap"': withAttributes(
    { classes: 'bootstrap' },
    { selectors: ['.form-control', '.form-label'] },
  ),
  'validate-on="submit"': withAttributes(
    { 'validate-on': 'submit' },
    { steps: [['type', '/count', '0']], selectors: ['.sf-error'] },
  ),
  'locale="de"': withAttributes({ locale: 'de', value: '{"item":"Tee","count":2.5}' }),
  'encoding="fields"': {
    attributes: { encoding: 'fields' },
    properties: {
      schema: object({ lines: list(order) }),
      data: { lines: [{ item: 'Tea', count: 2 }] },
    },
  },
  'the methods that edit': withAttributes(
    {},
    {
      steps: [
        ['call', 'setValue', '/count', 5],
        ['call', 'markPristine'],
        ['type', '/item', 'Jam'],
        ['call', 'undo'],
        ['call', 'redo'],
        ['call', 'reset'],
      ],
    },
  ),
  'messages, rules and server errors': {
    properties: {
      schema: object({ name: string, lines: list(order) }, { required: ['name'] }),
      value: { lines: [{ item: 'Tea', count: 200 }] },
      messages: { required: 'We need this', add: 'One more' },
      validators: { '/lines/*/count': (count) => count > 100 && 'Too many' },
      serverErrors: { message: 'Invalid', errors: { 'lines.0.item': ['Sold out'] } },
    },
    steps: [['call', 'reportValidity']],
    selectors: ['[data-path="/name"] :focus'],
    texts: ['We need this', 'Too many', 'Sold out'],
  },
  'documents from schemas and resolve': {
    properties: {
      schema: object({ name: { $ref: 'urn:example:name' }, age: { $ref: 'urn:example:age' } }),
      schemas: { 'urn:example:name': { ...string, title: 'Given' } },
      resolve: async () => ({ ...number, title: 'Resolved' }),
      value: { age: 3 },
    },
  },
  'a widget and a source of the page': {
    properties: {
      schema: object({ note: string, city: string }),
      ui: { note: { 'ui:widget': 'mine' }, city: { 'ui:source': 'cities', 'ui:widget': 'select' } },
      sources: { cities: () => [{ value: 'osl', label: 'Oslo' }] },
      widgets: {
        mine: ({ id, value = '', setValue }) =>
          window.SchemaForm
            .html`<input id=${id} .value=${value} @change=${({ target }) => setValue(target.value)} />`,
      },
      value: { note: 'Old' },
    },
    steps: [
      ['type', '/note', 'New'],
      ['choose', '/city', 'Oslo'],
    ],
  },
};
