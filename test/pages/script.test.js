/** What needs a whole page: a strict policy, real navigation and real responses. */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { openPage } from '../support/open-page.mjs';

const schema = {
  type: 'object',
  properties: {
    a: { type: 'string', 'ui:span': 6, description: '<img src=x onerror=alert(1)>' },
    b: { type: 'string', default: 'preset' },
    c: { $ref: 'part.json' },
  },
  required: ['a'],
};
const json = (value) => ({ body: JSON.stringify(value) });
const pageWith = (src, headers) => ({
  body: `<!doctype html><link rel="icon" href="/icon"><script src="/dist/schema-form.min.js"></script>
    <form action="/done"><schema-form name="doc" src="${src}"></schema-form><button id="save">Save</button></form>`,
  // Keeps the page out of the back-forward cache, so that Back has to restore the form.
  headers: { 'cache-control': 'no-store', ...headers },
});
const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const PAGES = {
  '/': pageWith('/schemas/main.json'),
  '/strict': pageWith('/schemas/main.json', { 'content-security-policy': POLICY }),
  '/utf-16': pageWith('/utf-16.json'),
  '/missing': pageWith('/missing.json'),
  '/html': pageWith('/done'),
  '/done': { body: '<!doctype html><p>Done' },
  '/icon': { body: '' },
  '/schemas/main.json': json(schema),
  '/schemas/part.json': json({ type: 'integer' }),
  '/utf-16.json': { body: Buffer.from('\ufeff{"type":"string","default":"é"}', 'utf16le') },
};

describe('the classic script', () => {
  let browser;
  const read = (get) => browser.page.$eval('schema-form', get);
  const open = async (path) => {
    await browser.visit(path);
    await read((element) => element.updateComplete);
  };
  before(async () => (browser = await openPage(PAGES)));
  after(() => browser.close());

  it('validates under a strict policy with Trusted Types', async () => {
    const { page, errors } = browser;
    await page.evaluateOnNewDocument(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) =>
        window.violations.push(event.violatedDirective),
      );
    });
    await open('/strict');
    await page.click('#save');
    assert.equal(await page.$eval('.sf-error', (error) => error.textContent), 'Fill in this field');
    assert.deepEqual([await page.evaluate(() => window.violations), errors], [[], []]);
    assert.equal(await page.$('schema-form img'), null);
  });

  it('submits, and has the value again after Back', async () => {
    const { page } = browser;
    await open('/');
    await page.evaluate(() => addEventListener('unload', () => (window.hasLeft = true)));
    await page.type('[data-path="/a"] input', 'x');
    await page.type('[data-path="/c"] input', '7');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    const value = { b: 'preset', a: 'x', c: 7 };
    assert.deepEqual(JSON.parse(new URL(page.url()).searchParams.get('doc')), value);
    await page.goBack();
    await page.waitForFunction(
      () => document.querySelector('[data-path="/c"] input')?.value === '7',
    );
    assert.deepEqual(await read((element) => element.value), value);
    assert.equal(await page.evaluate(() => window.hasLeft), undefined);
  });

  it('reads a schema that was saved as UTF-16', async () => {
    await open('/utf-16');
    assert.equal(await read((element) => element.value), 'é');
  });

  it('says why a src could not be used', async () => {
    await open('/missing');
    assert.match(
      await read((element) => element.textContent),
      /missing\.json: the server answered 404/,
    );
    await open('/html');
    assert.match(await read((element) => element.textContent), /HTML page.*line 1, column 1/);
  });
});
