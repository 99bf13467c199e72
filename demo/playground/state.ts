import { formatJson } from './format.js';
import type { Example } from './examples/example.js';
import { viewProperties, type View } from './view.js';

/** Properties of the element, by their names. */
export type Options = Record<string, string>;

/** What is in the editors. It is all text, and none of it is ever run. */
export interface Draft {
  /** The id of the example that this began as, whose built-in script applies. */
  example?: string;
  schema: string;
  ui: string;
  value: string;
  options: Options;
}

export type State = Draft & Partial<View>;

function choice(values: string[], description: string): Record<string, unknown> {
  return { enum: values, default: values[0], description, 'ui:widget': 'radio', 'ui:inline': true };
}

export const optionsSchema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    validateOn: choice(['blur', 'input', 'submit'], 'When a field first shows its errors.'),
    extraKeys: choice(
      ['keep', 'show', 'drop'],
      'What becomes of keys that the schema does not list.',
    ),
    defaults: choice(
      ['new', 'fill', 'none'],
      'Whether defaults fill a new document, also the gaps of a loaded one, or nothing.',
    ),
    encoding: choice(
      ['json', 'fields'],
      'Whether a submit sends one entry, or one for each value.',
    ),
  },
};

/** What a link may carry. Options are assigned to the element, so only the listed ones may pass. */
export const stateSchema = {
  type: 'object',
  required: ['schema', 'ui', 'value', 'options'],
  properties: {
    example: { type: 'string' },
    schema: { type: 'string' },
    ui: { type: 'string' },
    value: { type: 'string' },
    options: optionsSchema,
    ...viewProperties,
  },
};

export function draftOf({ id, schema, ui, value, options = {} }: Example): Draft {
  return {
    example: id,
    schema: formatJson(schema),
    ui: formatJson(ui),
    value: formatJson(value),
    options,
  };
}
