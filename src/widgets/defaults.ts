/** Which widget a field gets when it names none. */
import { isSecret } from '../hints/secret.js';
import { isContainer } from '../json/values.js';
import { isChoiceSet } from '../model/wording/messages.js';
import type { Shape } from '../schema/shape.js';
import type { FieldView } from '../view/field-view.js';
import { choiceShape, isMany } from './parts/options.js';

/** Above this many options, a list is too long to scroll through. */
const SEARCHABLE = 200;
/** A templated choice with at most this many options shows them all. */
const FEW = 12;

/** Other names for the same widgets, most of them from react-jsonschema-form. */
export const ALIASES = new Map(
  Object.entries({
    updown: 'number',
    toggle: 'switch',
    url: 'uri',
    'data-url': 'file',
    files: 'file',
    datetime: 'date-time',
    'alt-date': 'date',
    'alt-datetime': 'date-time',
    AltDateTimeWidget: 'date-time',
    AltDateWidget: 'date',
    CheckboxesWidget: 'checkboxes',
    CheckboxWidget: 'checkbox',
    ColorWidget: 'color',
    DateTimeWidget: 'date-time',
    DateWidget: 'date',
    EmailWidget: 'email',
    FileWidget: 'file',
    PasswordWidget: 'password',
    RadioWidget: 'radio',
    RangeWidget: 'range',
    RatingWidget: 'range',
    SelectWidget: 'select',
    TextareaWidget: 'textarea',
    TextWidget: 'text',
    TimeWidget: 'time',
    UpDownWidget: 'number',
    URLWidget: 'uri',
  }),
);

/** The widget for each `format` of a string that has one. */
const BY_FORMAT = new Map([
  ...'email uri date time date-time week month color password tel'
    .split(' ')
    .map((name) => [name, name] as const),
  ['url', 'uri'],
  ['uri-reference', 'uri'],
  ['data-url', 'file'],
  ['binary', 'file'],
]);

const byFormat = (shape: Shape): string | undefined =>
  BY_FORMAT.get(shape.annotation('format') as string);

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
  const { field } = view;
  const { shape, value } = field;
  const { type, values } = shape;
  if (type === 'boolean' && values?.length === 1 && values[0] === true)
    return ['checkbox', 'select'];
  if (values ?? view.hints.source) return [defaultChoice(view), 'select'];
  if (value != null && (isContainer(value) || /object|array/.test(type)) && !shape.fits(value))
    return [];
  // No group or list of rows can show that this `null` is there, nor take it away.
  const isWrongNull = value === null && field.loaded === null && field.issues.length > 0;
  if (isWrongNull && /object|array/.test(type) && !isChoiceSet(field)) return [];
  switch (type) {
    case 'object':
      return [type];
    case 'array':
      if (isChoiceSet(field)) return [defaultChoice(view)];
      return byFormat(choiceShape(view)) === 'file' ? ['file'] : [type];
    case 'boolean':
      return shape.nullable ? ['select'] : ['checkbox', 'select'];
    case 'null':
      // Authors write an optional one to show a title and a description, as a note.
      return [
        value == null && !field.required && !field.needsValue && !field.choosers.length
          ? 'static'
          : 'select',
      ];
    case 'string': {
      const formatted = byFormat(shape);
      // A picker would show a secret in clear, but a file's content is never shown.
      const isMasked = formatted ? view.hints.secret && formatted !== 'file' : isSecret(field);
      return isMasked ? ['password', 'textarea'] : [formatted ?? 'text', 'text', 'textarea'];
    }
  }
  return ['number', 'textarea'];
}
