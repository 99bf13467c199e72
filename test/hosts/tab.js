import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../support/find-browser.mjs';
import { serve } from '../support/open-page.mjs';

export const SCHEMA = {
  type: 'object',
  properties: { item: { type: 'string' }, quantity: { type: 'number', default: 1 } },
};

/** A page that runs `script` as a module, with `SCHEMA` as the global `initialSchema`. */
export const pageFor = (script, markup = '') => ({
  'index.html': `<div id="app">${markup}</div>
    <script>const initialSchema = ${JSON.stringify(SCHEMA)};</script>
    <script type="module" src="main.js"></script>`,
  'main.js': script,
});

/** Frameworks render in their own time, so this asks again until `read` gives what is expected. */
export async function eventually(read, expected) {
  for (let tries = 0; tries < 400; tries++) {
    if (isDeepStrictEqual(await read(), expected)) return;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  assert.deepEqual(await read(), expected);
}

/** Firefox logs this when the element blocks a submit, and then the element moves focus itself. */
const NOT_FOCUSABLE = /invalid form control .*is not focusable/;

/** One browser tab for a test file. An error or a warning in its console fails the test. */
export class Tab {
  #files = {};
  #complaints = [];
  #expected;
  #server;

  constructor() {
    let browser;
    before(async () => {
      const isFirefox = process.env.BROWSER === 'firefox';
      browser = await puppeteer.launch(isFirefox ? firefoxOptions() : await chromiumOptions());
      this.#server = await serve(this.#files);
      this.#files['/favicon.ico'] = { body: '' };
      this.page = await browser.newPage();
      const complain = (text) => {
        if (!isFirefox || !NOT_FOCUSABLE.test(text)) this.#complaints.push(text);
      };
      this.page.on('pageerror', (error) => complain(error.message));
      this.page.on('console', (message) => {
        if (/^(error|warn)/.test(message.type())) complain(message.text());
      });
    });
    afterEach(() => {
      const unexpected = this.#complaints.splice(0).filter((text) => !this.#expected?.test(text));
      this.#expected = undefined;
      assert.deepEqual(unexpected, []);
    });
    after(async () => {
      await browser?.close();
      this.#server?.close();
    });
  }

  /** Serves these files, by name, opens `index.html`, and waits for the control at `path`. */
  async open(files, path) {
    for (const [name, body] of Object.entries(files)) this.#files[`/${name}`] = { body };
    await this.visit(`${this.#server.origin}/index.html`, path);
  }

  async visit(url, path = '/item') {
    await this.page.goto(url);
    await this.page.evaluate(() => {
      window.appRoot = () => document.querySelector('order-editor')?.shadowRoot ?? document;
      window.control = (path) => window.appRoot().querySelector(`[data-path="${path}"] input`);
    });
    await eventually(() => this.run((path) => !!window.control(path), path), true);
  }

  /** Allows such errors in the console, until the current test ends. */
  expectComplaint(pattern) {
    this.#expected = pattern;
  }

  run(code, ...values) {
    return this.page.evaluate(code, ...values);
  }

  /** The text of each control, by the path of its field. */
  screen = () =>
    this.run(() =>
      Object.fromEntries(
        [...window.appRoot().querySelectorAll('[data-path] input')].map((input) => [
          input.closest('[data-path]').dataset.path,
          input.value,
        ]),
      ),
    );

  /** The host's own model, as it has rendered it. */
  model = () =>
    this.run(() => JSON.parse(window.appRoot().querySelector('output').textContent || 'null'));

  /** The errors on show under the fields. */
  messages = () =>
    this.run(() =>
      [...document.querySelectorAll('[data-path] .sf-error')].map((each) =>
        each.textContent.trim(),
      ),
    );

  /** The path of the field that has focus. */
  focused = () => this.run(() => document.activeElement.closest('[data-path]')?.dataset.path);

  async type(path, text) {
    await this.run((path) => window.control(path).focus(), path);
    await this.page.keyboard.press('End');
    await this.page.keyboard.type(text);
  }

  /** Presses a button by its text. Of several with that text, `index` picks one. */
  async press(label, index = 0) {
    const focus = (label, index) => {
      const buttons = [...window.appRoot().querySelectorAll('button')];
      buttons.filter((button) => button.textContent.trim() === label)[index].focus();
    };
    await this.run(focus, label, index);
    await this.page.keyboard.press('Enter');
    // Scripted keys can outrun the timers of the last press, as no person's can.
    await this.run(() => new Promise((resolve) => setTimeout(resolve)));
  }
}
