/** One field of a field map, as a schema with hints. */
import type { Issue } from '../schema/assert.js';
import { asList, type Loose, type Value } from '../json/values.js';
import { toPointer } from '../json/pointer.js';
import { SchemaError } from '../json/schema-error.js';
import { stringInput } from './input-types.js';

const RULES = [
  'required',
  'pattern',
  'format',
  'not',
  'number',
  'minimum',
  'maximum',
  'multipleOf',
  'minLength',
  'maxLength',
];

const toNumber = (given: unknown): number | undefined =>
  given == null || given === '' || Number.isNaN(Number(given)) ? undefined : Number(given);

function checkbox(field: Loose): Loose {
  const on = field.true || true;
  const off = field.false || false;
  return {
    'ui:choices': [on, off],
    'ui:widget': field.type,
    'ui:mapGet': (stored: Value) => (field.true ? stored === on : !!stored && stored !== off),
    'ui:mapSet': (isTicked: Value) => (isTicked ? on : off),
    not: field.required ? { const: off } : undefined,
  };
}

function numeric({ type, min, max, step }: Loose): Loose {
  const [minimum, maximum, size] = [min, max, step].map(toNumber);
  // A native step counts from the minimum, where `multipleOf` counts from zero.
  const check = (value: Value): Issue | undefined => {
    const steps = (Number(value) - (minimum ?? 0)) / size!;
    const isOff = size && Math.abs(steps - Math.round(steps)) > 1e-7;
    return isOff ? { keyword: 'multipleOf', params: { multipleOf: size } } : undefined;
  };
  return {
    type: 'number',
    minimum,
    maximum,
    'ui:widget': type,
    'ui:step': size,
    'ui:check': check,
    // The older tool stored a number as text.
    'ui:judgeAs': (value: Value) =>
      typeof value === 'string' && value.trim() && Number.isFinite(+value) ? +value : value,
  };
}

function text({ type, options, pattern, min, max, minlength, maxlength }: Loose): Loose {
  // The dates and times of native inputs sort as text.
  const check = (value: Value): Issue | undefined => {
    if (!/date|time|week|month/.test(`${type}`)) return undefined;
    if (min && `${value}` < `${min}`) return { keyword: 'minimum', params: { limit: min } };
    return max && `${value}` > `${max}`
      ? { keyword: 'maximum', params: { limit: max } }
      : undefined;
  };
  return {
    ...stringInput(type),
    pattern: pattern ? `^(?:${pattern})$` : undefined,
    minLength: toNumber(minlength),
    maxLength: toNumber(maxlength),
    'ui:suggestions': options,
    'ui:emptyValue': '',
    'ui:check': check,
  };
}

function valueSchema(field: Loose): Loose {
  const { type, accept, multiple } = field;
  const options = asList(field.options);
  switch (type) {
    case 'select':
    case 'radio':
      return { enum: options, 'ui:widget': type };
    case 'multiselect':
      return { type: 'array', uniqueItems: true, items: { enum: options }, 'ui:widget': type };
    case 'file': {
      const hints = {
        'ui:widget': type,
        'ui:store': 'name',
        'ui:accept': accept,
        'ui:multiple': !!multiple,
      };
      return { type: 'array', items: { type: 'string' }, ...hints };
    }
    case 'checkbox':
    case 'switch':
      return checkbox(field);
    case 'number':
    case 'range':
      return numeric(field);
    case 'array':
      return { type };
  }
  return text(field);
}

/** Reads Materialize's columns, such as `col s12 m6 l4`. */
function spanOf(css: unknown): Loose | undefined {
  const sizes = [...`${css}`.matchAll(/(?:^|\s)([sml])(\d+)(?!\S)/g)];
  return sizes.length
    ? Object.fromEntries(sizes.map(([, size, span]) => [size, Number(span)]))
    : undefined;
}

export function fieldSchema(field: Loose, path: string[], mapGet: unknown): Loose {
  const { type, label = path.join('.'), placeholder = label, title, css, options } = field;
  const { required, pattern, min, max, step, maxlength, disabled, readonly, error } = field;
  if (options != null && !Array.isArray(options)) {
    throw new SchemaError(
      `The options of "${path.join('.')}" must be an array`,
      `#${toPointer(path)}`,
    );
  }
  return {
    ...valueSchema(field),
    'ui:options': {
      title: label || path.join('.'),
      label: !!label,
      placeholder: placeholder ?? undefined,
      hidden: field.hidden === true,
      disabled: disabled || undefined,
      readonly: readonly || undefined,
      error,
      mapGet,
      classNames: `item ${type}-type ${path.join('-').replace(/\s/g, '-')}-key ${css ?? ''}`.trim(),
      span: spanOf(css),
      messages: title ? Object.fromEntries(RULES.map((keyword) => [keyword, title])) : undefined,
      attributes: Object.fromEntries(
        Object.entries({ title, required, pattern, min, max, step, maxlength }).filter(
          ([, given]) => given != null,
        ),
      ),
    },
  };
}
