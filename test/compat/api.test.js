import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { released } from './released.js';
import { survey } from './survey.js';

const today = await survey(fileURLToPath(new URL('../..', import.meta.url)));

describe('the package', () => {
  for (const [list, names] of Object.entries(released('api'))) {
    it(`keeps the released ${list}`, () => {
      assert.deepEqual(
        names.filter((name) => !today[list]?.includes(name)),
        [],
      );
    });
  }
});
