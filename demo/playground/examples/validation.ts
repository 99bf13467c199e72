import { addRules } from '../scripts/rules.js';
import { addZod } from '../scripts/zod.js';
import { addServerErrors } from '../scripts/server-errors.js';
import type { Example } from './example.js';

export const validation: Example[] = [
  {
    id: 'rules',
    title: 'Async and cross-field',
    summary:
      'The name is checked by a pretend server: try "admin". The last day must not come before the first.',
    schema: {
      type: 'object',
      required: ['team', 'from', 'to'],
      properties: {
        team: { type: 'string', title: 'Team name', minLength: 3 },
        from: { type: 'string', title: 'First day', format: 'date' },
        to: { type: 'string', title: 'Last day', format: 'date' },
      },
    },
    ui: { from: { 'ui:span': { s: 12, m: 6 } }, to: { 'ui:span': { s: 12, m: 6 } } },
    value: { from: '2027-05-10', to: '2027-05-03' },
    script: addRules,
  },
  {
    id: 'zod',
    title: 'Rules from Zod',
    summary: 'Any Standard Schema can add rules. Here Zod checks that the shares add up.',
    schema: {
      type: 'object',
      properties: {
        owners: {
          type: 'array',
          items: {
            type: 'object',
            required: ['name', 'share'],
            properties: {
              name: { type: 'string' },
              share: { type: 'number', title: 'Share in %' },
            },
          },
        },
      },
    },
    ui: { owners: { 'ui:layout': 'table' } },
    value: {
      owners: [
        { name: 'Ines', share: 60 },
        { name: 'Tomas', share: 30 },
      ],
    },
    script: addZod,
  },
  {
    id: 'server-errors',
    title: 'Errors from a server',
    summary:
      'A Laravel error bag, placed on its fields. Each message clears when its field is edited.',
    schema: {
      type: 'object',
      properties: {
        email: { type: 'string', format: 'email' },
        coupon: { type: 'string' },
        items: {
          type: 'array',
          items: {
            type: 'object',
            properties: { product: { type: 'string' }, quantity: { type: 'integer', minimum: 1 } },
          },
        },
      },
    },
    ui: {
      email: { 'ui:span': { s: 12, m: 6 } },
      coupon: { 'ui:span': { s: 12, m: 6 } },
      items: { 'ui:layout': 'table' },
    },
    value: {
      email: 'mika@example.com',
      coupon: 'SPRING',
      items: [
        { product: 'Teapot', quantity: 1 },
        { product: 'Cup', quantity: 12 },
      ],
    },
    script: addServerErrors,
  },
];
