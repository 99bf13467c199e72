import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { openSite } from '../support/open-site.mjs';
import { outcomeOf } from './playground.js';
import { released } from './released.js';

const { examples, shared } = released('links');
const site = await openSite();
after(site.close);

it('has every example that the released playground linked to', async () => {
  await site.visit('index.html');
  const hashes = await site.page.$$eval('#gallery a', (all) => all.map(({ hash }) => hash));
  assert.deepEqual(
    examples.filter((hash) => !hashes.includes(hash)),
    [],
  );
});

for (const [name, { hash, outcome }] of Object.entries(shared)) {
  it(`opens a link that the release made of the example ${name}`, async () => {
    assert.deepEqual(await outcomeOf(site, hash), outcome);
    assert.equal(await site.text('#title'), 'A shared form');
    assert.deepEqual(site.faults.splice(0), []);
  });
}
