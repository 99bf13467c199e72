import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { SchemaField, SchemaForm } from 'schema-form-element/react';
import { expect, test } from 'vitest';

const schema = {
  type: 'object',
  'ui:widget': 'card',
  properties: { item: { type: 'string', 'ui:widget': 'own' } },
};
const components = {
  card: ({ field }) => <SchemaField field={field('item')} />,
  own: ({ id, value = '', setValue }) => (
    <input id={id} value={value} onChange={(event) => setValue(event.target.value)} />
  ),
};

test("renders the app's own components, one inside another", async () => {
  const ref = createRef();
  render(<SchemaForm ref={ref} schema={schema} components={components} />);
  await userEvent.type(await screen.findByLabelText('Item'), 'Tea');
  expect(ref.current.value).toEqual({ item: 'Tea' });
});
