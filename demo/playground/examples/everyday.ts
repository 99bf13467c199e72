import type { Example } from './example.js';

export const everyday: Example[] = [
  {
    id: 'sign-up',
    title: 'Sign-up',
    summary:
      'Edit the schema, the hints or the value, and the form follows. Edit the form, and the value follows.',
    schema: {
      type: 'object',
      title: 'Create your account',
      required: ['firstName', 'email', 'password', 'plan', 'terms'],
      properties: {
        firstName: { type: 'string' },
        lastName: { type: 'string' },
        email: { type: 'string', format: 'email' },
        password: { type: 'string', minLength: 10, writeOnly: true },
        plan: { default: 'Team', enum: ['Free', 'Team', 'Business'] },
        newsletter: { type: 'boolean', title: 'Send me the monthly letter' },
        terms: { type: 'boolean', title: 'I accept the terms', const: true },
      },
    },
    ui: {
      firstName: { 'ui:span': { s: 12, m: 6 }, 'ui:autocomplete': 'given-name' },
      lastName: { 'ui:span': { s: 12, m: 6 }, 'ui:autocomplete': 'family-name' },
      email: { 'ui:placeholder': 'name@example.com', 'ui:autocomplete': 'email' },
      password: { 'ui:help': 'At least 10 characters.', 'ui:autocomplete': 'new-password' },
      plan: { 'ui:widget': 'radio', 'ui:inline': true },
      newsletter: { 'ui:widget': 'switch' },
    },
    value: { firstName: 'Noor', lastName: 'Haddad', plan: 'Team' },
  },
  {
    id: 'checkout',
    title: 'Checkout in steps',
    summary:
      'Each step is checked before the next one opens. The payment method decides which fields follow.',
    schema: {
      type: 'object',
      required: ['contact', 'delivery', 'payment'],
      properties: {
        contact: {
          type: 'object',
          required: ['name', 'email'],
          properties: {
            name: { type: 'string', title: 'Full name' },
            email: { type: 'string', format: 'email' },
            phone: { type: 'string', format: 'tel', description: 'Only for the courier.' },
          },
        },
        delivery: {
          type: 'object',
          required: ['street', 'postcode', 'city'],
          properties: {
            street: { type: 'string' },
            postcode: { type: 'string', pattern: '^[0-9]{5}$' },
            city: { type: 'string' },
            speed: {
              default: 'standard',
              oneOf: [
                { const: 'standard', title: 'Standard, 3 to 5 days' },
                { const: 'express', title: 'Express, tomorrow' },
              ],
            },
          },
        },
        payment: {
          oneOf: [
            {
              type: 'object',
              title: 'Bank transfer',
              required: ['method', 'iban'],
              properties: {
                method: { const: 'transfer' },
                iban: { type: 'string', title: 'IBAN', minLength: 15 },
              },
            },
            {
              type: 'object',
              title: 'Gift voucher',
              required: ['method', 'code'],
              properties: {
                method: { const: 'voucher' },
                code: {
                  type: 'string',
                  pattern: '^[A-Z0-9]{8}$',
                  description: 'Eight capitals or digits.',
                },
              },
            },
          ],
        },
      },
    },
    ui: {
      'ui:layout': 'steps',
      delivery: {
        postcode: { 'ui:span': { s: 12, m: 4 }, 'ui:messages': { pattern: 'Enter five digits' } },
        city: { 'ui:span': { s: 12, m: 8 } },
        speed: { 'ui:widget': 'radio' },
      },
      payment: { method: { 'ui:widget': 'hidden' } },
    },
  },
  {
    id: 'settings',
    title: 'Settings in tabs',
    summary:
      'A layout tree arranges a flat document into tabs, rows and groups. A tab counts the errors inside it.',
    schema: {
      type: 'object',
      required: ['name', 'region'],
      properties: {
        name: { type: 'string', title: 'Service name', pattern: '^[a-z][a-z0-9-]*$' },
        region: { enum: ['eu-north', 'eu-west', 'us-east'] },
        public: { type: 'boolean', title: 'Reachable from the internet' },
        domain: { type: 'string', format: 'hostname' },
        autoscale: { type: 'boolean', title: 'Scale with the load' },
        min: { type: 'integer', title: 'Fewest instances', minimum: 1 },
        max: { type: 'integer', title: 'Most instances', maximum: 50 },
        healthCheck: {
          type: 'object',
          properties: {
            path: { type: 'string' },
            seconds: { type: 'integer', title: 'Interval in seconds', minimum: 5 },
          },
        },
        legacyRouting: { type: 'boolean', deprecated: true },
      },
    },
    ui: {
      'ui:layout': {
        type: 'tabs',
        items: [
          {
            title: 'General',
            items: [
              { type: 'row', items: ['name', 'region'] },
              { type: 'group', title: 'Network', items: ['public', 'domain'] },
            ],
          },
          {
            title: 'Scaling',
            items: [
              { type: 'text', title: 'Changes apply at the next deployment.' },
              'autoscale',
              { type: 'row', items: ['min', 'max'] },
            ],
          },
          { title: 'Advanced', items: ['healthCheck', 'legacyRouting'] },
        ],
      },
      public: { 'ui:widget': 'switch' },
      domain: { 'ui:showIf': { path: '/public', schema: { const: true } } },
      autoscale: { 'ui:widget': 'switch' },
      max: { 'ui:enableIf': { path: '/autoscale', schema: { const: true } } },
      healthCheck: { 'ui:collapsed': true },
    },
    value: {
      name: 'orders-api',
      region: 'eu-north',
      public: true,
      domain: 'orders.example.com',
      autoscale: false,
      min: 2,
    },
  },
  {
    id: 'arabic',
    title: 'Right to left',
    summary:
      'The form takes its language and direction from the page. Submit it to see the messages in Arabic.',
    schema: {
      type: 'object',
      title: 'حجز غرفة',
      required: ['name', 'email', 'date'],
      properties: {
        name: { type: 'string', title: 'الاسم الكامل', minLength: 3 },
        email: { type: 'string', title: 'البريد الإلكتروني', format: 'email' },
        date: { type: 'string', title: 'تاريخ الوصول', format: 'date' },
        nights: { type: 'integer', title: 'عدد الليالي', minimum: 1 },
        guests: { type: 'array', title: 'المرافقون', maxItems: 3, items: { type: 'string' } },
        breakfast: { type: 'boolean', title: 'مع الإفطار' },
      },
    },
    ui: { date: { 'ui:span': { s: 12, m: 6 } }, nights: { 'ui:span': { s: 12, m: 6 } } },
    value: { nights: 2, guests: ['ليلى', 'سامي'] },
    view: { language: 'ar' },
  },
];
