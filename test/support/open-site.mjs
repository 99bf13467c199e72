/** Opens the built site in a browser, for the tests in `test/pages`. */
import axe from 'axe-core';
import { openPage } from './open-page.mjs';
import { buildFiles, contentType } from '../../demo/site/files.ts';

/** The site is served from a folder, where only relative URLs work. */
const FOLDER = '/some/folder/';

export async function openSite() {
  const pages = {};
  const add = (name, body) => {
    pages[FOLDER + name] = { body, headers: { 'content-type': contentType(name) } };
  };
  for (const [name, body] of await buildFiles()) add(name, body);
  const { page, origin, errors: faults, close } = await openPage(pages);
  await page.setViewport({ width: 1280, height: 900 });
  page.on('console', (message) => {
    if (/error|warn/.test(message.type())) faults.push(message.text());
  });
  const control = (path) => `[data-path="${path}"] :is(input,select,textarea)`;
  const texts = (selector) =>
    page.$$eval(selector, (all) => all.map((each) => each.textContent.replace(/\s+/g, ' ').trim()));

  /** Selects all that a control holds, and types over it. */
  async function typeOver(selector, text) {
    await page.focus(selector);
    await page.keyboard.down('Control');
    await page.keyboard.press('a', { commands: ['SelectAll'] });
    await page.keyboard.up('Control');
    await page.keyboard.press('Backspace');
    if (text) await page.keyboard.sendCharacter(text);
  }

  return {
    page,
    origin,
    /** Uncaught errors, and whatever was logged as an error or a warning. */
    faults,
    add,
    close,
    control,
    texts,
    typeOver,
    text: (selector) => page.$eval(selector, (found) => found.textContent),
    messages: () => texts('.sf-error'),
    retype: (path, text) => typeOver(control(path), text),
    async visit(path) {
      await page.goto('about:blank');
      await page.goto(new URL(path, origin + FOLDER).href);
      await page.waitForSelector('schema-form:not(#options *) [data-path]');
    },
    async violations() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
  };
}
