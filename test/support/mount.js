/** Mounts a form in the page, and drives it as a person would. */
import { sendKeys } from '@web/test-runner-commands';
import '../../src/index.ts';

const mounted = [];
afterEach(() => mounted.splice(0).forEach((node) => node.remove()));

// Firefox knows the space bar only by its character.
export const press = (key) => sendKeys({ press: key === 'Space' ? ' ' : key });
export const type = (text) => sendKeys({ type: text });
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Adds markup to the page until the test ends. */
export function addToPage(markup) {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  document.body.append(holder);
  mounted.push(holder);
  return holder;
}

export class Driver {
  /** Each `input`, `change` and `schema-error`, as `{ type, path, source, value }`. */
  events = [];
  /** The entries of each submit that got through. */
  submits = [];

  constructor(element) {
    this.element = element;
    for (const name of ['input', 'change', 'schema-error']) {
      element.addEventListener(name, ({ detail }) => this.events.push({ type: name, ...detail }));
    }
    element.closest('form')?.addEventListener('submit', (event) => {
      event.preventDefault();
      this.submits.push([...new FormData(event.target)]);
    });
  }

  get value() {
    return this.element.value;
  }

  /** The messages on show. */
  get messages() {
    return [...this.element.querySelectorAll('.sf-error')].map((error) => error.textContent.trim());
  }

  async settle() {
    await nextTask();
    await this.element.updateComplete;
  }

  field(path) {
    return [...this.element.querySelectorAll('[data-path]')].find((f) => f.dataset.path === path);
  }

  /** The first match that belongs to the field itself, and not to a field inside it. */
  find(path, selector) {
    const field = this.field(path);
    if (!field) throw new Error(`No field is shown for "${path}"`);
    return [...field.querySelectorAll(selector)].find((e) => e.closest('[data-path]') === field);
  }

  control(path) {
    return this.find(path, ':is(input,select,textarea):not([data-action])');
  }

  async set(properties) {
    Object.assign(this.element, properties);
    await this.settle();
  }

  async type(path, text) {
    this.control(path).focus();
    await press('End');
    await type(text);
    await this.settle();
  }

  async clear(path) {
    this.control(path).focus();
    this.control(path).select();
    await press('Backspace');
    await this.settle();
  }

  async press(key) {
    await press(key);
    await this.settle();
  }

  async tick(path) {
    this.control(path).focus();
    await this.press('Space');
  }

  /** Picks an option of a select by its text. The browser's own popup cannot be scripted. */
  async choose(path, label, select = this.control(path)) {
    const index = [...select.options].findIndex((option) => option.text === label);
    if (index < 0) throw new Error(`"${path}" has no option "${label}"`);
    select.focus();
    select.selectedIndex = index;
    for (const name of ['input', 'change'])
      select.dispatchEvent(new Event(name, { bubbles: true }));
    await this.settle();
  }

  chooser(path) {
    return this.find(path, '[data-action="branch"]');
  }

  pickBranch(path, index) {
    return this.choose(path, this.chooser(path).options[index].text, this.chooser(path));
  }

  /** Presses the button with this `data-action`. */
  async act(path, action) {
    this.find(path, `[data-action="${action}"]`).focus();
    await this.press('Enter');
  }

  /** Presses the page's submit button, and tells whether the submit got through. */
  async submit() {
    const before = this.submits.length;
    this.element.closest('form').querySelector('button[type="submit"]').focus();
    await this.press('Enter');
    return this.submits.length > before;
  }
}

/** Mounts `<schema-form name="doc">` with these properties, in a form with a submit button. */
export async function mount(properties) {
  const holder = addToPage('<form><button type="submit">Save</button></form>');
  const element = Object.assign(document.createElement('schema-form'), { name: 'doc' }, properties);
  holder.firstChild.prepend(element);
  const driver = new Driver(element);
  await driver.settle();
  return driver;
}

/** An object schema with these properties. */
export const object = (properties, more) => ({ type: 'object', properties, ...more });
