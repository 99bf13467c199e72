import type { Loose } from '../json/values.js';

/** The `type`s that have a control of that name. */
export const INPUT_TYPE =
  /^(text|textarea|password|email|url|tel|search|color|date|time|datetime-local|week|month|number|range|list|checkbox|switch|radio|select|multiselect|file|hidden)$/;

/** Those, and the ones that Vuetify adds. They tell a field map from a JSON Schema. */
export const FIELD_TYPE = new RegExp(
  `${INPUT_TYPE.source}|^(slider|autocomplete|combobox|btn-toggle|treeview)$`,
);

/** The schema of a string that is typed into a native input of this type. */
export function stringInput(type: unknown): Loose {
  if (/^(email|url|date)$/.test(`${type}`)) return { type: 'string', format: type };
  const hasWidget = /^(textarea|password|tel|search|color|week|month|hidden)$/.test(`${type}`);
  return { type: 'string', [hasWidget ? 'ui:widget' : 'ui:inputType']: type };
}
