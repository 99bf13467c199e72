/** Forms that between them use every layout. Each has something missing, so it can show errors. */
const object = (properties, more) => ({ type: 'object', properties, ...more });
const text = (title, more) => ({ type: 'string', title, ...more });

const address = object(
  {
    street: text('Street'),
    city: text('City', { 'ui:span': 5 }),
    postcode: text('Postcode', { 'ui:span': 3 }),
    country: { enum: ['Norway', 'Portugal', 'Japan'], 'ui:span': 4 },
  },
  { required: ['street', 'city', 'country'] },
);

const signUp = {
  schema: object(
    {
      firstName: { type: 'string', 'ui:span': 6 },
      lastName: { type: 'string', 'ui:span': 6 },
      email: { type: 'string', format: 'email', description: 'We send a link to confirm it.' },
      password: { type: 'string', format: 'password', minLength: 12 },
      plan: { enum: ['Free', 'Team', 'Business'], 'ui:widget': 'radio', 'ui:inline': true },
      interests: { type: 'array', items: { type: 'string' }, 'ui:widget': 'tags' },
      news: { type: 'boolean', title: 'Send me product news', 'ui:widget': 'switch' },
      terms: { type: 'boolean', const: true, title: 'I accept the terms' },
    },
    { title: 'Create your account', required: ['firstName', 'email', 'password', 'plan', 'terms'] },
  ),
  value: { firstName: 'Ada', password: 'secret', plan: 'Team', interests: ['Maths', 'Engines'] },
};

const checkout = {
  schema: object(
    {
      contact: object({ name: text('Name'), email: text('Email') }, { required: ['name'] }),
      delivery: address,
      payment: {
        oneOf: [
          object({ number: text('Card number') }, { title: 'Card', required: ['number'] }),
          object({ iban: text('IBAN') }, { title: 'Bank transfer', required: ['iban'] }),
        ],
      },
    },
    { title: 'Checkout', required: ['contact', 'delivery', 'payment'] },
  ),
  ui: { 'ui:layout': 'steps' },
  value: { contact: { name: 'Ada Lovelace' } },
};

const invoice = {
  schema: object(
    {
      customer: { type: 'string', 'ui:span': 8 },
      due: { type: 'string', format: 'date', 'ui:span': 4 },
      lines: {
        type: 'array',
        'ui:layout': 'table',
        items: object(
          {
            item: { type: 'string' },
            quantity: { type: 'integer', minimum: 1 },
            price: { type: 'number' },
            taxed: { type: 'boolean' },
          },
          { title: 'Line', required: ['item', 'quantity'] },
        ),
      },
      notes: { type: 'string', 'ui:widget': 'textarea' },
    },
    { title: 'Invoice', required: ['customer'] },
  ),
  value: {
    customer: 'Analytical Engines Ltd',
    due: '2030-03-14',
    lines: [
      { item: 'Brass gears', quantity: 24, price: 12.5, taxed: true },
      { item: 'Punched cards', quantity: 0, price: 0.08 },
    ],
  },
};

const tabs = {
  schema: object(
    {
      name: { type: 'string' },
      visibility: { enum: ['Public', 'Private'] },
      address,
      limits: object({ seats: { type: 'integer', minimum: 1 } }),
      webhooks: { type: 'array', items: { type: 'string', format: 'uri' } },
    },
    { required: ['name', 'address'] },
  ),
  ui: { 'ui:layout': 'tabs' },
  value: { limits: { seats: 0 } },
};

const collections = {
  schema: object({
    aliases: { type: 'array', items: { type: 'string', minLength: 2 } },
    environment: { type: 'object', additionalProperties: { type: ['string', 'number'] } },
    people: {
      type: 'array',
      description: 'Everyone who may sign in.',
      items: object(
        { name: { type: 'string' }, admin: { type: 'boolean' } },
        { title: 'Person', required: ['name'] },
      ),
    },
    servers: { type: 'object', additionalProperties: object({ port: { type: 'integer' } }) },
    timeout: { type: ['integer', 'string', 'boolean'] },
    point: { type: 'array', prefixItems: [{ type: 'number' }, { type: 'number' }], items: false },
    empty: { type: 'array', items: { type: 'string' } },
    advanced: { ...address, 'ui:collapsed': true },
  }),
  value: {
    aliases: ['ada', 'x'],
    environment: { HOST: 'localhost', PORT: 8080 },
    people: [{ name: 'Ada', admin: true }, {}],
    servers: { web: { port: 80 } },
    timeout: 30,
    advanced: { city: 'Oslo' },
  },
};

const nested = {
  schema: {
    $ref: '#/$defs/part',
    $defs: {
      part: object(
        { name: { type: 'string' }, parts: { type: 'array', items: { $ref: '#/$defs/part' } } },
        { required: ['name'] },
      ),
    },
  },
  value: ['Axle', 'Wheel', 'Mill', 'Engine'].reduce((part, name) => ({ name, parts: [part] }), {}),
};

const tree = {
  schema: object({ name: { type: 'string' }, address }, { required: ['name', 'address'] }),
  ui: {
    'ui:layout': [
      { type: 'text', title: 'Tell us where to send it.' },
      { type: 'row', items: ['name', 'address/country'] },
      { type: 'group', title: 'Place', items: ['address/street', 'address/city'] },
    ],
  },
};

export const examples = { signUp, checkout, invoice, tabs, collections, nested, tree };
