import { createForm, SchemaFormElement } from 'schema-form-element';
import { expectType, type Order } from './expect.js';

expectType(document.createElement('schema-form')).toBe<SchemaFormElement<unknown>>();

const form = document.querySelector<SchemaFormElement<Order>>('schema-form')!;
expectType(form.value).toBe<Order>();
form.value = null;
form.store = createForm<Order>();
document.body.append(form);
// @ts-expect-error -- not an order
form.value = { item: 1 };
// @ts-expect-error -- read-only
form.errors = [];

form.addEventListener('input', ({ target, detail }) => {
  expectType(target.value).toBe<Order>();
  expectType(detail.value).toBe<Order>();
  expectType(detail.source).toBe<'user' | 'form'>();
});
form.addEventListener('schema-error', ({ detail }) => expectType(detail.message).toBe<string>());
form.addEventListener('keydown', (event) => expectType(event).toBe<KeyboardEvent>());
form.addEventListener('anything', (event) => expectType(event).toBe<Event>());

export class OrderForm extends SchemaFormElement<Order> {}
