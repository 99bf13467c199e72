import { createForm, type SchemaValue } from 'schema-form-element/core';
import { expectType, type Order } from './expect.js';

declare function valueOf<const Schema>(schema: Schema): SchemaValue<Schema>;

expectType(valueOf({ type: 'integer' })).toBe<number>();
expectType(valueOf({ type: ['string', 'null'] })).toBe<string | null>();
expectType(valueOf({ type: 'boolean', nullable: true })).toBe<boolean | null>();
expectType(valueOf({ type: 'string', enum: ['S', 'M'] })).toBe<'S' | 'M'>();
expectType(valueOf({ const: { at: [1] } })).toBe<{ at: [1] }>();
expectType(valueOf({ oneOf: [{ const: 1 }, { type: 'string' }] })).toBe<1 | string>();
expectType(valueOf({ type: 'array', items: { type: 'number' } })).toBe<number[]>();
expectType(valueOf({ prefixItems: [{ type: 'number' }] })).toBe<[number?, ...unknown[]]>();
expectType(valueOf({ type: 'object', additionalProperties: { type: 'number' } })).toBe<
  Record<string, number>
>();

const order = {
  type: 'object',
  required: ['item'],
  properties: { item: { type: 'string' }, quantity: { type: 'number' } },
} as const;
expectType(valueOf(order)).toBe<Order>();

const paid = valueOf({ allOf: [order, { properties: { paid: { type: 'boolean' } } }] });
expectType(paid.item).toBe<string>();
expectType(paid.paid).toBe<boolean | undefined>();

const payment = valueOf({
  oneOf: [
    { required: ['by'], properties: { by: { const: 'card' }, digits: { type: 'string' } } },
    { required: ['by'], properties: { by: { const: 'cash' } } },
  ],
});
if (payment.by === 'card') expectType(payment.digits).toBe<string | undefined>();

const tree = valueOf({
  $ref: '#/$defs/node',
  $defs: {
    node: {
      required: ['name', 'children'],
      properties: { name: { type: 'string' }, children: { items: { $ref: '#/$defs/node' } } },
    },
  },
});
expectType(tree.children[0].children[0].name).toBe<string>();

// What the schema's type does not tell is unknown.
expectType(valueOf({ $ref: '#' })).toBe<unknown>();
expectType(valueOf({ $ref: 'other.json' })).toBe<unknown>();
expectType(valueOf(true)).toBe<unknown>();
expectType(valueOf(JSON.parse(''))).toBe<unknown>();
expectType(valueOf({} as { type: string })).toBe<unknown>();

expectType(createForm({ schema: order, value: {} }).value).toBe<Order>();
expectType(createForm({ schema: { type: 'string' } }).value).toBe<string>();
expectType(createForm<Order>({ schema: '{}' }).value).toBe<Order>();
expectType(createForm({ schema: '{}' }).value).toBe<unknown>();
expectType(createForm().value).toBe<unknown>();
// @ts-expect-error -- not a choice
createForm({ schema: order, defaults: 'all' });
