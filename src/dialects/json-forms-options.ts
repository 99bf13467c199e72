/** The label and the `options` of a JSON Forms control, as hints. */
import { childOf, isObject, type Loose } from '../json/values.js';
import { warnOnce } from '../json/warn.js';
import { dateSpelling } from './date-spelling.js';

/** The options that are read, here or with the rules and the details. */
const KNOWN = new Set(
  `multi slider toggle format autocomplete placeholder focus suggestion step orientation restrict
  dateSaveFormat timeSaveFormat dateTimeSaveFormat showSortButtons disableAdd disableRemove
  readonly readOnly detail elementLabelProp childLabelProp labelRef`.split(/\s+/),
);

export function labelText(label: unknown): string | undefined {
  const text = isObject(label) ? label.text : label;
  return typeof text === 'string' ? text : undefined;
}

function widgetOf({ multi, slider, toggle, format, autocomplete }: Loose, schema: Loose): unknown {
  if (multi) return 'textarea';
  if (slider) return 'range';
  if (toggle) return 'switch';
  if (/^(radio|password|date|time|date-time)$/.test(`${format}`)) return format;
  return autocomplete === true && (schema.enum ?? schema.oneOf) ? 'combobox' : undefined;
}

export function controlHints({ label, options, i18n }: Loose, schema: Loose): Loose {
  const given = isObject(options) ? options : {};
  for (const name of Object.keys(given)) {
    if (!KNOWN.has(name)) warnOnce(`there is no JSON Forms option "${name}" here. It is ignored.`);
  }
  const { placeholder, focus, suggestion, step, format, orientation, restrict } = given;
  const { dateSaveFormat, timeSaveFormat, dateTimeSaveFormat } = given;
  const saveFormats = {
    date: dateSaveFormat,
    time: timeSaveFormat,
    'date-time': dateTimeSaveFormat,
  };
  const saveFormat = childOf(saveFormats, `${format ?? schema.format}`);
  return {
    widget: widgetOf(given, schema),
    label: label === false || childOf(label, 'show') === false ? false : undefined,
    i18n,
    placeholder,
    autofocus: focus,
    suggestions: suggestion,
    step,
    inline: format === 'radio' && orientation === 'horizontal' ? true : undefined,
    attributes: restrict && schema.maxLength ? { maxlength: schema.maxLength } : undefined,
    orderable: given.showSortButtons,
    addable: given.disableAdd ? false : undefined,
    removable: given.disableRemove ? false : undefined,
    ...(typeof saveFormat === 'string' && dateSpelling(saveFormat, schema)),
  };
}
