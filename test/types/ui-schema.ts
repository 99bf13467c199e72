import { createForm, type UiSchema } from 'schema-form-element/core';

const ui: UiSchema = {
  'ui:order': ['name', '*'] as const,
  'ui:layout': { type: 'tabs', items: [{ title: 'You', items: ['name'] }, '*'] },
  name: { 'ui:title': 'Name', 'ui:span': { s: 12, m: 6 }, 'ui:options': { rows: 3, mine: true } },
  total: { 'ui:compute': 'sum(lines.price)', 'ui:help': { formula: 'count(lines)' } },
  lines: { items: { price: { 'ui:numberFormat': { style: 'currency', currency: 'EUR' } } } },
  pet: { oneOf: [{ 'ui:title': 'Cat' }, { 'ui:title': 'Dog' }] },
  guardian: { 'ui:showIf': (root) => root.age < 18, 'ui:requiredIf': 'age < 18' },
};
createForm({ schema: {}, ui });

// `ui` itself takes more than `UiSchema` describes.
createForm({ schema: {}, ui: '{ "ui:title": "As text" }' });
createForm({ schema: {}, ui: { type: 'Control', scope: '#/properties/name' } });

// @ts-expect-error A height is a number.
export const rows: UiSchema = { 'ui:rows': 'six' };
// @ts-expect-error An order is a list.
export const order: UiSchema = { 'ui:order': 3 };
// @ts-expect-error Hints keep their types without their prefix.
export const options: UiSchema = { 'ui:options': { collapsed: 'yes' } };
// @ts-expect-error Only texts may be formulas.
export const formula: UiSchema = { 'ui:rows': { formula: 'count(lines)' } };
