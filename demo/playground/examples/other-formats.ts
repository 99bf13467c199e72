import type { Example } from './example.js';

export const otherFormats: Example[] = [
  {
    id: 'json-forms',
    title: 'JSON Forms UI schema',
    summary: 'The hints are a JSON Forms UI schema, with a rule that shows the licence field.',
    schema: {
      type: 'object',
      required: ['name'],
      properties: {
        name: { type: 'string' },
        phone: { type: 'string' },
        canDrive: { type: 'boolean', title: 'I can drive the van' },
        licence: { enum: ['B', 'C1', 'C'] },
        experience: { type: 'string' },
      },
    },
    ui: {
      type: 'VerticalLayout',
      elements: [
        {
          type: 'HorizontalLayout',
          elements: [
            { type: 'Control', scope: '#/properties/name' },
            { type: 'Control', scope: '#/properties/phone' },
          ],
        },
        {
          type: 'Group',
          label: 'How you can help',
          elements: [
            { type: 'Control', scope: '#/properties/canDrive', options: { toggle: true } },
            {
              type: 'Control',
              scope: '#/properties/licence',
              options: { format: 'radio' },
              rule: {
                effect: 'SHOW',
                condition: { scope: '#/properties/canDrive', schema: { const: true } },
              },
            },
            { type: 'Control', scope: '#/properties/experience', options: { multi: true } },
          ],
        },
      ],
    },
    value: { canDrive: true },
  },
  {
    id: 'field-list',
    title: 'Field list',
    summary: 'Entries with keyName, type and key, in any letter case. The format is detected.',
    schema: [
      { key: 'Trail', value: 'Ridge loop' },
      { keyName: 'Ranger', type: 'text', key: 'ranger' },
      {
        keyName: 'Surface',
        type: 'radio',
        key: 'surface',
        values: [
          { key: 'dry', value: 'Dry' },
          { key: 'mud', value: 'Muddy' },
          { key: 'ice', value: 'Icy' },
        ],
      },
      { KeyName: 'Findings', Type: 'TextArea', Key: 'findings' },
      { keyName: 'Position', type: 'gps', key: 'spot' },
      { keyName: 'Photo', type: 'photo', key: 'spot' },
    ],
  },
  {
    id: 'tag-map',
    title: 'Tag map',
    summary: 'Fields named by tag: Input, Select and RadioGroup.',
    schema: {
      guest: { tag: 'Input', type: 'text', label: 'Guest', placeholder: 'Full name' },
      room: {
        tag: 'Select',
        label: 'Room',
        options: [
          { key: 'a', value: 'Garden' },
          { key: 'b', value: 'Loft' },
        ],
      },
      parking: {
        tag: 'RadioGroup',
        label: 'Parking',
        options: [{ label: 'Needed' }, { label: 'Not needed' }],
      },
      wishes: { tag: 'Input', type: 'textarea', label: 'Wishes' },
    },
    value: { room: 'Loft' },
  },
  {
    id: 'field-map',
    title: 'Field map',
    summary:
      'A vue-form-base definition, with its order, its 12-column grid and its stored checkbox values.',
    schema: {
      name: {
        type: 'text',
        label: 'Name',
        order: 1,
        required: true,
        validate: true,
        css: 'col s12 m8',
      },
      age: { type: 'number', label: 'Age', order: 2, min: 16, css: 'col s12 m4' },
      membership: {
        level: {
          type: 'select',
          label: 'Level',
          options: ['Beginner', 'Club', 'Racing'],
          css: 'col s12 m6',
        },
        boat: {
          type: 'list',
          label: 'Boat',
          options: ['Single', 'Double', 'Four'],
          css: 'col s12 m6',
        },
        swims: { type: 'checkbox', label: 'Can swim 100 m', true: 'yes', false: 'no' },
      },
    },
    value: {
      membership: { level: 'Club', boat: '', swims: 'yes' },
      name: 'Imani',
      age: 27,
      memberNumber: 311,
    },
  },
  {
    id: 'shorthand',
    title: 'Shorthand',
    summary: 'As in vuetify-form-base, the name of a type stands for a whole field.',
    schema: { email: 'email', password: 'password', remember: 'checkbox' },
  },
];
