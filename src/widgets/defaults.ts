/** Which widget a field gets when it names none. */
import { isContainer } from '../json/values.js';
import { isChoiceSet } from '../model/wording/messages.js';
import type { FieldView } from '../view/field-view.js';
import { choiceShape, isMany } from './options.js';

/** Above this many options, a list is too long to scroll through. */
const SEARCHABLE = 200;
/** A templated choice with at most this many options shows them all. */
const FEW = 12;

/** Other names for the same widgets, most of them from react-jsonschema-form. */
export const ALIASES = new Map(
  Object.entries({
    updown: 'number',
    url: 'uri',
    'data-url': 'file',
    files: 'file',
    datetime: 'date-time',
    'alt-date': 'date',
    'alt-datetime': 'date-time',
  }),
);

function defaultChoice(view: FieldView): string {
  const { hints } = view;
  const { values = [] } = choiceShape(view);
  const isTemplated = !!hints.optionTemplate;
  if (hints.source || values.length > (isTemplated ? FEW : SEARCHABLE)) return 'combobox';
  if (isMany(view)) return 'checkboxes';
  return isTemplated ? 'radio' : 'select';
}

/** The built-in widgets for a field, best first. The first that suits its value is used. */
export function defaultWidgets(view: FieldView): string[] {
  const { shape, value } = view.field;
  const { type, values } = shape;
  if (type === 'boolean' && values?.length === 1 && values[0] === true)
    return ['checkbox', 'select'];
  if (values ?? view.hints.source) return [defaultChoice(view), 'select'];
  if (value != null && (isContainer(value) || /object|array/.test(type)) && !shape.fits(value))
    return [];
  if (value === null && /object|array/.test(type) && !shape.nullable && view.field.loaded === null)
    return [];
  switch (type) {
    case 'object':
      return [type];
    case 'array':
      if (isChoiceSet(view.field)) return [defaultChoice(view)];
      return choiceShape(view).annotation('format') === 'data-url' ? ['file'] : [type];
    case 'boolean':
      return shape.nullable || value === null ? ['select'] : ['checkbox', 'select'];
    case 'null':
      return ['select'];
    case 'string': {
      const format = String(shape.annotation('format'));
      const isFormat =
        /^(email|ur[il]|date|time|date-time|color|password|data-url|tel|week|month)$/.test(format);
      const secret = shape.annotation('writeOnly') === true && 'password';
      return [isFormat ? format : secret || 'text', 'text', 'textarea'];
    }
  }
  return ['number', 'textarea'];
}
