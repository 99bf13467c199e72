import { waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { isWebKit } from '../../support/engine.js';
import { addToPage, mount, object, press, type } from '../../support/mount.js';

/** Mounts a form whose one field, `/x`, has this schema and these `ui:options`. */
export function mountField(schema, hints, value, more) {
  return mount({
    schema: object({ x: schema }),
    ui: { x: { 'ui:options': hints } },
    value: value === undefined ? {} : { x: value },
    ...more,
  });
}

/** Presses keys wherever the focus is. Text in brackets is the name of a key. */
export async function keys(form, text) {
  for (const [, name, letters] of text.matchAll(/\[([\w+]+)\]|([^[]+)/g)) {
    const [key, modifier] = name?.split('+').reverse() ?? [];
    if (modifier) await sendKeys({ down: modifier });
    await (key ? press(key) : type(letters));
    if (modifier) await sendKeys({ up: modifier });
  }
  await form.settle();
}

export const textsOf = (root, selector) =>
  [...root.querySelectorAll(selector)].map((each) => each.textContent.trim().replace(/\s+/g, ' '));

/** The path of the field that has focus, and the action of the button if it is on one. */
export function focused() {
  const { activeElement } = document;
  const path = activeElement.closest('[data-path]')?.dataset.path;
  return [path, activeElement.dataset.action].filter(Boolean).join(' ');
}

/** A function whose calls wait until the test settles them. */
export function deferred() {
  const calls = [];
  const call = (...args) => new Promise((resolve, reject) => calls.push({ args, resolve, reject }));
  return Object.assign(call, { calls });
}

/** Waits for something that the form does in its own time. */
export const until = (holds) => waitUntil(holds, `${holds}`, { interval: 10, timeout: 10_000 });

/** The keys for some parts of a date or time. WebKit does not move on to the next by itself. */
export const segments = (...parts) => parts.join(isWebKit ? '[ArrowRight]' : '');

/** Pastes through the real clipboard into the field `/x`, after `prepare` has placed the caret. */
export async function paste(form, text, prepare) {
  const source = addToPage('<textarea></textarea>').firstChild;
  source.value = text;
  source.focus();
  source.select();
  await keys(form, '[Control+c]');
  form.control('/x').focus();
  prepare?.(form.control('/x'));
  await keys(form, '[Control+v]');
}

/** Gives the field `/x` a text at once, as a native picker or autofill does. */
export async function fill(form, text) {
  const control = form.control('/x');
  control.value = text;
  control.dispatchEvent(new Event('input', { bubbles: true }));
  await form.settle();
}
