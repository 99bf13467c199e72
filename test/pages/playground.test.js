import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, describe, it } from 'node:test';
import { deflateSync } from 'node:zlib';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { openSite } from '../support/open-site.mjs';

const site = await openSite();
const { page, control, retype, text, texts, messages } = site;
const folder = await mkdtemp(join(tmpdir(), 'playground-'));
await page
  .browserContext()
  .overridePermissions(site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
after(() => Promise.all([site.close(), rm(folder, { recursive: true })]));

const open = (example = 'sign-up') => site.visit(`index.html#example=${example}`);
const tab = (id) => page.click(`[aria-controls=${id}]`);
const edit = (editor, source) => site.typeOver(`#${editor} .cm-content`, source);
const form = (property) => page.$eval('#stage schema-form', (found, name) => found[name], property);
const inputText = (path) => page.$eval(control(path), (input) => input.value);
const clipboard = async () => {
  await page.waitForSelector('#toast::-p-text(copied)');
  return page.evaluate(() => navigator.clipboard.readText());
};
const linkTo = (state) =>
  `index.html#state=${deflateSync(JSON.stringify({ ui: '', value: '', options: {}, ...state })).toString('base64url')}`;

async function chooseFile(input, name, content) {
  await writeFile(join(folder, name), content);
  await (await page.$(input)).uploadFile(join(folder, name));
}

describe('the playground', () => {
  afterEach(() => assert.deepEqual(site.faults.splice(0), []));

  it('shows an edit in the value editor, the errors and the events', async () => {
    await open();
    await retype('/email', 'noor');
    await page.keyboard.press('Tab');
    assert.equal(JSON.parse(await text('#value .cm-content')).email, 'noor');
    assert.match((await texts('#errors li'))[0], /^format \/email Enter an email/);
    assert.deepEqual(await texts('#events li'), ['change /email "noor"', 'input /email "noor"']);
    await page.click('#undo');
    assert.equal(await inputText('/email'), '');
  });

  it('follows the schema, the hints and the value as they are typed', async () => {
    await open();
    await edit('schema', '{"type":"object","properties":{"motto":{"type":"string"}}}');
    await edit('value', '{"motto":   "Onward"}');
    await tab('ui');
    await edit('ui', '{"motto":{"ui:widget":"textarea"}}');
    assert.equal(await page.$eval('#stage textarea', (area) => area.value), 'Onward');
    assert.equal(await text('#value .cm-content'), '{"motto":   "Onward"}');
  });

  it('keeps the last good form while a schema or a value is half typed', async () => {
    await open();
    const cases = [
      ['{"type": "obj', /line 1, column/],
      ['', /empty/],
      ['{"$ref": "#/$defs/addr"}', /addr/],
    ];
    for (const [source, problem] of cases) {
      await edit('schema', source);
      assert.match(await text('#definition-problem'), problem);
      assert.equal(await inputText('/firstName'), 'Noor');
    }
    await edit('schema', '{"type":"object","properties":{"lastName":{"type":"string"}}}');
    assert.equal(await text('#definition-problem'), '');
    await edit('value', '{"lastName":"Berg"}');
    await page.keyboard.sendCharacter(',');
    assert.match(await text('#value-problem'), /last version that worked/);
    assert.equal(await inputText('/lastName'), 'Berg');
  });

  it('draws every example, and marks only those that are meant to hold errors', async () => {
    await open();
    const links = await page.$$eval('#gallery a', (all) => all.map(({ hash }) => hash));
    const marked = [];
    for (const hash of links) {
      await page.click(`#gallery [href="${hash}"]`);
      await page.waitForSelector(`#gallery [href="${hash}"][aria-current]`);
      await page.waitForSelector('#stage [data-path] :is(input, select, textarea)');
      assert.deepEqual(await texts('.problem:not(:empty), .sf-failure'), [], hash);
      if ((await messages()).length) marked.push(hash.split('=')[1]);
    }
    assert.deepEqual(marked, ['untidy', 'rules', 'server-errors']);
  });

  it('runs the script of an example, and shows it', async () => {
    await open('rules');
    await retype('/team', 'admin');
    await page.waitForSelector('#errors ::-p-text(That name is taken)');
    assert.match(await text('#script'), /form\.validators/);
    await open('zod');
    assert.match(await text('#errors'), /add up to 100/);
    await open('uploads');
    await chooseFile('[data-path="/documents"] input[type=file]', 'note.txt', 'Deep');
    await page.waitForSelector('#value ::-p-text(blob:)');
    assert.deepEqual(await form('errors'), []);
  });

  it('switches language, direction, theme and read-only, and keeps them for the next example', async () => {
    await open();
    await page.select('#language', 'ar');
    await page.select('#theme', 'dark');
    await page.click('#readonly');
    await page.click('[href="#example=checkout"]');
    await page.waitForSelector(control('/contact/name'));
    const seen = await page.$eval(control('/contact/name'), (input) => {
      const { direction, colorScheme } = getComputedStyle(input);
      return [direction, colorScheme, input.readOnly];
    });
    assert.deepEqual(seen, ['rtl', 'dark', true]);
    assert.match(await text('#errors'), /املأ هذا الحقل/);
  });

  it('turns on compact and markdown for the large form alone', async () => {
    await open('gateway');
    assert.deepEqual([await form('compact'), await form('markdown')], [true, true]);
    await page.waitForSelector('#stage [data-action="search"]');
    await page.click('[href="#example=sign-up"]');
    await page.waitForSelector(control('/firstName'));
    assert.deepEqual([await form('compact'), await form('markdown')], [false, false]);
  });

  it('carries compact, markdown and the mode in a link, and in copied code', async () => {
    await open('invoice');
    await page.click('#compact');
    await page.click('#markdown');
    await page.select('#mode', 'view');
    await page.click('#share');
    await page.goto(await clipboard());
    await page.reload();
    await page.waitForSelector('#stage ::-p-text(Harbour Bakery)');
    assert.equal(await page.$('#stage input'), null);
    await page.click('#export');
    assert.match(await text('#as-html'), /<schema-form name="data" mode="view" compact markdown>/);
  });

  it('leads to the builder', async () => {
    await open();
    await Promise.all([page.waitForNavigation(), page.click('.pages > [href="builder.html"]')]);
    await page.waitForSelector('schema-form-builder');
  });

  it('submits in the encoding that the options name', async () => {
    await open('tag-map');
    await tab('options');
    await page.click('#options label::-p-text(ields)');
    await page.click('#submit');
    assert.deepEqual(await texts('#events li'), ['submit data[room] Loft']);
  });

  it('opens a schema file, also one in UTF-16', async () => {
    await open();
    const schema = '\ufeff{"type":"object","properties":{"größe":{"type":"number","default":3}}}';
    await chooseFile('#file', 'size.json', Buffer.from(schema, 'utf16le'));
    await page.waitForSelector(control('/größe'));
    assert.equal(await text('#title'), 'size.json');
    assert.deepEqual(await form('value'), { größe: 3 });
  });

  it('carries the state in a link', async () => {
    await open('custom-widget');
    await page.click('[aria-label="2 of 5"]');
    await retype('/review', 'Très bien 🙂');
    await page.select('#language', 'fr');
    await page.click('#share');
    await site.visit(await clipboard());
    assert.deepEqual(await form('value'), { rating: 2, review: 'Très bien 🙂' });
    assert.match(await text('#errors'), /Saisissez au moins 20/);
    assert.deepEqual(await texts('.stars button'), ['★', '★', '☆', '☆', '☆']);
  });

  it('shows the markup and code of a shared schema as text', async () => {
    const markup = '<img src="x" onerror="window.ran = true">';
    const choice = {
      title: markup,
      enum: [markup],
      'ui:optionTemplate': `${markup}{{ option.label }}`,
      'ui:mapGet': 'window.ran = true',
    };
    const schema = JSON.stringify({ type: 'object', properties: { choice } });
    await site.visit(linkTo({ schema, value: JSON.stringify({ [markup]: 1 }) }));
    assert.ok((await text('#stage')).includes(markup));
    assert.equal(await page.$('main img[src=x]'), null);
    assert.equal(await page.evaluate(() => window.ran), undefined);
    assert.match(site.faults.splice(0).join('\n'), /^[^\n]*"ui:mapGet" cannot be[^\n]*$/);
  });

  it('refuses a link that is cut short, too large, or sets an unlisted property', async () => {
    const links = [
      linkTo({ schema: '{}' }).slice(0, -9),
      linkTo({ schema: ' '.repeat(5_000_001) }),
      linkTo({ schema: '{}', options: { innerHTML: '<b>Mine</b>' } }),
    ];
    for (const link of links) {
      await site.visit(link);
      assert.match(await text('#toast'), /damaged/);
      assert.equal(await text('#title'), 'Sign-up');
    }
  });

  describe('copies code that runs', () => {
    const title = '</script> "Größe"';
    const schema = `{"type":"object","properties":{"__proto__":{"type":"number","title":${JSON.stringify(title)}}}}`;

    async function bundled(contents, snippet) {
      const plugin = {
        name: 'snippet',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^snippet$/ }, ({ path }) => ({ path, namespace: 'snippet' }));
          onLoad({ filter: /./, namespace: 'snippet' }, () => ({
            contents: snippet,
            loader: 'jsx',
            resolveDir: process.cwd(),
          }));
        },
      };
      const { outputFiles } = await build({
        stdin: { contents: `import Form from 'snippet'; ${contents}`, resolveDir: process.cwd() },
        plugins: [plugin],
        bundle: true,
        minify: true,
        write: false,
        jsx: 'automatic',
      });
      site.add('copy.js', outputFiles[0].text);
      return '<div id="app"></div><script src="copy.js"></script>';
    }

    const hosts = {
      async html(snippet) {
        for (const name of ['dist/schema-form.min.js', 'dist/locales/de.min.js']) {
          site.add(`node_modules/schema-form-element/${name}`, await readFile(name));
        }
        return snippet;
      },
      vue: (snippet) =>
        bundled(
          "import { createApp } from 'vue'; createApp(Form).mount('#app');",
          compileScript(parse(snippet).descriptor, { id: 'copy', inlineTemplate: true }).content,
        ),
      react: (snippet) =>
        bundled(
          `import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
           createRoot(document.querySelector('#app')).render(createElement(Form));`,
          snippet,
        ),
    };

    for (const [host, toPage] of Object.entries(hosts)) {
      it(`as ${host}`, async () => {
        const ui = '{"ui:title":"Parcel"}';
        await site.visit(
          linkTo({
            schema,
            ui,
            value: '{"__proto__":2.5}',
            language: 'de',
            options: { validateOn: 'input' },
          }),
        );
        await page.click('#export');
        await tab(`as-${host}`);
        await page.click('#copy');
        site.add(
          'copy.html',
          `<!doctype html><link rel="icon" href="icon.svg">${await toPage(await clipboard())}`,
        );
        await site.visit('copy.html');
        assert.deepEqual(await texts('legend, label'), ['Parcel', title]);
        assert.equal(await inputText('/__proto__'), '2,5');
        await retype('/__proto__', 'x');
        assert.deepEqual(await messages(), ['Geben Sie eine Zahl ein']);
      });
    }
  });

  for (const theme of ['light', 'dark']) {
    it(`has no axe violation in the ${theme} theme`, async () => {
      await open();
      await page.select('#theme', theme);
      assert.deepEqual(await site.violations(), []);
    });
  }

  it('fits 320 px, with the gallery behind a button', async () => {
    await page.setViewport({ width: 320, height: 640 });
    await open();
    await page.click('#browse');
    await page.click('[href="#example=invoice"]');
    await page.waitForSelector(control('/customer'));
    assert.equal(await page.$eval('#gallery', (gallery) => gallery.checkVisibility()), false);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  });
});
