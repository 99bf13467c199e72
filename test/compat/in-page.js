/** Mounts a sample, and says in plain text what a person or a page can observe of it. */
import { samples } from './samples/index.js';

let element;
let events;

const clean = (node) => node?.textContent.replace(/\s+/g, ' ').replace(/ ?\*$/, '').trim();
const own = (field, selector) =>
  [...field.querySelectorAll(selector)].filter((each) => each.closest('[data-path]') === field);

function describeControl(control) {
  const { type, value, checked } = control;
  const flags = ['disabled', 'readOnly'].filter((flag) => control[flag]);
  if (type === 'checkbox' || type === 'radio') {
    return [type, clean(control.labels[0]), checked && 'checked', ...flags]
      .filter(Boolean)
      .join(' ');
  }
  const shown = control.selectedOptions
    ? [...control.selectedOptions]
        .filter((option) => option.value)
        .map(clean)
        .join()
    : value;
  return [type, JSON.stringify(shown), ...flags].join(' ');
}

function describeFields(unpinned) {
  return [...element.querySelectorAll('[data-path]')].flatMap((field) => {
    const controls = own(field, ':is(input, select, textarea):not([data-action], [type=file])');
    if (!controls.length || !field.checkVisibility()) return [];
    const { path, widget } = field.dataset;
    if (unpinned.includes(path)) return [];
    const [label] = own(field, '.sf-label, .sf-legend');
    return `${path} (${widget}) ${clean(label) ?? ''}: ${controls.map(describeControl).join(', ')}`;
  });
}

export async function open(name) {
  const { attributes = {}, properties } = samples[name];
  events = [];
  element = document.createElement('schema-form');
  for (const entry of Object.entries({ name: 'doc', ...attributes }))
    element.setAttribute(...entry);
  for (const type of ['input', 'change', 'schema-error']) {
    element.addEventListener(type, ({ detail }) => {
      events.push(`${type} ${detail.path} ${detail.source}`);
    });
  }
  document.querySelector('form').replaceChildren(Object.assign(element, properties));
}

export async function settle() {
  await new Promise((resolve) => setTimeout(resolve));
  await element.updateComplete;
}

/** The field's own control, or the button with this `data-action`. */
export function find(path, action) {
  const fields = [...element.querySelectorAll('[data-path]')];
  const field = fields.find(({ dataset }) => dataset.path === path);
  if (!field) throw new Error(`No field is shown for "${path}"`);
  const control = ':is(input, select, textarea):not([data-action])';
  return own(field, action ? `[data-action="${action}"]` : control)[0];
}

export function observe(name) {
  const { selectors = [], texts = [], unpinned = [] } = samples[name];
  const entries = [...new FormData(element.form)].map((entry) => entry.join('='));
  return {
    value: JSON.stringify(element.value) ?? null,
    errors: element.errors.map(({ path, keyword }) => `${path} ${keyword}`),
    valid: element.checkValidity(),
    dirty: element.dirty,
    // A run of typing fires one event for each key.
    events: events.splice(0).filter((event, index, all) => event !== all[index - 1]),
    submits: entries.join() === `doc=${JSON.stringify(element.value)}` ? 'the value' : entries,
    fields: describeFields(unpinned),
    found: [
      ...selectors.filter((selector) => element.querySelector(selector)),
      ...texts.filter((text) => element.innerText.includes(text)),
    ],
  };
}
