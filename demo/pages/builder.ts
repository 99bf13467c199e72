import 'schema-form-element/builder';
import type { SchemaFormBuilderElement } from 'schema-form-element/builder';
import { find } from '../site/find.js';

const euros = { 'ui:numberFormat': { style: 'currency', currency: 'EUR' } };

const example = {
  schema: {
    type: 'object',
    title: 'Expense claim',
    properties: {
      name: { title: 'Your name', type: 'string' },
      email: { title: 'Email', type: 'string', format: 'email' },
      team: { title: 'Team', type: 'string', enum: ['Design', 'Engineering', 'Sales'] },
      expenses: {
        title: 'Expenses',
        type: 'array',
        default: [
          { item: 'Train ticket', quantity: 2, price: 64.5 },
          { item: 'Hotel night', quantity: 3, price: 140 },
        ],
        items: {
          type: 'object',
          properties: {
            item: { title: 'Item', type: 'string' },
            quantity: { title: 'Quantity', type: 'integer', minimum: 1, default: 1 },
            price: { title: 'Price', type: 'number' },
          },
          required: ['item'],
        },
      },
      total: { title: 'Total', type: 'number' },
      approver: { title: 'Approved by', description: 'Needed above €500.', type: 'string' },
      receipt: { title: 'Receipt', type: 'string', format: 'data-url' },
      confirmed: { title: 'These costs were for work', type: 'boolean' },
    },
    required: ['name', 'email'],
  },
  ui: {
    'ui:layout': {
      type: 'steps',
      items: [
        { title: 'About you', items: ['name', 'email', 'team'] },
        { title: 'Costs', items: ['expenses', 'total', 'approver'] },
        { title: 'Confirm', items: ['receipt', 'confirmed'] },
      ],
    },
    name: { 'ui:span': 6 },
    email: { 'ui:span': 6 },
    expenses: {
      'ui:layout': 'table',
      items: {
        item: { 'ui:span': 6 },
        quantity: { 'ui:span': 3 },
        price: { 'ui:span': 3, ...euros },
      },
    },
    total: { ...euros, 'ui:span': 6, 'ui:compute': 'sum(expenses.quantity * expenses.price)' },
    approver: { 'ui:span': 6, 'ui:showIf': 'total > 500' },
  },
};

const blank = { schema: { type: 'object', properties: {} }, ui: {} };

const STORED = 'schema-form-builder';
const builder = find<SchemaFormBuilderElement>('schema-form-builder');
const save = (): void =>
  sessionStorage.setItem(STORED, JSON.stringify({ schema: builder.schema, ui: builder.ui }));

function show(design: object): void {
  Object.assign(builder, design);
  save();
}

/** A new design starts a new history, so this cannot be undone. */
function replaceWith(design: object): void {
  const stored = sessionStorage.getItem(STORED);
  const isOwnWork = [blank, example].every((each) => JSON.stringify(each) !== stored);
  if (!isOwnWork || confirm('Discard the form that you have made?')) show(design);
}

show(JSON.parse(sessionStorage.getItem(STORED) ?? 'null') ?? example);
builder.addEventListener('change', save);
find('#blank').addEventListener('click', () => replaceWith(blank));
find('#example').addEventListener('click', () => replaceWith(example));
