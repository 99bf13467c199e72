import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, describe, it } from 'node:test';
import { demos } from '../../demo/site/demos.ts';
import { openSite } from '../support/open-site.mjs';

const site = await openSite();
const { page, visit, control, retype, text, messages } = site;
const shownValue = async () => JSON.parse(await text('#value'));
const choose = (path, label) => page.type(control(path), label);
after(site.close);

describe('the demos', () => {
  afterEach(() => assert.deepEqual(site.faults.splice(0), []));

  for (const name of Object.keys(demos)) {
    it(`show ${name} at 320 px without sideways scrolling or an axe violation`, async () => {
      await page.setViewport({ width: 320, height: 640 });
      await visit(`${name}.html`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      assert.deepEqual(await site.violations(), []);
      await page.setViewport({ width: 1280, height: 900 });
    });
  }

  it('submit a booking from the script tag alone, once it is valid', async () => {
    await visit('plain.html');
    await page.type(control('/name'), 'Ada\n');
    assert.deepEqual(await messages(), ['Fill in this field']);
    await page.type(control('/email'), 'ada@example.com\n');
    const booking = { guests: 2, name: 'Ada', email: 'ada@example.com' };
    assert.deepEqual(await shownValue(), booking);
    assert.deepEqual(JSON.parse((await text('#sent')).replace('Submitted booking=', '')), booking);
  });

  it('bind a Vue model in both directions', async () => {
    await visit('vue.html');
    await retype('/serves', '3');
    assert.equal((await shownValue()).serves, 3);
    await page.click('#double');
    assert.equal(await page.$eval(control('/serves'), (input) => input.value), '6');
    await page.click('#clear');
    assert.equal(await page.$eval(control('/title'), (input) => input.value), '');
  });

  it('store a position and a photo from a field list', async (context) => {
    const folder = await mkdtemp(join(tmpdir(), 'demo-'));
    context.after(() => rm(folder, { recursive: true }));
    await page.browserContext().overridePermissions(site.origin, ['geolocation']);
    await page.setGeolocation({ latitude: 59.9, longitude: 10.7, accuracy: 5 });
    await visit('field-list.html');
    await writeFile(
      join(folder, 'buoy.png'),
      await page.screenshot({ clip: { x: 0, y: 0, width: 9, height: 9 } }),
    );
    await page.click('::-p-text(Record the position)');
    await (await page.$('input[type=file]')).uploadFile(join(folder, 'buoy.png'));
    await page.waitForSelector('#value::-p-text(latitude)');
    await page.waitForSelector('#value::-p-text(data:)');
    const { evidence, evidence_photo: photo } = await shownValue();
    assert.deepEqual(evidence, { latitude: 59.9, longitude: 10.7, accuracy: 5 });
    assert.match(photo, /^data:image\/png/);
  });

  it('add one field to a tag map, however often a port is chosen', async () => {
    await visit('tag-map.html');
    await page.type(control('/pilot'), 'Ada');
    await choose('/port', 'Oslo');
    await page.keyboard.press('ArrowDown');
    assert.equal((await page.$$('[data-path="/notes"]')).length, 1);
    assert.deepEqual(await shownValue(), { freight: 'Sea', pilot: 'Ada', port: 'Porto' });
  });

  it('link two field maps, and reset their data and definition', async () => {
    const berths = async () => (await page.$$('[data-path="/mooring/berth"]')).length;
    await visit('field-map.html');
    const initial = await shownValue();
    await retype('/name', 'Tern');
    assert.equal(await page.$eval(`#second ${control('/name')}`, (input) => input.value), 'Tern');
    await page.click(`#second ${control('/mooring/laidUp')}`);
    assert.equal(await berths(), 0);
    assert.deepEqual((await shownValue()).mooring, { berth: 'B2', laidUp: 'yes' });
    await page.click('#reset');
    assert.equal(await berths(), 2);
    assert.deepEqual(await shownValue(), initial);
  });

  it('keep values, rules and flags in Vuex', async () => {
    await visit('form-state.html');
    await retype('/amount', '600');
    assert.deepEqual(await messages(), ['Give a reference above 500']);
    assert.equal((await shownValue()).ANY_FIELD_CHANGED, true);
    await page.click('#lock');
    assert.equal(await page.$eval(control('/amount'), (input) => input.disabled), true);
    await page.click('#load');
    assert.deepEqual(await messages(), []);
    assert.equal((await shownValue()).FIELD_VALUES.amount, 950);
  });

  it('draw three kinds of option template under a strict policy', async () => {
    await visit('option-templates.html');
    for (const option of [
      'b::-p-text(<overnight>)',
      '.tag::-p-text(Deck 7)',
      '.tag::-p-text(€54)',
    ]) {
      await page.click(`schema-form ${option}`);
    }
    assert.deepEqual(await shownValue(), { route: 'KEL', cabin: 7, meals: 3 });
  });

  it('keep the values that survive a change of counts, and release the rest', async () => {
    await visit('counts.html');
    for (const at of [1, 2, 3]) await page.type(control(`/input-${at}`), `text ${at}`);
    await retype('/input', '2');
    await retype('/input', '3');
    await retype('/yesno', '1');
    assert.deepEqual(await shownValue(), {
      'input-1': 'text 1',
      'input-2': 'text 2',
      'input-3': '',
      'yesno-1': 'yes',
    });
  });
});

describe('the demo server', () => {
  it('prints its address, and serves the site and nothing else', async (context) => {
    const server = spawn(process.execPath, ['--import', 'tsx', 'demo/serve.ts'], {
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    context.after(() => server.kill());
    const [line] = await once(server.stdout, 'data');
    const [url] = /http:\S+/.exec(line);
    assert.notEqual(new URL(url).port, '8000');
    assert.match(await (await fetch(url)).text(), /<title>Playground/);
    assert.equal((await fetch(`${url}serve.ts`)).status, 404);
  });
});
