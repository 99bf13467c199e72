import 'schema-form-element';
import type { SchemaFormElement } from 'schema-form-element';
import { find } from '../site/find.js';
import { showValue } from '../site/show-value.js';

const form = find<SchemaFormElement>('schema-form');
form.schema = {
  id: 12,
  values: {
    name: 'Buoy inspection',
    values: [
      { key: 'Buoy', value: 'North channel 4' },
      { keyName: 'Inspecting vessel', type: 'text', key: 'vessel' },
      {
        KeyName: 'Faults',
        Type: 'CheckBox',
        Key: 'faults',
        Values: [
          { key: 'lamp', value: 'Lamp is out' },
          { key: 'chain', value: 'Chain is worn' },
          { key: 'paint', value: 'Paint has faded' },
        ],
      },
      { keyName: 'Position', type: 'GPS', key: 'evidence', value: 'Record the position' },
      { keyName: 'Photo', type: 'photo', key: 'evidence', value: 'Photograph the buoy' },
    ],
  },
};
showValue(form);
