/** Plays the samples in a browser, with real keys, on a given classic script or module. */
import { readFileSync } from 'node:fs';
import { openPage } from '../support/open-page.mjs';
import { samples } from './samples/index.js';

const pageWith = (
  type,
) => `<!doctype html><html lang="en"><script type="${type}" src="/script.js"></script>
  <script type="module" src="/helpers.js"></script><form></form>`;
const HELPERS = `import * as helpers from '/test/compat/in-page.js'; window.helpers = helpers;`;

export async function openPlayer(script, type = 'text/javascript') {
  const { page, errors, visit, close } = await openPage({
    '/': { body: pageWith(type) },
    '/helpers.js': { body: HELPERS },
    '/script.js': {
      body:
        type === 'module'
          ? `import * as all from '/${script}'; window.SchemaForm = all;`
          : readFileSync(script),
    },
  });
  await page.setViewport({ width: 1000, height: 900 });
  await page.emulateTimezone('UTC');
  await visit('/');
  const call = (name, ...args) => page.evaluate((f, all) => window.helpers[f](...all), name, args);
  const find = (...args) => page.evaluateHandle((all) => window.helpers.find(...all), args);
  const choose = (select, index) =>
    select.evaluate((found, at) => {
      found.selectedIndex = at;
      for (const type of ['input', 'change'])
        found.dispatchEvent(new Event(type, { bubbles: true }));
    }, index);

  const STEPS = {
    async type(path, text) {
      const control = await find(path);
      await control.focus();
      await control.evaluate((found) => found.select());
      await (text ? control.type(text) : control.press('Backspace'));
      await control.evaluate((found) => found.blur());
    },
    tick: async (path) => (await find(path)).press('Space'),
    press: async (path, action) => (await find(path, action)).press('Enter'),
    async choose(path, text) {
      const select = await find(path);
      const texts = await select.evaluate(({ options }) => [...options].map((each) => each.text));
      await choose(select, texts.indexOf(text));
    },
    branch: async (path, index) => choose(await find(path, 'branch'), index),
    call: (method, ...args) =>
      page.$eval('schema-form', (found, name, all) => found[name](...all), method, args),
  };

  /** What can be observed once the sample is open, and again after its steps. */
  async function play(name) {
    await call('open', name);
    await call('settle');
    const outcome = { opened: await call('observe', name) };
    const { steps = [] } = samples[name];
    for (const [step, ...args] of steps) {
      await STEPS[step](...args);
      await call('settle');
    }
    if (steps.length) outcome.edited = await call('observe', name);
    if (errors.length) throw errors.splice(0)[0];
    return outcome;
  }

  return { page, play, close };
}
