import { supplyAddress } from '../scripts/references.js';
import type { Example } from './example.js';

export const jsonSchema: Example[] = [
  {
    id: 'conditions',
    title: 'Conditions',
    summary:
      'if, then, else and dependencies. Fields that leave the schema leave the value, and return with what they held.',
    schema: {
      type: 'object',
      title: 'Bicycle insurance claim',
      required: ['incident'],
      properties: {
        incident: { title: 'What happened?', enum: ['Theft', 'Damage'] },
        witness: { type: 'string', description: 'A name here asks for a phone number.' },
      },
      dependentSchemas: {
        witness: {
          required: ['witnessPhone'],
          properties: { witnessPhone: { type: 'string', format: 'tel' } },
        },
      },
      if: { required: ['incident'], properties: { incident: { const: 'Theft' } } },
      then: {
        properties: { reported: { type: 'boolean', title: 'I have told the police' } },
        if: { required: ['reported'], properties: { reported: { const: true } } },
        then: { required: ['caseNumber'], properties: { caseNumber: { type: 'string' } } },
      },
      else: { properties: { repairEstimate: { type: 'number', exclusiveMinimum: 0 } } },
    },
    ui: {
      'ui:order': ['incident', '*', 'witness', 'witnessPhone'],
      incident: { 'ui:widget': 'radio', 'ui:inline': true },
    },
    value: { incident: 'Theft', reported: true, caseNumber: 'PX-20417' },
  },
  {
    id: 'variants',
    title: 'Variants from OpenAPI',
    summary:
      'oneOf with a discriminator, allOf for the shared part, and nullable. Loaded data picks its own branch.',
    schema: {
      type: 'object',
      properties: {
        channels: {
          type: 'array',
          title: 'Alert channels',
          items: {
            title: 'Channel',
            discriminator: { propertyName: 'kind' },
            oneOf: [{ $ref: '#/$defs/Email' }, { $ref: '#/$defs/Webhook' }],
          },
        },
      },
      $defs: {
        Channel: {
          type: 'object',
          required: ['kind'],
          properties: {
            quietAfter: {
              type: 'integer',
              title: 'Quiet after this many alerts',
              nullable: true,
              minimum: 1,
            },
          },
        },
        Email: {
          title: 'Email',
          allOf: [
            {
              required: ['to'],
              properties: { kind: { const: 'Email' }, to: { type: 'string', format: 'email' } },
            },
            { $ref: '#/$defs/Channel' },
          ],
        },
        Webhook: {
          title: 'Webhook',
          allOf: [
            {
              required: ['url'],
              properties: {
                kind: { const: 'Webhook' },
                url: { type: 'string', title: 'URL', format: 'uri' },
              },
            },
            { $ref: '#/$defs/Channel' },
          ],
        },
      },
    },
    ui: { channels: { items: { kind: { 'ui:widget': 'hidden' } } } },
    value: {
      channels: [
        { kind: 'Email', to: 'ops@example.com', quietAfter: null },
        { kind: 'Webhook', url: 'https://example.com/hooks/alerts', quietAfter: 20 },
      ],
    },
  },
  {
    id: 'recursion',
    title: 'Recursion',
    summary: 'A $ref to itself gives a menu of any depth. Here the root is an array.',
    schema: {
      type: 'array',
      title: 'Site menu',
      items: { $ref: '#/$defs/link' },
      $defs: {
        link: {
          type: 'object',
          title: 'Link',
          required: ['label'],
          properties: {
            label: { type: 'string', 'ui:span': { s: 12, m: 6 } },
            path: { type: 'string', pattern: '^/', 'ui:span': { s: 12, m: 6 } },
            children: { type: 'array', items: { $ref: '#/$defs/link' } },
          },
        },
      },
    },
    value: [
      { label: 'Shop', path: '/shop', children: [{ label: 'Teas', path: '/shop/teas' }] },
      { label: 'About', path: '/about' },
    ],
  },
  {
    id: 'maps',
    title: 'Maps and tuples',
    summary:
      'Keys that people name, positions with a type each, and a value that may be one of several types.',
    schema: {
      type: 'object',
      title: 'Container',
      properties: {
        environment: {
          type: 'object',
          propertyNames: { pattern: '^[A-Z_]+$' },
          additionalProperties: { type: 'string' },
        },
        ports: {
          type: 'object',
          patternProperties: { '^[a-z]+$': { type: 'integer', minimum: 1, maximum: 65535 } },
          additionalProperties: false,
        },
        window: {
          title: 'Maintenance window',
          type: 'array',
          prefixItems: [
            { title: 'Day', 'ui:span': { s: 12, m: 6 }, enum: ['Saturday', 'Sunday'] },
            { type: 'integer', title: 'Hour', minimum: 0, maximum: 23, 'ui:span': { s: 12, m: 6 } },
          ],
          items: false,
        },
        command: { type: ['string', 'array'], items: { type: 'string' } },
      },
    },
    value: {
      environment: { LOG_LEVEL: 'info', TZ: 'Europe/Oslo' },
      ports: { http: 8080 },
      window: ['Sunday', 3],
      command: 'node server.js',
    },
  },
  {
    id: 'generated',
    title: 'Generated by Pydantic',
    summary:
      'A schema in the shape that Pydantic emits. An optional field is one control, with no chooser for null.',
    schema: {
      $defs: {
        Optimizer: { enum: ['adam', 'sgd', 'lion'], title: 'Optimizer', type: 'string' },
        Schedule: {
          type: 'object',
          title: 'Schedule',
          properties: {
            warmup_steps: { type: 'integer', default: 500, minimum: 0, title: 'Warmup Steps' },
            decay: { anyOf: [{ type: 'number' }, { type: 'null' }], default: null, title: 'Decay' },
          },
        },
      },
      type: 'object',
      title: 'TrainingRun',
      required: ['run_name'],
      properties: {
        run_name: { type: 'string', title: 'Run Name' },
        optimizer: { $ref: '#/$defs/Optimizer', default: 'adam' },
        learning_rate: {
          type: 'number',
          default: 0.001,
          exclusiveMinimum: 0,
          title: 'Learning Rate',
        },
        seed: { anyOf: [{ type: 'integer' }, { type: 'null' }], default: null, title: 'Seed' },
        schedule: { anyOf: [{ $ref: '#/$defs/Schedule' }, { type: 'null' }], default: null },
      },
    },
  },
  {
    id: 'references',
    title: 'Other documents',
    summary: 'Two fields share an address schema from another document, which the script supplies.',
    schema: {
      type: 'object',
      required: ['sender', 'recipient'],
      properties: {
        sender: { title: 'Sender', $ref: 'https://example.com/address.json' },
        recipient: { title: 'Recipient', $ref: 'https://example.com/address.json' },
      },
    },
    script: supplyAddress,
  },
  {
    id: 'untidy',
    title: 'An untidy document',
    summary:
      'Wrong types, a retired option and unknown keys are shown and marked. Nothing changes until you edit it.',
    schema: {
      type: 'object',
      required: ['title'],
      properties: {
        title: { type: 'string' },
        year: { type: 'integer' },
        format: { enum: ['Hardback', 'Paperback', 'E-book'] },
        authors: { type: 'array', uniqueItems: true, items: { type: 'string' } },
      },
    },
    value: {
      title: 'Tides of the North Sea',
      year: 'c. 1974',
      format: 'Microfiche',
      authors: ['Harbour Board'],
      'shelf.mark': '551.46',
      imported: { batch: 17 },
    },
    options: { extraKeys: 'show' },
  },
];
