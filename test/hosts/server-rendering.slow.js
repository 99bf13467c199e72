/**
 * Installs the packed package beside Next and Nuxt, outside the checkout, and builds and runs the
 * examples of docs/next-and-nuxt.md. Needs the npm registry.
 */
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { after, before, describe, it } from 'node:test';
import { pack } from '../package/pack.js';
import { freePort } from '../support/free-port.mjs';
import { examplesIn } from './examples.js';
import { project } from './project.js';
import { eventually, Tab } from './tab.js';

const tab = new Tab();
const examples = examplesIn('next-and-nuxt.md');
const pick = (...names) => Object.fromEntries(names.map((name) => [name, examples[name]]));
const tarball = pack(project({}));
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' };

const FOOTER = 'All about our shop. '.repeat(60);

const APPS = {
  Next: {
    packages: 'next@16.5.2 react@19.3.1 react-dom@19.3.1',
    files: {
      ...pick('shared/order.js', 'app/actions.js', 'app/page.jsx'),
      ...pick('app/bare/page.jsx', 'app/bare/editor.jsx'),
      'app/layout.jsx': `export default function Layout({ children }) {
        return <html lang="en"><body>{children}<footer>${FOOTER}</footer></body></html>;
      }`,
      'app/from-server/page.jsx': `import { SchemaForm } from 'schema-form-element/react';
        import { schema } from '../../shared/order.js';
        export default function Page() {
          return <SchemaForm name="order" schema={schema} value={{ item: 'Rye' }} compact />;
        }`,
    },
    build: 'next build',
    start: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
  },
  Nuxt: {
    packages: 'nuxt@4.4.5',
    files: {
      ...pick('shared/order.js', 'server/api/order.put.js'),
      'app/app.vue': examples['app/app.vue'].replace(
        '</form>',
        `</form><footer>${FOOTER}</footer>`,
      ),
    },
    build: 'nuxt build',
    start: ['.output/server/index.mjs'],
  },
};

/** Opens a page whose scripts arrive after its first paint, and adds up how far it shifts. */
async function layoutShift(url, css = '') {
  const page = await tab.page.browser().newPage();
  let notePaint;
  const painted = new Promise((resolve) => (notePaint = resolve));
  await page.setViewport({ width: 412, height: 823 });
  await page.exposeFunction('painted', notePaint);
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (new URL(request.url()).pathname.endsWith('.js')) await painted;
    await request.continue();
  });
  await page.evaluateOnNewDocument((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`body::before { content: 'Order' } ${css}`);
    document.adoptedStyleSheets = [sheet];
    window.shift = 0;
    const observe = (type, note) =>
      new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type });
    observe('paint', () => window.painted());
    observe('layout-shift', ({ value }) => (window.shift += value));
  }, css);
  await page.goto(url);
  await page.waitForSelector('[data-path="/gift"]');
  const shift = await page.evaluate(async () => {
    for (let frames = 0; frames < 10; frames++) await new Promise(requestAnimationFrame);
    return window.shift;
  });
  await page.close();
  return shift;
}

for (const [name, { packages, files, build, start }] of Object.entries(APPS)) {
  const folder = project(files);

  describe(`the packed package in ${name}`, () => {
    let server;
    let url;

    before(async () => {
      const run = (command) => execSync(command, { cwd: folder, env, stdio: 'pipe' });
      run(`npm install --prefer-offline --no-audit --no-package-lock ${packages} "${tarball}"`);
      run(`npx --no-install ${build}`);
      const port = await freePort();
      url = `http://127.0.0.1:${port}/`;
      const address = { HOST: '127.0.0.1', PORT: port };
      server = spawn(process.execPath, start, {
        cwd: folder,
        env: { ...env, ...address },
        stdio: 'ignore',
      });
      await eventually(
        () =>
          fetch(url).then(
            ({ ok }) => ok,
            () => false,
          ),
        true,
      );
    });
    after(() => server?.kill());

    it("hydrates, shows the server's error, and saves", async () => {
      tab.expectComplaint(/404/);
      assert.match(await (await fetch(url)).text(), /<schema-form[^>]*><\/schema-form>/);
      await tab.visit(url);
      await tab.run(() => (window.control('/item').focus(), window.control('/item').select()));
      await tab.page.keyboard.type('Coffee\n');
      await eventually(tab.messages, ['Coffee is sold out']);
      await tab.type('/item', ' cake');
      await eventually(tab.messages, []);
      await tab.press('Save');
      await eventually(
        () => tab.page.$eval('output', (output) => output.value),
        'Saved Coffee cake',
      );
      assert.equal((await tab.screen())['/item'], 'Coffee cake');
    });

    it('shifts the layout by less than 0.1, in both ways that the manual gives', async (t) => {
      const unreserved = 'schema-form { min-height: 0 !important }';
      const plain = await layoutShift(url, unreserved);
      const reserved = await layoutShift(url);
      const hidden = await layoutShift(url, unreserved + examples['wait.css']);
      t.diagnostic(JSON.stringify({ plain, reserved, hidden }));
      assert.ok(plain > 0.1, `The page must shift without them, but shifts by ${plain}`);
      assert.ok(reserved < 0.1, `With its room reserved, it shifts by ${reserved}`);
      assert.ok(hidden < 0.1, `With the rest hidden, it shifts by ${hidden}`);
    });

    if (name === 'Next') {
      it('renders the bare tag of ./lazy in the browser', async () => {
        tab.expectComplaint(/404/);
        await tab.visit(`${url}bare`);
        await tab.type('/item', 's');
        await eventually(async () => (await tab.screen())['/item'], 'Teas');
      });

      it('is rendered by a server component', async () => {
        tab.expectComplaint(/404/);
        await tab.visit(`${url}from-server`);
        assert.equal((await tab.screen())['/item'], 'Rye');
      });
    }
  });
}
