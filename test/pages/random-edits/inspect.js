/** Runs in the page: reads the screen as a person would, and compares that with the value. */
import { fields } from './fields.js';

const element = document.querySelector('schema-form');
const fieldOf = (name) => element.querySelector(`[data-path="/${name}"]`);
const controlOf = (name) => fieldOf(name).querySelector('input,select,textarea');
const same = (left, right) => JSON.stringify(left) === JSON.stringify(right);
const sorted = (value) => [value ?? []].flat().map(String).sort();
const pad = (number) => String(number).padStart(2, '0');

const localDay = (date) =>
  `${String(date.getFullYear()).padStart(4, '0')}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

/** The digits that a text has, in any script, without the zeros at either end. */
function digitsOf(text) {
  const ascii = text.replace(/[০-৯]/g, (digit) => digit.charCodeAt(0) - 0x9e6);
  return ascii.replace(/\D/g, '').replace(/^0+|0+$/g, '');
}

function showsNumber(input, value, isUnreadable, format) {
  if (value === undefined) return isUnreadable || !input.value.trim();
  if (format && input !== document.activeElement)
    return input.value === value.toLocaleString(element.locale, format);
  return digitsOf(input.value) === digitsOf(`${value}`) && (value >= 0 || input.value[0] === '-');
}

/** For each way of reading: whether the screen shows `value`. */
const SHOWS = {
  text: ({ control, value = '' }) => control.value === value,
  native: ({ control, value = '' }) => control.value === value,
  number: ({ control, value, isUnreadable, schema }) =>
    showsNumber(control, value, isUnreadable, schema['ui:numberFormat']),
  place: ({ field, value, isUnreadable }) =>
    ['latitude', 'longitude', 'accuracy'].every((part, at) =>
      showsNumber(field.querySelectorAll('input')[at], value?.[part], isUnreadable),
    ),
  slider: ({ control, value }) =>
    value === undefined ? 'empty' in control.dataset : control.valueAsNumber === value,
  day({ control, value }) {
    if (!value) return !control.value;
    // Old offsets have seconds that RFC 3339 lacks, so midnight may come under a minute early.
    return [0, 59_000].some(
      (late) => control.value === localDay(new Date(Date.parse(value) + late)),
    );
  },
  time({ control, value }) {
    if (!value) return !control.value;
    const local = Date.parse(`2000-01-01T${value}`) - new Date().getTimezoneOffset() * 60_000;
    return local % 86_400_000 === control.valueAsNumber;
  },
  moment({ control, value }) {
    if (!value) return !control.value;
    // By the clock, which repeats an hour in autumn. Old offsets have seconds that RFC 3339 lacks.
    const clock = (date) => date - date.getTimezoneOffset() * 60_000;
    return Math.abs(clock(new Date(value)) - clock(new Date(control.value))) < 60_000;
  },
  ticks({ field, control, value, schema }) {
    if (schema.type === 'boolean') return control.checked === (value ?? false);
    const ticked = [...field.querySelectorAll(':checked')].map((each) => each.value);
    return same(ticked.sort(), sorted(value));
  },
  options: ({ control, value }) =>
    same(sorted([...control.selectedOptions].flatMap(({ text }) => text || [])), sorted(value)),
  search: ({ field, control, value = '' }) =>
    control.value === value ||
    (control === document.activeElement && !!field.querySelector('[role=option],[role=status]')),
  chips: ({ field, value = [] }) =>
    same(
      [...field.querySelectorAll('li')].map((chip) => chip.textContent.trim()),
      value.map(String),
    ),
  json: ({ control, value, isUnreadable }) =>
    isUnreadable || same(control.value.trim() ? JSON.parse(control.value) : undefined, value),
};

function* fieldFaults(name, step, document) {
  const { reads, free, schema } = fields[name];
  const [field, control, value] = [fieldOf(name), controlOf(name), document[name]];
  const errors = element.errors.filter(({ path }) => `${path}/`.startsWith(`/${name}/`));
  const isUnreadable = errors.some(({ keyword }) => /number|ambiguous|json/.test(keyword));
  const state = `${name} shows "${control.value}" and holds ${JSON.stringify(value)}`;
  if (!SHOWS[reads]({ field, control, value, isUnreadable, schema })) yield state;
  if (control.validity.badInput && !errors.length) yield `${state}, half typed but valid`;
  const isStep = reads === 'number' && /Up|Down/.test(step.press) && control.matches(':focus');
  const isRefused = value !== undefined && errors.length && !isUnreadable;
  if (isRefused && (!free || isStep)) yield `${state}, refused: ${errors[0].message}`;
  const isLeftOver = reads === 'chips' && control.value;
  if (step.call === 'reset' && (control.validity.badInput || isLeftOver))
    yield `${state}, not reset`;
}

window.prepare = async ({ focus, call, load, paste }) => {
  await element.updateComplete;
  if (focus) controlOf(focus).focus();
  if (call) element[call]();
  if (load) element.value = load;
  if (paste) await navigator.clipboard.writeText(paste);
};

window.faultsAfter = async (step) => {
  await new Promise((resolve) => setTimeout(resolve));
  await element.updateComplete;
  const { value, form } = element;
  const faults = Object.keys(fields).flatMap((name) => [...fieldFaults(name, step, value)]);
  if (!same(JSON.parse(new FormData(form).get('doc')), value)) faults.push('other form data');
  if (!form.contains(document.activeElement)) faults.push('focus is lost');
  return faults;
};
