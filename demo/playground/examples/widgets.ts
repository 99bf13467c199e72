import { addUpload } from '../scripts/uploads.js';
import { addSources } from '../scripts/sources.js';
import { applyTheme } from '../scripts/theme.js';
import { addStars } from '../scripts/custom-widget.js';
import { useOwnClasses } from '../scripts/own-classes.js';
import { addMaterial } from '../scripts/web-component.js';
import type { Example } from './example.js';

export const widgets: Example[] = [
  {
    id: 'inputs',
    title: 'Text, dates and numbers',
    summary:
      'Formats pick most widgets, and a hint picks the rest. Dates and times are stored as RFC 3339.',
    schema: {
      type: 'object',
      required: ['title'],
      properties: {
        id: { type: 'string', title: 'Listing' },
        title: { type: 'string', maxLength: 60 },
        about: { type: 'string' },
        venue: { type: 'string', examples: ['Town hall', 'Old library', 'Boathouse'] },
        website: { type: 'string', format: 'uri' },
        starts: { type: 'string', format: 'date-time' },
        doorsOpen: { type: 'string', format: 'time' },
        billingMonth: { type: 'string' },
        rehearsalWeek: { type: 'string' },
        seats: { type: 'integer', minimum: 20, maximum: 400, multipleOf: 10 },
        posterColour: { type: 'string', format: 'color' },
        metadata: { description: 'Any JSON.' },
      },
    },
    ui: {
      id: { 'ui:widget': 'static' },
      about: { 'ui:widget': 'textarea', 'ui:rows': 2 },
      venue: { 'ui:span': { s: 12, m: 6 } },
      website: { 'ui:span': { s: 12, m: 6 } },
      starts: { 'ui:span': { s: 12, m: 6 } },
      doorsOpen: { 'ui:span': { s: 12, m: 6 } },
      billingMonth: { 'ui:span': { s: 12, m: 6 }, 'ui:widget': 'month' },
      rehearsalWeek: { 'ui:span': { s: 12, m: 6 }, 'ui:widget': 'week' },
      seats: { 'ui:span': { s: 12, m: 8 }, 'ui:widget': 'range' },
      posterColour: { 'ui:span': { s: 12, m: 4 } },
      metadata: { 'ui:widget': 'json' },
    },
    value: {
      id: 'EV-2291',
      title: 'Midsummer concert',
      starts: '2027-06-21T18:30:00Z',
      seats: 180,
      posterColour: '#e07a2f',
      metadata: { series: 4 },
    },
  },
  {
    id: 'choices',
    title: 'Choices',
    summary: 'One of a few, one of many, several, or your own. Options keep their JSON type.',
    schema: {
      type: 'object',
      required: ['size', 'base'],
      properties: {
        size: { enum: [24, 30, 36] },
        base: { enum: ['Classic', 'Sourdough', 'Gluten-free'] },
        toppings: {
          type: 'array',
          uniqueItems: true,
          maxItems: 3,
          items: { enum: ['Olives', 'Basil', 'Mushrooms', 'Chilli'] },
        },
        shop: { enum: ['Bergen', 'Bodø', 'Drammen', 'Oslo', 'Stavanger', 'Tromsø', 'Trondheim'] },
        sliced: { type: 'boolean' },
        dips: { type: 'array', uniqueItems: true, items: { enum: ['Garlic', 'Pesto', 'Tomato'] } },
        allergies: { type: 'array', uniqueItems: true, items: { type: 'string' } },
      },
    },
    ui: {
      size: {
        'ui:widget': 'radio',
        'ui:inline': true,
        'ui:enumNames': ['Small', 'Medium', 'Large'],
      },
      base: { 'ui:span': { s: 12, m: 6 }, 'ui:enumDisabled': ['Gluten-free'] },
      shop: { 'ui:span': { s: 12, m: 6 }, 'ui:widget': 'combobox' },
      toppings: { 'ui:inline': true },
      sliced: { 'ui:widget': 'radio', 'ui:inline': true },
      dips: { 'ui:widget': 'multiselect' },
      allergies: { 'ui:widget': 'tags' },
      'ui:order': ['size', 'base', 'shop', '*'],
    },
    value: { size: 30, base: 'Sourdough', toppings: ['Basil'], allergies: ['Sesame'] },
  },
  {
    id: 'uploads',
    title: 'Files, photo and place',
    summary:
      'A pretend upload reports its progress and stores a URL. Type and size are checked first.',
    schema: {
      type: 'object',
      title: 'Report a pothole',
      properties: {
        place: {
          type: 'object',
          title: 'Where is it?',
          properties: {
            latitude: { type: 'number', minimum: -90, maximum: 90 },
            longitude: { type: 'number', minimum: -180, maximum: 180 },
            accuracy: { type: 'number' },
          },
        },
        photo: { type: 'string' },
        documents: { type: 'array', maxItems: 3, items: { type: 'string', format: 'data-url' } },
      },
    },
    ui: {
      place: { 'ui:widget': 'gps' },
      photo: { 'ui:widget': 'photo' },
      documents: {
        'ui:accept': '.pdf,.txt',
        'ui:maxSize': 2000000,
        'ui:help': 'PDF or text, up to 2 MB each.',
      },
    },
    script: addUpload,
  },
  {
    id: 'sources',
    title: 'Remote options',
    summary: 'Options that load late, depend on another field, or are searched among 10,000.',
    schema: {
      type: 'object',
      properties: {
        country: { enum: ['Japan', 'Norway', 'Portugal'] },
        depot: { type: 'string', description: 'The depots follow the country.' },
        part: { type: 'string', description: 'Type a number, or "bolt".' },
      },
    },
    ui: { depot: { 'ui:source': 'depots', 'ui:widget': 'select' }, part: { 'ui:source': 'parts' } },
    value: { country: 'Norway' },
    script: addSources,
  },
  {
    id: 'templates',
    title: 'Option templates',
    summary:
      'A template string draws each option. It keeps a few inert tags, and evaluates nothing.',
    schema: {
      type: 'object',
      required: ['train'],
      properties: { train: { enum: ['07:12', '09:40', '13:05'] } },
    },
    ui: {
      train: {
        'ui:enumNames': ['Express, 2 h 10 min', 'Regional, 3 h 25 min', 'Express, 2 h 15 min'],
        'ui:optionTemplate':
          '<b>{{ option.value }}</b> <span class="tag">{{ option.label }}</span>',
      },
    },
  },
  {
    id: 'custom-widget',
    title: 'A custom widget',
    summary:
      'A render function draws the stars. The form supplies the label, the errors and the history.',
    schema: {
      type: 'object',
      required: ['rating'],
      properties: {
        rating: { type: 'integer', minimum: 1, maximum: 5 },
        review: { type: 'string', minLength: 20 },
      },
    },
    ui: { rating: { 'ui:widget': 'stars' }, review: { 'ui:widget': 'textarea' } },
    value: { rating: 4 },
    script: addStars,
  },
  {
    id: 'web-component',
    title: 'A web component as a widget',
    summary: 'A form-associated element needs only its tag name. This one is from Material Web.',
    schema: {
      type: 'object',
      required: ['boat'],
      properties: { boat: { type: 'string', minLength: 3 }, berth: { type: 'string' } },
    },
    ui: { boat: { 'ui:widget': 'outlined' } },
    value: { boat: 'Kittiwake' },
    script: addMaterial,
  },
  {
    id: 'theme',
    title: 'Your own theme',
    summary: 'A few custom properties change the look, in light and dark. The font is the page’s.',
    schema: {
      type: 'object',
      title: 'Vegetable box',
      properties: {
        address: { type: 'string' },
        size: { enum: ['Small', 'Family'], default: 'Small' },
        portions: { type: 'integer', minimum: 2, maximum: 12, default: 6 },
        weekly: { type: 'boolean', title: 'Deliver every week', default: true },
      },
    },
    ui: {
      size: { 'ui:widget': 'radio', 'ui:inline': true },
      portions: { 'ui:widget': 'range' },
      weekly: { 'ui:widget': 'switch' },
    },
    script: applyTheme,
  },
  {
    id: 'own-classes',
    title: 'Your own classes',
    summary: 'With unstyled and a map of classes, the page draws each part. The grid still holds.',
    schema: {
      type: 'object',
      required: ['payee', 'amount'],
      properties: {
        payee: { type: 'string' },
        amount: { type: 'number', exclusiveMinimum: 0 },
        reference: { type: 'string', maxLength: 18 },
      },
    },
    ui: { payee: { 'ui:span': 8 }, amount: { 'ui:span': 4 } },
    value: { payee: 'Harbour office', amount: 120 },
    script: useOwnClasses,
  },
];
