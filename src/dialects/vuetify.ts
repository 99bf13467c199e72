/** A field of vuetify-form-base, in the terms of its forerunner, vue-form-base. */
import { asList, childOf, isObject, type Loose, type Value } from '../json/values.js';
import { warnOnce } from '../json/warn.js';
import { INPUT_TYPE } from './input-types.js';

const NEAREST_TYPE = {
  slider: 'range',
  rating: 'range',
  autocomplete: 'select',
  combobox: 'list',
  'btn-toggle': 'radio',
  'text-field': 'text',
  'date-picker': 'date',
  'time-picker': 'time',
  'color-picker': 'color',
  'file-input': 'file',
};

/** Components that take no input. */
const SHOWN_ONLY = /^(btn|icon|img|card|chip|alert|divider|spacer|subheader|avatar)$/;

/** Whether a field map has anything that vue-form-base had not. Its fields then keep their own order. */
export function isVuetify(node: unknown): boolean {
  if (!isObject(node)) return false;
  if (typeof node.type !== 'string') return Object.values(node).some(isVuetify);
  return ['col', 'ext', 'flex', 'items', 'rules', 'schema'].some((name) => name in node);
}

function typeOf(field: Loose, name: string, data: Value): string {
  const { type, ext, typeInt, items, multiple } = field;
  const given = `${typeInt === 'month' ? typeInt : ext && ext !== 'text' ? ext : type}`;
  const nearest = `${childOf(NEAREST_TYPE, given) ?? given}`;
  if (multiple && (items || type === 'btn-toggle'))
    return nearest === 'list' ? 'tags' : 'multiselect';
  if (given === 'list' && Array.isArray(data) && !field.mapGet) return 'array';
  if (INPUT_TYPE.test(nearest)) return nearest;
  if (nearest === 'array') return nearest;
  const fallback = SHOWN_ONLY.test(given)
    ? 'static'
    : typeof data === 'object' && data
      ? 'json'
      : 'text';
  warnOnce(`there is no control for the type "${given}" of "${name}". Using "${fallback}".`);
  return fallback;
}

/** The values and labels of `options` or `items`. */
export function optionsOf(field: Loose): [values: unknown[], labels: unknown[]] {
  const { options, items, returnObject } = field;
  const pick = (option: unknown, ...names: unknown[]): unknown =>
    names
      .map((name) => (typeof name === 'function' ? name(option) : childOf(option, `${name}`)))
      .find((found) => found !== undefined);
  const all = asList(options ?? items).filter((option) => !pick(option, 'header', 'divider'));
  const labels = all.map((option) =>
    isObject(option)
      ? pick(option, field.itemText ?? field['item-text'], 'label', 'text', 'icon')
      : undefined,
  );
  const values = all.map((option, index) => {
    if (!isObject(option) || (returnObject ?? field['return-object'])) return option;
    const value = pick(option, field.itemValue ?? field['item-value'], 'value');
    return value === undefined ? (labels[index] ?? option) : value;
  });
  return [values, labels];
}

/** What the first failing one of a field's `rules` says. Each is, or returns, `true` or a message. */
export function failedRule(rules: unknown, value: unknown): string | undefined {
  for (const rule of asList(rules)) {
    try {
      const outcome = typeof rule === 'function' ? rule(value) : rule;
      if (outcome === false || typeof outcome === 'string') return outcome || '';
    } catch (error) {
      console.error(error);
    }
  }
  return undefined;
}

/** Vuetify's `col` or `offset`: a number, or one for each of its sizes. */
export function columnsOf(given: unknown): unknown {
  if (!isObject(given)) return Number(given) || undefined;
  const { cols, xs = cols, offset = xs, sm, md, lg, xl } = given;
  const sizes = Object.entries({ s: offset, m: sm ?? md, l: lg ?? (sm ? md : undefined) ?? xl });
  return Object.fromEntries(sizes.filter(([, count]) => Number(count) >= 0));
}

export function fromVuetify(field: Loose, name: string, data: Value): Loose {
  const { type, trueValue, falseValue, tooltip, sort } = field;
  return {
    true: trueValue ?? field['true-value'],
    false: falseValue ?? field['false-value'],
    order: sort,
    ...(type === 'slider' && { min: 0, max: 100 }),
    ...(type === 'rating' && { min: 0, max: field.length ?? 5 }),
    help: isObject(tooltip) ? tooltip.label : tooltip,
    ...field,
    type: typeOf(field, name, data),
    givenType: type,
  };
}
