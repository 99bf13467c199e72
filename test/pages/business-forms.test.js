/** The playground's forms that are JSON alone: under a strict policy, and again on a server. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, describe, it } from 'node:test';
import { check } from 'schema-form-element/core';
import { openPage } from '../support/open-page.mjs';

const { page, errors, visit, close } = await openPage({
  '/': {
    body: `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="/icon">
      <script src="/dist/schema-form.min.js"></script><form></form>`,
    headers: {
      'content-security-policy':
        "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
    },
  },
  '/icon': { body: '' },
});
page.on('console', (message) => /error|warn/.test(message.type()) && errors.push(message.text()));
after(close);

const example = (name) => JSON.parse(readFileSync(`demo/playground/examples/${name}.json`, 'utf8'));
const control = (path) => `[data-path="${path}"] :is(input, select, textarea)`;
const read = (property) =>
  page.$eval(
    'schema-form',
    (element, name) => element.updateComplete.then(() => element[name]),
    property,
  );
const shown = (path) => page.$eval(control(path), ({ value }) => value.replace(/\s/g, ' '));

async function open(properties) {
  await visit('/');
  await page.evaluate((given) => {
    const element = Object.assign(document.createElement('schema-form'), given);
    document.querySelector('form').append(element);
    return element.updateComplete;
  }, properties);
}

async function retype(path, text) {
  await page.focus(control(path));
  await page.$eval(control(path), (input) => input.select());
  await page.keyboard.type(text);
  await page.keyboard.press('Tab');
  await read('value');
}

/** Asserts that the page and the server find the same errors, which are these. */
async function assertErrors({ schema, ui, locale }, expected) {
  const inPage = await read('errors');
  const onServer = await check(schema, await read('value'), { ui, locale });
  assert.deepEqual(onServer, { valid: !expected.length, errors: inPage });
  assert.deepEqual(
    inPage.map(({ path, keyword }) => `${path} ${keyword}`),
    expected,
  );
}

describe('the invoice', () => {
  const invoice = example('invoice');
  afterEach(() => assert.deepEqual(errors.splice(0), []));

  it('opens valid, with its totals as stored', async () => {
    await open(invoice);
    assert.deepEqual(await read('value'), invoice.value);
    assert.equal(await shown('/total'), '€329.63');
    await assertErrors(invoice, []);
  });

  it('follows a quantity and a discount, and asks why the discount is large', async () => {
    await open(invoice);
    await retype('/lines/1/quantity', '3');
    await retype('/discount', '15');
    const { lines, discount, net, vat, total } = await read('value');
    assert.deepEqual(
      [lines[1].amount, discount, net, vat, total],
      [55.5, 0.15, 251.18, 47.72, 298.9],
    );
    await assertErrors(invoice, ['/reason required']);
    await retype('/reason', 'Late delivery');
    await assertErrors(invoice, []);
  });

  it('reads and writes German money, and words its rule in German', async () => {
    const german = { ...invoice, locale: 'de', value: { ...invoice.value, due: '2026-06-01' } };
    await open(german);
    await retype('/lines/0/price', '1.234,50 €');
    assert.equal(await shown('/net'), '1.271,50 €');
    await assertErrors(german, ['/due rule']);
    assert.match((await read('errors'))[0].message, /binnen 60 Tagen/);
  });

  it('is refused by the server when its total was changed on the way', async () => {
    const { schema, ui, value } = invoice;
    const { valid, errors: found } = await check(schema, { ...value, total: 1 }, { ui });
    assert.deepEqual([valid, found.map(({ path }) => path)], [false, ['/total']]);
  });
});

describe('the application form', () => {
  const application = example('application');
  const applicant = { name: 'Kim', email: 'kim@example.com', age: 30 };
  const stay = { course: 'clay', from: '2030-07-01', to: '2030-07-08', room: 'single', fee: 490 };
  const value = { applicant, stay, funding: { grant: false, payable: 490 } };
  const next = async () => {
    await page.locator('.sf-primary').click();
    await read('value');
  };
  afterEach(() => assert.deepEqual(errors.splice(0), []));

  it('asks a minor for a guardian before the next step', async () => {
    await open({ ...application, value });
    await retype('/applicant/age', '17');
    await assertErrors(application, ['/applicant/guardian required']);
    await next();
    await page.waitForSelector(`${control('/applicant/guardian')}:focus`);
    await retype('/applicant/guardian', 'Sam');
    await assertErrors(application, []);
  });

  it('works out a grant, and ends in a review in French', async () => {
    const french = { ...application, value, locale: 'fr-CA' };
    await open(french);
    await next();
    await next();
    await page.locator(control('/funding/grant')).click();
    await page.waitForSelector(control('/funding/share'));
    await retype('/funding/share', '25');
    assert.deepEqual((await read('value')).funding, { grant: true, payable: 367.5, share: 0.25 });
    await assertErrors(french, []);
    await next();
    const review = await read('innerText');
    for (const text of [/Nom complet\s+Kim/, /Céramique/, /367,50\s€/]) assert.match(review, text);
  });

  it('refuses a stay of three weeks', async () => {
    const long = { ...stay, to: '2030-07-22', fee: 1470 };
    const funding = { grant: false, payable: 1470 };
    await open({ ...application, value: { applicant, stay: long, funding } });
    await assertErrors(application, ['/stay/to rule']);
  });
});
