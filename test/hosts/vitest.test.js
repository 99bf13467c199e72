/** Runs test/unit and the examples of docs/testing.md as an app would: in Vitest, with no set-up. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { examplesIn } from './examples.js';
import { linkedProject, root } from './project.js';

const folder = linkedProject(
  // An app has this from its React plug-in.
  {
    ...examplesIn('testing.md'),
    'vite.config.js': `export default { esbuild: { jsx: 'automatic' } };`,
  },
  ['@testing-library', 'happy-dom', 'jsdom', 'react', 'react-dom', 'vitest', 'vue'],
);
cpSync(join(root, 'test/unit'), join(folder, 'unit'), { recursive: true });

for (const environment of ['jsdom', 'happy-dom']) {
  it(`passes an app's unit tests in ${environment}`, () => {
    const options = ['--no-file-parallelism', '--no-cache', '--testTimeout=60000'];
    const report = ['--reporter=default', '--reporter=json', '--outputFile=report.json'];
    const vitest = join(root, 'node_modules/vitest/vitest.mjs');
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [vitest, 'run', `--environment=${environment}`, ...options, ...report],
      { cwd: folder, encoding: 'utf8' },
    );
    assert.equal(status, 0, stdout + stderr);
    const { testResults } = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));
    assert.equal(testResults.length, 6);
  });
}
