/** What an app's unit tests do with the element. `test/hosts/vitest.test.js` runs this. */
import { fireEvent, screen } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import 'schema-form-element';
import { afterEach, expect, test, vi } from 'vitest';

const string = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });

async function mount(schema, more) {
  document.body.innerHTML =
    '<form><schema-form name="doc"></schema-form><button>Save</button></form>';
  const element = Object.assign(document.querySelector('schema-form'), { schema }, more);
  await element.updateComplete;
  return element;
}

afterEach(() => document.body.replaceChildren());

test('fires input for each key, and change on leaving the field', async () => {
  const element = await mount(object({ item: string }));
  const heard = [];
  for (const type of ['input', 'change']) {
    document.forms[0].addEventListener(type, ({ target }) => heard.push([type, target.value.item]));
  }
  await userEvent.type(screen.getByRole('textbox', { name: 'Item' }), 'ab');
  await userEvent.tab();
  expect(heard).toEqual([
    ['input', 'a'],
    ['input', 'ab'],
    ['change', 'ab'],
  ]);
  expect(element.dirty).toBe(true);
});

test('takes an edit in each common control', async () => {
  const element = await mount(
    object({
      qty: { type: 'number' },
      gift: { type: 'boolean' },
      size: { enum: ['S', 'M'] },
      pay: { enum: ['Cash', 'Card'], 'ui:widget': 'radio' },
      extras: { type: 'array', uniqueItems: true, items: { enum: ['Milk', 'Lemon'] } },
      due: { ...string, format: 'date' },
      note: { ...string, 'ui:widget': 'textarea' },
      tags: { type: 'array', items: string, 'ui:widget': 'tags' },
      city: { enum: ['Oslo', 'Rome'], 'ui:widget': 'combobox' },
    }),
  );
  await userEvent.type(screen.getByLabelText('Qty'), '1.5');
  for (const label of ['Gift', 'Card', 'Lemon'])
    await userEvent.click(screen.getByLabelText(label));
  await userEvent.selectOptions(screen.getByLabelText('Size'), screen.getByText('M'));
  await userEvent.type(screen.getByLabelText('Due'), '2030-05-17');
  await userEvent.type(screen.getByLabelText('Note'), 'a{Enter}b');
  await userEvent.type(screen.getByLabelText('Tags'), 'new{Enter}');
  await userEvent.type(screen.getByRole('combobox', { name: 'City' }), 'Rom{Enter}');
  expect(element.value).toEqual({
    qty: 1.5,
    gift: true,
    pay: 'Card',
    extras: ['Lemon'],
    size: 'M',
    due: '2030-05-17',
    note: 'a\nb',
    tags: ['new'],
    city: 'Rome',
  });
});

test('takes an edit from fireEvent', async () => {
  const element = await mount(object({ item: string, qty: { type: 'number' } }));
  fireEvent.input(screen.getByLabelText('Item'), { target: { value: 'Tea' } });
  fireEvent.input(screen.getByLabelText('Qty'), { target: { value: '2' } });
  expect(element.value).toEqual({ item: 'Tea', qty: 2 });
});

test('adds, moves and removes rows', async () => {
  const element = await mount({ type: 'array', items: string }, { value: ['a'] });
  const press = (action) => userEvent.click(element.querySelector(`[data-action="${action}"]`));
  await press('add');
  await userEvent.keyboard('b');
  await userEvent.click(element.querySelector('[data-path="/1"] [data-action="move-up"]'));
  expect(element.value).toEqual(['b', 'a']);
  await press('remove');
  expect(element.value).toEqual(['a']);
});

test('opens the tab of the first error, and focuses it', async () => {
  const second = object({ city: string }, { required: ['city'] });
  const schema = object({ first: object({ item: string }), second }, { required: ['second'] });
  const element = await mount(schema, { ui: { 'ui:layout': 'tabs' } });
  expect(element.reportValidity()).toBe(false);
  expect(document.activeElement).toBe(screen.getByRole('textbox', { name: /City/ }));
});

test("blocks the page's submit until it is valid, and then gives its entry", async () => {
  await mount(object({ item: string }, { required: ['item'] }));
  const submitted = vi.fn();
  document.forms[0].addEventListener('submit', (event) => {
    event.preventDefault();
    submitted(new FormData(event.target).get('doc'));
  });
  await userEvent.click(screen.getByText('Save'));
  expect(submitted).not.toHaveBeenCalled();
  expect(document.querySelector('.sf-error').textContent).toContain('Fill in this field');
  await userEvent.type(screen.getByLabelText('Item'), 'Tea');
  await userEvent.click(screen.getByText('Save'));
  expect(submitted.mock.calls).toEqual([['{"item":"Tea"}']]);
});

test("shows a server's error until its field is edited", async () => {
  const element = await mount(object({ item: string }), { serverErrors: { item: 'Sold out' } });
  expect(screen.getByText('Sold out', { selector: '.sf-error' })).toBeTruthy();
  await userEvent.type(screen.getByLabelText('Item'), 'a');
  expect(element.errors).toEqual([]);
});

test('builds a form that is too long for one task', async () => {
  const fields = Array.from({ length: 300 }, (_, index) => [`f${index}`, string]);
  const element = await mount(object(Object.fromEntries(fields)));
  expect(element.querySelectorAll('[data-path] input')).toHaveLength(300);
});

test('names the class of each element, or Testing Library 9 takes minutes to print it', async () => {
  const element = await mount(object({ item: string }));
  const nameless = [...element.querySelectorAll('*')].filter((each) => !each.constructor.name);
  expect(nameless.map((each) => each.localName)).toEqual([]);
});
