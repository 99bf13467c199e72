import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { openPlayer } from './play.js';
import { released } from './released.js';
import { samples } from './samples/index.js';

const { page, play, close } = await openPlayer('dist/lazy/schema-form.js', 'module');
const outcomes = released('samples');
after(close);

describe('the lazy entry, with no part loaded yet, does what the release did with', () => {
  for (const name of Object.keys(samples)) {
    it(name, async () => {
      await page.reload();
      assert.deepEqual(await play(name), outcomes[name]);
    });
  }
});
