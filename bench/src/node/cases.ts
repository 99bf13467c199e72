import { range } from '../scenarios.js';

/** Options of `createForm`, for a document whose large collection is `items`. */
export interface Form {
  schema: object;
  value: { items: object };
  ui?: object;
  validators?: object;
}

export interface Case {
  title: string;
  form(size: number): Form;
  /** The pointer and the new value of the edit with this number. */
  edit(size: number, turn: number): [path: string, value: unknown];
  /** An edit may cost more in a larger document, since something has to read all of it. */
  readsAll?: boolean;
}

const NUMBER = { type: 'number' };
const ROW = {
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string' }, quantity: NUMBER, price: NUMBER, amount: NUMBER },
};
const AMOUNT = { items: { items: { amount: { 'ui:compute': 'quantity * price' } } } };

const schemaWith = (items: object): object => ({
  type: 'object',
  properties: { items, total: NUMBER },
});

function rows(title: string, keywords: object, options: Partial<Form> = {}): Case {
  const row = (index: number): object => ({
    name: `Row ${index}`,
    quantity: 1,
    price: 2,
    amount: 2,
  });
  return {
    title,
    form: (size) => ({
      schema: schemaWith({ type: 'array', items: ROW, ...keywords }),
      value: { items: range(size).map(row), total: 2 * size },
      ...options,
    }),
    edit: (size, turn) => [`/items/${size / 2}/quantity`, turn + 2],
  };
}

export const CASES = {
  plain: rows('Plain rows', {}),
  unique: rows('Rows with `uniqueItems`', { uniqueItems: true }),
  showIf: rows(
    'Rows with `ui:showIf`',
    {},
    {
      ui: {
        items: { items: { price: { 'ui:showIf': { path: 'quantity', schema: { minimum: 1 } } } } },
      },
    },
  ),
  validators: rows(
    'Rows with `validators`',
    {},
    {
      validators: { '/items/*/quantity': (quantity: number) => quantity < 0 && 'Too few' },
    },
  ),
  map: {
    title: 'A map',
    form: (size) => ({
      schema: schemaWith({ type: 'object', additionalProperties: NUMBER }),
      value: { items: Object.fromEntries(range(size).map((index) => [`key${index}`, index])) },
    }),
    edit: (size, turn) => [`/items/key${size / 2}`, -turn],
  },
  formula: rows('A formula in each row', {}, { ui: AMOUNT }),
  total: {
    ...rows(
      'The same, and their total',
      {},
      { ui: { ...AMOUNT, total: { 'ui:compute': 'sum(items.amount)' } } },
    ),
    readsAll: true,
  },
  shares: {
    ...rows(
      'In each row, its share of a total',
      {},
      { ui: { items: { items: { amount: { 'ui:compute': 'quantity / sum(items.quantity)' } } } } },
    ),
    readsAll: true,
  },
  choices: {
    title: 'A set of chosen `enum` values',
    form(size) {
      const items = range(size).map((index) => `Option ${index}`);
      const options = { enum: [...items, 'Spare 0', 'Spare 1'] };
      return {
        schema: schemaWith({ type: 'array', uniqueItems: true, items: options }),
        value: { items },
      };
    },
    edit: (size, turn) => [`/items/${size / 2}`, `Spare ${turn % 2}`],
    readsAll: true,
  },
} satisfies Record<string, Case>;

export type CaseName = keyof typeof CASES;
