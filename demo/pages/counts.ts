import 'schema-form-element';
import type { SchemaFormElement } from 'schema-form-element';
import { find } from '../site/find.js';
import { showValue } from '../site/show-value.js';

const MOST = 20;
const KINDS = {
  input: { type: 'string', default: '' },
  select: { enum: ['option1', 'option2', 'option3', 'option4', 'option5'] },
  yesno: { enum: ['yes', 'no'], default: 'yes', 'ui:widget': 'radio', 'ui:inline': true },
};

type Counts = Record<string, number | undefined>;

function schemaFor(counts: Counts): object {
  const fields = Object.entries(KINDS).flatMap(([kind, field]) =>
    Array.from({ length: Math.min(counts[kind] ?? 0, MOST) }, (_, at) => [
      `${kind}-${at + 1}`,
      field,
    ]),
  );
  return {
    type: 'object',
    properties: Object.fromEntries(fields),
    'ui:globalOptions': { span: 6 },
  };
}

const count = { type: 'integer', minimum: 0, maximum: MOST, 'ui:span': 4 };
const counts = find<SchemaFormElement<Counts>>('#counts');
counts.schema = {
  type: 'object',
  properties: {
    input: { ...count, title: 'Inputs' },
    select: { ...count, title: 'Selects' },
    yesno: { ...count, title: 'Yes or no' },
  },
};
counts.value = { input: 3, select: 2, yesno: 0 };

const result = find<SchemaFormElement>('#result');
result.schema = schemaFor(counts.value);
counts.addEventListener('input', () => {
  // A count is empty while it is being retyped, which is no reason to drop its fields.
  if (Object.keys(KINDS).every((kind) => kind in counts.value))
    result.schema = schemaFor(counts.value);
});
showValue(result);
