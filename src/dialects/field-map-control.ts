/** The schema of the value that each `type` of a field map holds. */
import { isContainer, type Json, type Loose, type Value } from '../json/values.js';
import type { Issue } from '../schema/assert.js';
import { stringInput } from './input-types.js';
import { asItems, asNumber, asText, choiceOf, readAs, setOf } from './older-values.js';
import { optionsOf } from './vuetify.js';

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
    'ui:stateTexts': [on, off].some((each) => typeof each === 'string')
      ? [field.true || '', field.false || '']
      : undefined,
    not: field.required ? { const: off } : undefined,
  };
}

function numeric({ type, min, max, step }: Loose): Loose {
  const [minimum, maximum, size] = [min, max, step].map(toNumber);
  // A native step counts from the minimum, where `multipleOf` counts from zero.
  const check = (value: Json): Issue | undefined => {
    const steps = (Number(value) - (minimum ?? 0)) / size!;
    if (!size || !(Math.abs(steps - Math.round(steps)) > 1e-7)) return undefined;
    const [below, above] = [Math.floor(steps), Math.ceil(steps)]
      .map((count) => Number(((minimum ?? 0) + count * size).toPrecision(15)))
      .map((near) => (near < (minimum ?? near) || near > (maximum ?? near) ? undefined : near));
    return { keyword: 'multipleOf', params: { multipleOf: size, below, above } };
  };
  const hints = { 'ui:widget': type, 'ui:step': size, 'ui:check': check, ...readAs(asNumber) };
  return { type: 'number', minimum, maximum, ...hints };
}

function text(field: Loose, data: Value): Loose {
  const { type, pattern, min, max, minlength, maxlength, mapGet, mapSet, toCtrl } = field;
  // The dates and times of native inputs sort as text.
  const check = (value: Json): Issue | undefined => {
    if (!/date|time|week|month/.test(`${type}`)) return undefined;
    if (min && `${value}` < `${min}`) return { keyword: 'minimum', params: { limit: min } };
    return max && `${value}` > `${max}`
      ? { keyword: 'maximum', params: { limit: max } }
      : undefined;
  };
  const input = stringInput(type);
  const [suggestions] = optionsOf(field);
  return {
    // Left to choose, the form would go by the stored value.
    'ui:widget':
      (mapGet ?? mapSet ?? toCtrl) || isContainer(data) ? (input.format ?? 'text') : undefined,
    ...input,
    pattern: pattern ? `^(?:${pattern})$` : undefined,
    minLength: toNumber(minlength),
    maxLength: toNumber(maxlength),
    'ui:suggestions': suggestions.length ? suggestions : undefined,
    'ui:emptyValue': '',
    'ui:check': check,
    ...readAs(asText),
  };
}

export function controlSchema(field: Loose, data: Value): Loose {
  const { type, givenType, accept, multiple, row } = field;
  const isSearched = givenType === 'autocomplete';
  const widget = { 'ui:widget': isSearched ? 'combobox' : type };
  switch (type) {
    case 'select':
    case 'radio':
      return {
        ...choiceOf(...optionsOf(field)),
        ...widget,
        'ui:inline': row || givenType === 'btn-toggle',
      };
    case 'multiselect':
      return { ...setOf(...optionsOf(field)), ...widget };
    case 'tags':
      return {
        type: 'array',
        items: { type: 'string' },
        ...widget,
        'ui:suggestions': optionsOf(field)[0],
        ...readAs(asItems),
      };
    case 'file': {
      const hints = { 'ui:store': 'name', 'ui:accept': accept, 'ui:multiple': !!multiple };
      return { type: 'array', items: { type: 'string' }, ...widget, ...hints, ...readAs(asItems) };
    }
    case 'checkbox':
    case 'switch':
      return checkbox(field);
    case 'number':
    case 'range':
      return numeric(field);
    case 'array':
      return { type };
    case 'json':
    case 'static':
      return {
        'ui:widget': type,
        type: type === 'json' ? 'object' : 'string',
        'ui:judgeAs': () => undefined,
      };
  }
  return text(field, data);
}
