/** Mounts a builder in a page's form, and drives it with real clicks and keys. */
import { resetMouse, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';
import '../../../src/builder.ts';
import { addToPage, nextTask, press, type } from '../../support/mount.js';

export const TEXT = { type: 'string' };
export const NUMBER = { type: 'number' };
export const object = (properties, more) => ({ type: 'object', properties, ...more });

before(() => setViewport({ width: 1280, height: 900 }));
after(() => setViewport({ width: 800, height: 600 }));
afterEach(() => resetMouse());

/** A point of an element, at a share of its height. */
export function pointIn(element, height = 0.5) {
  const box = element.getBoundingClientRect();
  return [Math.round(box.left + box.width / 2), Math.round(box.top + box.height * height)];
}

class Author {
  /** Every `input`, `change`, `schema-error` and `submit` that has reached the page's form. */
  events = [];

  constructor(element) {
    this.element = element;
    for (const name of ['input', 'change', 'schema-error', 'submit']) {
      element.parentNode.addEventListener(name, (event) => {
        if (name === 'submit') event.preventDefault();
        this.events.push(event);
      });
    }
  }

  get schema() {
    return this.element.schema;
  }

  get ui() {
    return this.element.ui;
  }

  get preview() {
    return this.find('.sfb-preview schema-form');
  }

  /** The path of each field in the tree, and the name of each step, tab or section. */
  get outline() {
    return this.all('[role="treeitem"]').map((row) => row.dataset.path ?? row.textContent.trim());
  }

  get selected() {
    return this.find('[role="treeitem"][aria-selected="true"]').dataset.path;
  }

  get alerts() {
    return this.all('[role="alert"]')
      .map((alert) => alert.textContent.replace(/\s+/g, ' ').trim())
      .filter(Boolean);
  }

  all(selector) {
    return [...this.element.querySelectorAll(selector)];
  }

  /** The first match, or the first whose text is `text`. */
  find(selector, text) {
    const found = this.all(selector).find((each) => !text || each.textContent.trim() === text);
    if (!found) throw new Error(`Nothing matches ${selector} ${text ?? ''}`);
    return found;
  }

  row(path) {
    return this.find(`[role="treeitem"][data-path="${path}"]`);
  }

  setting(name, selector = ':is(input, textarea, select)') {
    return this.find(`.sfb-inspector [data-path="/${name}"] ${selector}`);
  }

  async settle() {
    await nextTask();
    await this.element.updateComplete;
    await nextTask();
  }

  async click(target, text) {
    const element = typeof target === 'string' ? this.find(target, text) : target;
    element.scrollIntoView({ block: 'nearest' });
    await sendMouse({ type: 'click', position: pointIn(element) });
    await this.settle();
  }

  select = (path) => this.click(this.row(path));
  act = (action) => this.click(`[data-action="${action}"]`);
  openTab = (name) => this.click('.sfb-inspector [role="tab"]', name);

  /** Presses a key, or a chord such as `Alt+ArrowUp`. */
  async press(chord) {
    const held = chord.split('+');
    const key = held.pop();
    for (const down of held) await sendKeys({ down });
    await press(key);
    for (const up of held) await sendKeys({ up });
    await this.settle();
  }

  async type(text) {
    await type(text);
    await this.settle();
  }

  /** Types over what a box holds, and commits that. */
  async fill(box, text, key = 'Enter') {
    box.focus();
    box.select();
    await (text ? type(text) : press('Backspace'));
    await this.press(key);
  }

  rename = (key) => this.fill(this.find('input[data-action="rename"]'), key);

  /** Adds from the palette, and types over the label that then has focus. */
  async add(kind, label) {
    await this.click('.sfb-palette [data-action="add"]', kind);
    if (!label) return;
    await type(label);
    await this.press('Enter');
  }

  /** Picks an option by its text. The browser's own popup cannot be scripted. */
  async choose(select, text) {
    select.focus();
    select.selectedIndex = [...select.options].findIndex((option) => option.text === text);
    if (select.selectedIndex < 0) throw new Error(`There is no option "${text}"`);
    for (const name of ['input', 'change'])
      select.dispatchEvent(new Event(name, { bubbles: true }));
    await this.settle();
  }

  /** Drags with the mouse to a share of the height of `target`, and runs `beforeDrop` there. */
  async drag(source, target, height, beforeDrop) {
    await sendMouse({ type: 'move', position: pointIn(source) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: pointIn(target, height) });
    await beforeDrop?.();
    await sendMouse({ type: 'up' });
    await this.settle();
  }
}

export async function mountBuilder(properties) {
  const element = Object.assign(document.createElement('schema-form-builder'), properties);
  addToPage('<form><button>Save</button></form>').firstChild.prepend(element);
  const author = new Author(element);
  await author.settle();
  return author;
}
