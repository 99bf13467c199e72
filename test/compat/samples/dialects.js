import { boolean, object, string } from './parts.js';

const control = (name, more) => ({ type: 'Control', scope: `#/properties/${name}`, ...more });
const when = (effect, name, value) => ({
  rule: { effect, condition: { scope: `#/properties/${name}`, schema: { const: value } } },
});

export const dialects = {
  'a field list': {
    properties: {
      schema: [
        { key: 'Hive', value: 'No. 4' },
        { keyName: 'Keeper', type: 'text', key: 'keeper', value: 'Kim' },
        { KeyName: 'Remarks', Type: 'TextArea', Key: 'remarks' },
        {
          keyName: 'Mood',
          type: 'radio',
          key: 'mood',
          values: [
            { key: 'c', value: 'Calm' },
            { key: 'a', value: 'Angry' },
          ],
        },
        {
          keyName: 'Seen',
          type: 'checkbox',
          key: 'seen',
          values: [
            { key: 'q', value: 'Queen' },
            { key: 'e', value: 'Eggs' },
          ],
        },
        { keyName: 'Feed', type: 'select', key: 'feed', values: [{ key: 's', value: 'Syrup' }] },
        { keyName: 'Picture', type: 'photo', key: 'picture' },
      ],
    },
    steps: [
      ['tick', '/mood'],
      ['tick', '/seen'],
      ['choose', '/feed', 'Syrup'],
      ['type', '/remarks', 'Fine'],
    ],
    selectors: ['[data-widget="photo"]'],
    texts: ['No. 4'],
  },
  'a tag map': {
    attributes: { dialect: 'tag-map' },
    properties: {
      schema: {
        cook: { tag: 'Input', label: 'Cook', placeholder: 'Full name' },
        recipe: { tag: 'Input', type: 'textarea', label: 'Recipe' },
        oven: {
          tag: 'Select',
          label: 'Oven',
          options: [
            { key: 'k1', value: 'Gas' },
            { key: 'k2', value: 'Wood' },
          ],
        },
        vegan: {
          tag: 'RadioGroup',
          label: 'Vegan',
          options: [
            { label: 'Yes', value: 1 },
            { label: 'No', value: 0 },
          ],
        },
      },
      value: { cook: '', oven: 'Gas', vegan: 0 },
    },
    steps: [
      ['type', '/cook', 'Kim'],
      ['choose', '/oven', 'Wood'],
      ['tick', '/vegan'],
    ],
    selectors: ['[placeholder="Full name"]'],
  },
  'a field map': {
    properties: {
      schema: {
        name: {
          type: 'text',
          label: 'Name',
          order: 2,
          required: true,
          validate: true,
          css: 'col s12 m6 mine',
        },
        bike: {
          gears: { type: 'number', label: 'Gears', order: 1, min: 1, validate: true },
          frame: { type: 'select', label: 'Frame', options: ['Steel', 'Carbon'] },
          extras: { type: 'multiselect', label: 'Extras', options: ['Bell', 'Rack'] },
          lights: { type: 'checkbox', label: 'Lights', true: 'on', false: 'off' },
        },
        serial: { type: 'text', hidden: true },
      },
      value: {
        name: 'Kim',
        bike: { gears: 3, frame: 'Steel', extras: ['Rack'], lights: 'off' },
        serial: 'S1',
        unlisted: 1,
      },
    },
    steps: [
      ['type', '/bike/gears', '0'],
      ['choose', '/bike/frame', 'Carbon'],
      ['tick', '/bike/lights'],
      ['type', '/name', ''],
    ],
    selectors: [
      '.collection .item.text-type.name-key.mine',
      '.item.number-type.bike-gears-key',
      '.error',
    ],
  },
  'a field map with callbacks': {
    properties: {
      schema: {
        code: {
          type: 'text',
          label: 'Code',
          mapGet: (value) => value.toLowerCase(),
          mapSet(value, _field, data, schema) {
            data.length = value.length;
            schema.note.hidden = true;
            return value.toUpperCase();
          },
        },
        length: { type: 'number', label: 'Length' },
        note: { type: 'text', label: 'Note' },
        pin: {
          type: 'text',
          label: 'Number',
          pattern: '[0-9]+',
          validate: (_message, field) => (field.schema.error = 'Digits, please'),
        },
      },
      value: { code: 'AB', length: 2, note: '', pin: '1' },
    },
    steps: [
      ['type', '/code', 'xyz'],
      ['type', '/pin', 'x'],
    ],
    texts: ['Digits, please'],
  },
  'a field map in shorthand': {
    properties: { schema: { mail: 'email', word: 'password', remember: 'checkbox' } },
    steps: [
      ['type', '/mail', 'kim@example.com'],
      ['tick', '/remember'],
    ],
  },
  'a JSON Forms UI schema': {
    properties: {
      schema: object({
        guest: string,
        staying: boolean,
        room: { enum: ['Loft', 'Barn'] },
        wishes: string,
        taxi: string,
      }),
      ui: {
        type: 'VerticalLayout',
        elements: [
          { type: 'Label', text: 'Welcome' },
          {
            type: 'HorizontalLayout',
            elements: [
              control('guest', { label: 'Your name' }),
              control('staying', { options: { toggle: true } }),
            ],
          },
          {
            type: 'Group',
            label: 'Overnight',
            elements: [
              control('room', { options: { format: 'radio' }, ...when('SHOW', 'staying', true) }),
              control('wishes', { options: { multi: true } }),
              control('taxi', when('DISABLE', 'staying', true)),
            ],
          },
        ],
      },
      value: { staying: false },
    },
    steps: [['tick', '/staying']],
    texts: ['Welcome', 'Overnight'],
  },
};
