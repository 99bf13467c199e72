import { useRef, useState } from 'react';
import type { SchemaFormElement, SchemaFormEvent } from 'schema-form-element';
import { SchemaForm } from 'schema-form-element/react';
import { expectType, type Order } from './expect.js';

export function Editor() {
  const [order, setOrder] = useState<Order | null>(null);
  const ref = useRef<SchemaFormElement<Order>>(null);
  return (
    <>
      <schema-form
        ref={ref}
        schema={{}}
        value={order}
        className="order"
        oninput={(event: SchemaFormEvent<Order>) => setOrder(event.target.value)}
        onchange={({ detail }) => expectType(detail.value).toBe<unknown>()}
        onschema-error={({ detail }) => expectType(detail.message).toBe<string>()}
      />
      {/* @ts-expect-error -- not a choice */}
      <schema-form validateOn="never" />

      <SchemaForm ref={ref} name="order" readonly />
      <SchemaForm value={order} onInput={({ target }) => expectType(target.value).toBe<Order>()} />
      <SchemaForm<Order> onChange={({ detail }) => expectType(detail.value).toBe<Order>()} />
      {/* @ts-expect-error -- not an order */}
      <SchemaForm<Order> value={{ item: 1 }} />
    </>
  );
}
