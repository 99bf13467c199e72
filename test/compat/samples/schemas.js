import { boolean, list, number, object, string } from './parts.js';

const tagged = (kind, properties) =>
  object({ kind: { const: kind }, ...properties }, { title: kind, required: ['kind'] });

export const schemas = {
  'draft 04': {
    properties: {
      schema: object(
        {
          depth: { type: 'number', minimum: 0, exclusiveMinimum: true },
          point: list([number, number], { additionalItems: false }),
          site: { $ref: '#/definitions/site' },
          diver: string,
        },
        {
          $schema: 'http://json-schema.org/draft-04/schema#',
          id: 'urn:example:dive',
          definitions: { site: { type: 'string', minLength: 3 } },
          dependencies: { site: ['diver'] },
        },
      ),
      value: { depth: 0, point: [1.5, 2], site: 'A' },
    },
    steps: [
      ['type', '/depth', '12,5'],
      ['type', '/diver', 'Kim'],
    ],
  },
  'draft 06': {
    properties: {
      schema: object(
        {
          rating: { type: 'integer', exclusiveMaximum: 6 },
          scores: list(number, { contains: { const: 10 } }),
          labels: { type: 'object', additionalProperties: string, propertyNames: { maxLength: 4 } },
        },
        { $schema: 'http://json-schema.org/draft-06/schema#' },
      ),
      value: { rating: 6, scores: [3], labels: { colour: 'red', size: 'L' } },
    },
    steps: [
      ['type', '/scores/0', '10'],
      ['press', '/labels/colour', 'remove'],
    ],
  },
  'draft 07, with a condition': {
    properties: {
      schema: object(
        { delivered: boolean },
        {
          $schema: 'http://json-schema.org/draft-07/schema#',
          if: { properties: { delivered: { const: true } }, required: ['delivered'] },
          then: {
            properties: { street: string, floor: { ...number, default: 0 } },
            required: ['street'],
          },
          else: { properties: { shop: { enum: ['North', 'South'] } } },
        },
      ),
      value: { delivered: false, shop: 'South' },
    },
    steps: [['tick', '/delivered']],
  },
  'draft 2019-09, with recursion': {
    properties: {
      schema: object(
        { name: string, born: number, children: list({ $recursiveRef: '#' }) },
        {
          $schema: 'https://json-schema.org/draft/2019-09/schema',
          $recursiveAnchor: true,
          dependentRequired: { born: ['name'] },
          unevaluatedProperties: false,
        },
      ),
      value: { name: 'Oak', children: [{ born: 1990 }], stray: 1 },
    },
    steps: [
      ['type', '/children/0/name', 'Acorn'],
      ['press', '/stray', 'remove'],
    ],
  },
  'draft 2020-12, with parts and a tuple': {
    properties: {
      schema: {
        $schema: 'https://json-schema.org/draft/2020-12/schema',
        $defs: { named: object({ name: string }, { required: ['name'] }) },
        allOf: [
          { $ref: '#/$defs/named' },
          object({ size: list(false, { prefixItems: [number, { enum: ['cm', 'in'] }] }) }),
        ],
        dependentSchemas: { size: object({ boxed: boolean }) },
      },
      value: { size: [40, 'cm'] },
    },
    steps: [
      ['choose', '/size/1', 'in'],
      ['type', '/name', 'Shelf'],
    ],
  },
  'OpenAPI, with nullable and a discriminator': {
    properties: {
      schema: object(
        {
          note: { ...string, nullable: true },
          pet: {
            oneOf: [
              tagged('cat', { lives: number }),
              tagged('dog', { tricks: { ...number, default: 2 } }),
            ],
            discriminator: { propertyName: 'kind' },
          },
        },
        { required: ['note', 'pet'] },
      ),
      value: { note: 'Shy', pet: { kind: 'cat', lives: 9 } },
    },
    steps: [
      ['branch', '/pet', 1],
      ['type', '/note', ''],
    ],
    // The chooser alone asks for the tag of a branch.
    unpinned: ['/pet/kind'],
  },
  'a new document, with defaults': {
    properties: {
      schema: object(
        {
          title: { ...string, default: 'Untitled' },
          version: { const: 2 },
          agreed: boolean,
          lines: list(object({ count: { ...number, default: 1 } })),
        },
        { required: ['version', 'agreed'] },
      ),
    },
    steps: [
      ['press', '/lines', 'add'],
      ['type', '/title', ''],
    ],
  },
  'a value that does not fit': {
    properties: {
      schema: object({
        count: number,
        size: { enum: ['S', 'M'] },
        day: { ...string, format: 'date' },
        name: string,
      }),
      value: { unlisted: { kept: [null] }, day: '2030-02-30', size: 'XL', count: 'many', name: '' },
    },
    steps: [['type', '/name', 'Kim']],
  },
  'odd keys and falsy options': {
    properties: {
      schema: object({
        'a/b': { ...string, title: 'Slash' },
        'a.b': { ...string, title: 'Dot' },
        '': { ...string, title: 'Empty' },
        level: {
          oneOf: [
            { const: 0, title: 'Off' },
            { const: 1, title: 'On' },
          ],
        },
      }),
      value: { 'a.b': 'x', level: 1 },
    },
    steps: [
      ['type', '/a~1b', 'y'],
      ['type', '/', 'z'],
      ['choose', '/level', 'Off'],
    ],
  },
  'formats and annotations': {
    properties: {
      schema: object({
        mail: { ...string, format: 'email' },
        site: { ...string, format: 'uri' },
        day: { ...string, format: 'date' },
        start: { ...string, format: 'date-time' },
        shade: { ...string, format: 'color' },
        code: { ...string, pattern: '(?i)^(?P<head>[a-z]{2})\\d$' },
        word: { ...string, writeOnly: true },
        serial: { ...string, readOnly: true },
        days: list({ enum: ['Mon', 'Tue'] }, { uniqueItems: true }),
        story: string,
      }),
      value: {
        mail: 'kim',
        site: 'https://example.com/',
        day: '2030-03-14',
        start: '2030-03-14T09:30:00Z',
        shade: '#102030',
        code: 'AB1',
        word: 'hush',
        serial: 'S1',
        days: ['Tue'],
        story: 'One\nTwo',
      },
    },
    steps: [
      ['type', '/mail', 'kim@example.com'],
      ['type', '/code', 'abc'],
    ],
  },
  'rows that are moved, copied and removed': {
    properties: { schema: list(string), ui: { 'ui:copyable': true }, value: ['a', 'b', 'c'] },
    steps: [
      ['press', '/0', 'move-down'],
      ['press', '/2', 'move-up'],
      ['press', '/0', 'duplicate'],
      ['press', '/3', 'remove'],
    ],
  },
  'no schema': {
    properties: { value: { name: 'Kim', age: 31, member: true, address: { city: 'Oslo' } } },
    steps: [['type', '/age', '32']],
  },
  'a schema that cannot be used': {
    properties: { schema: { $ref: '#/$defs/missing' }, value: { kept: 1 } },
    selectors: ['[role="alert"]'],
  },
};
