import 'schema-form-element';
import type { SchemaFormElement } from 'schema-form-element';
import { find } from '../site/find.js';
import { showValue } from '../site/show-value.js';

interface Fields {
  mooring: { berth: { hidden?: boolean } };
}

const data = { name: 'Petrel', callSign: 'LK4821', mooring: { berth: 'B2', laidUp: 'no' }, ref: 9 };
const schema = {
  name: {
    type: 'text',
    label: 'Vessel',
    required: true,
    validate: true,
    title: 'Name the vessel',
    css: 'col s12 m6',
  },
  callSign: {
    type: 'text',
    label: 'Call sign',
    css: 'col s12 m6',
    mapSet: (value: string) => value.toUpperCase(),
  },
  mooring: {
    berth: { type: 'select', label: 'Berth', options: ['A1', 'A2', 'B1', 'B2'] },
    laidUp: {
      type: 'checkbox',
      label: 'Laid up',
      true: 'yes',
      false: 'no',
      mapSet(value: string, _field: unknown, _data: unknown, fields: Fields): string {
        fields.mooring.berth.hidden = value === 'yes';
        return value;
      },
    },
  },
};

// Both elements have the same `data-state-name` and `schema-state-name`.
const first = find<SchemaFormElement>('#first schema-form');
const second = find<SchemaFormElement>('#second schema-form');
for (const form of [first, second]) Object.assign(form, { schema, data });
find('#reset').addEventListener('click', () => {
  first.reset();
  second.reset();
});
showValue(first);
