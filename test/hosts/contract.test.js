import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, beforeEach, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { hosts } from './hosts.js';
import { eventually, SCHEMA, Tab } from './tab.js';

const tab = new Tab();
const folder = mkdtempSync(join(tmpdir(), 'schema-form-hosts-'));
after(() => rmSync(folder, { recursive: true }));

function openFromDisk(files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return tab.visit(pathToFileURL(join(folder, 'index.html')).href);
}

function contract() {
  it('shows the schema, styled, and puts its defaults in the model', async () => {
    await eventually(tab.model, { quantity: 1 });
    assert.deepEqual(await tab.screen(), { '/item': '', '/quantity': '1' });
    const display = () => getComputedStyle(window.appRoot().querySelector('schema-form')).display;
    assert.equal(await tab.run(display), 'block');
  });

  it('carries the value both ways', async () => {
    await tab.press('Load');
    await eventually(tab.screen, { '/item': 'Tea', '/quantity': '3' });
    await tab.type('/item', 'pot');
    await eventually(tab.model, { item: 'Teapot', quantity: 3 });
    await tab.press('Load');
    await eventually(tab.screen, { '/item': 'Tea', '/quantity': '3' });
  });

  it('keeps every key, the caret and half-typed text while the host echoes', async () => {
    await tab.type('/item', '[]');
    await tab.page.keyboard.press('ArrowLeft');
    await tab.page.keyboard.type('the quick brown fox');
    await tab.type('/quantity', '.050');
    await eventually(tab.model, { item: '[the quick brown fox]', quantity: 1.05 });
    assert.deepEqual(await tab.screen(), {
      '/item': '[the quick brown fox]',
      '/quantity': '1.050',
    });
  });

  it('starts a new document each time the model is reset to null', async () => {
    await tab.type('/item', 'Tea');
    await tab.type('/quantity', '2');
    await eventually(tab.model, { item: 'Tea', quantity: 12 });
    for (let resets = 0; resets < 2; resets++) {
      await tab.press('Clear');
      await eventually(tab.screen, { '/item': '', '/quantity': '1' });
      await eventually(tab.model, { quantity: 1 });
    }
  });

  it('keeps the value and the focus when the schema is swapped', async () => {
    await tab.type('/item', 'Tea');
    const properties = { item: SCHEMA.properties.item, note: { type: 'string', default: 'Gift' } };
    await tab.run((schema) => void window.host.setSchema(schema), { ...SCHEMA, properties });
    await eventually(tab.screen, { '/item': 'Tea', '/note': 'Gift' });
    await tab.page.keyboard.type('pot');
    await eventually(tab.model, { item: 'Teapot', quantity: 1, note: 'Gift' });
  });

  it('can be unmounted in the middle of an edit, and is silent afterwards', async () => {
    await tab.type('/item', 'Tea');
    await tab.run(() => {
      window.removed = window.appRoot().querySelector('schema-form');
      window.lateInputs = 0;
      window.removed.addEventListener('input', () => window.lateInputs++);
      window.host.unmount();
    });
    await eventually(() => tab.run(() => window.removed.isConnected), false);
    await tab.page.keyboard.type('pot');
    assert.deepEqual(await tab.run(() => [window.removed.value, window.lateInputs]), [
      { item: 'Tea', quantity: 1 },
      0,
    ]);
  });
}

function angularControl() {
  it('leaves the element pristine after defaults, which Angular counts as an edit', async () => {
    await eventually(tab.model, { quantity: 1 });
    const dirty = () => [document.querySelector('schema-form').dirty, window.host.control.dirty];
    assert.deepEqual(await tab.run(dirty), [false, true]);
  });

  it('marks the control touched only once focus leaves the element', async () => {
    const isTouched = () => tab.run(() => window.host.control.touched);
    await tab.type('/item', 'Tea');
    await tab.page.keyboard.press('Tab');
    assert.equal(await isTouched(), false);
    await tab.page.keyboard.press('Tab');
    await eventually(isTouched, true);
  });

  it('disables and enables the fields with the control', async () => {
    const isDisabled = () => tab.run(() => window.control('/item').matches(':disabled'));
    await tab.run(() => window.host.control.disable());
    await eventually(isDisabled, true);
    await tab.run(() => window.host.control.enable());
    await eventually(isDisabled, false);
    await tab.type('/item', 'Tea');
    await eventually(tab.model, { item: 'Tea', quantity: 1 });
  });
}

for (const [name, host] of Object.entries(hosts)) {
  describe(`in ${name}`, () => {
    let files;
    before(async () => (files = await host.files()));
    beforeEach(() => (host.fromDisk ? openFromDisk(files) : tab.open(files)));
    contract();
    if (name === 'Angular') angularControl();
  });
}
