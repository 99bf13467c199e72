import { useRef, useState } from 'react';
import type { SchemaFormElement, SchemaFormEvent, WidgetContext } from 'schema-form-element';
import { SchemaField, SchemaForm, type WidgetProps } from 'schema-form-element/react';
import { expectType, type Order } from './expect.js';

const Card = ({ field }: WidgetContext) => <SchemaField field={field('item')} className="wide" />;
const Stars = ({ value }: { value?: number }) => <b>{value}</b>;
const Size = ({ value = '', options }: WidgetProps<string>) => (
  <select value={value}>
    {options.map((option) => (
      <option key={option.value} value={option.value} />
    ))}
  </select>
);
const Picky = ({ colour }: { colour: string }) => <b>{colour}</b>;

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
      <SchemaForm
        components={{ card: Card, stars: Stars, size: Size }}
        translate={(text) => text}
        compact
      />
      {/* @ts-expect-error -- the context has no colour */}
      <SchemaForm components={{ picky: Picky }} />
      <SchemaForm value={order} onInput={({ target }) => expectType(target.value).toBe<Order>()} />
      <SchemaForm<Order> onChange={({ detail }) => expectType(detail.value).toBe<Order>()} />
      {/* @ts-expect-error -- not an order */}
      <SchemaForm<Order> value={{ item: 1 }} />
    </>
  );
}
