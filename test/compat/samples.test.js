import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { openPlayer } from './play.js';
import { released } from './released.js';
import { samples } from './samples/index.js';

const { page, play, close } = await openPlayer('dist/schema-form.min.js');
const outcomes = released('samples');
after(close);

describe('does what the release did with', () => {
  for (const name of Object.keys(samples)) {
    it(name, async () => assert.deepEqual(await play(name), outcomes[name]));
  }
});

it('keeps the released exports in the global of the classic script', async () => {
  const names = await page.evaluate(() => Object.keys(window.SchemaForm));
  const missing = released('api')['exports of .'].filter((name) => !names.includes(name));
  assert.deepEqual(missing, []);
});
