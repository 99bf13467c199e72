import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';

it('compiles the typed examples against the built declarations, and rejects the wrong ones', () => {
  const compiler = fileURLToPath(import.meta.resolve('vue-tsc/bin/vue-tsc.js'));
  const { status, stdout, stderr } = spawnSync(process.execPath, [compiler], {
    cwd: new URL('.', import.meta.url),
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout + stderr);
});
