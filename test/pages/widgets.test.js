/** Widgets that need the browser's own help: a position, a file dialog, an input method, touch. */
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { openPage } from '../support/open-page.mjs';

const schema = {
  type: 'object',
  properties: {
    place: { type: 'object', 'ui:widget': 'gps' },
    photo: { type: 'string', 'ui:widget': 'photo' },
    tags: { type: 'array', items: { type: 'string' }, 'ui:widget': 'tags' },
    stops: { type: 'array', items: { type: 'string' } },
  },
};
const form = {
  headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
  body: `<!doctype html><script src="/dist/schema-form.min.js"></script>
    <form><schema-form schema='${JSON.stringify(schema)}'></schema-form></form>`,
};

let site;
before(async () => (site = await openPage({ '/': form })));
after(() => site.close());

const value = () => site.page.$eval('schema-form', (element) => element.value);

async function locate(permissions) {
  await site.page.browserContext().overridePermissions(site.origin, permissions);
  await site.page.setGeolocation({ latitude: 59.91, longitude: 10.75, accuracy: 12 });
  await site.visit('/');
  await site.page.locator('[data-action=locate]').click();
}

test('stores the position that the browser grants', async () => {
  await locate(['geolocation']);
  await site.page.waitForFunction(() => document.querySelector('schema-form').value.place);
  assert.deepEqual(await value(), { place: { latitude: 59.91, longitude: 10.75, accuracy: 12 } });
});

test('says that the position was refused, and takes one by hand', async () => {
  await locate([]);
  const alert = await site.page.waitForSelector('[role=alert]');
  assert.match(await alert.evaluate((element) => element.textContent), /access was refused/);
  await site.page.type('[data-path="/place"] input', '1.5');
  assert.deepEqual(await value(), { place: { latitude: 1.5 } });
  assert.equal(await site.page.$('.sf-error'), null);
});

test('takes a photo from the file dialog, and previews it under a strict CSP', async () => {
  const { page } = site;
  await site.visit('/');
  const opening = page.waitForFileChooser();
  // A key press can overtake the request to catch the dialog. A call into the page cannot.
  await page.focus('[type=file]');
  await page.keyboard.press('Space');
  const dialog = await opening;
  await dialog.accept([fileURLToPath(new URL('../../docs/screenshot.png', import.meta.url))]);
  await page.waitForSelector('.sf-files canvas', { visible: true });
  assert.match((await value()).photo, /^data:image\/png;base64,iVBOR/);
});

test('makes a tag of composed text only at the Enter after the composition', async () => {
  const { page } = site;
  await site.visit('/');
  await page.focus('[data-path="/tags"] input');
  const session = await page.createCDPSession();
  await session.send('Input.imeSetComposition', {
    text: 'にほん',
    selectionStart: 3,
    selectionEnd: 3,
  });
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await session.send('Input.insertText', { text: '日本' });
  assert.deepEqual(await value(), {});
  await page.keyboard.press('Enter');
  assert.deepEqual(await value(), { tags: ['日本'] });
  assert.deepEqual(site.errors, []);
});

test('moves a row that a finger drags by its handle', async () => {
  const { page } = site;
  await page.setViewport({ width: 400, height: 900, hasTouch: true });
  await site.visit('/');
  await page.$eval('schema-form', (element) => element.setValue('/stops', ['Bergen', 'Molde']));
  const [from, to] = await Promise.all(
    [0, 1].map(async (row) => {
      const handle = await page.waitForSelector(`[data-path="/stops/${row}"] .sf-handle`);
      return handle.clickablePoint();
    }),
  );
  const finger = await page.touchscreen.touchStart(from.x, from.y);
  await finger.move(to.x, to.y);
  await page.waitForSelector('[data-drop=after]');
  await finger.end();
  await page.waitForSelector('[data-drop]', { hidden: true });
  assert.deepEqual(await value(), { stops: ['Molde', 'Bergen'] });
});
