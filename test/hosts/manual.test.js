/** Runs the examples of the pages on getting started, validation and the server. */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { examples, examplesIn } from './examples.js';
import { linkedProject } from './project.js';
import { eventually, Tab } from './tab.js';

const tab = new Tab();
const folder = linkedProject({ ...examplesIn('getting-started.md'), ...examplesIn('server.md') });

async function replace(path, text) {
  await tab.run((path) => (window.control(path).focus(), window.control(path).select()), path);
  await tab.page.keyboard.press('Backspace');
  await tab.page.keyboard.type(text);
}

it("loads, edits, saves and shows a server's errors", async (t) => {
  const env = { ...process.env, PORT: '0' };
  const server = spawn(process.execPath, ['server.mjs'], { cwd: folder, env });
  t.after(() => server.kill());
  const url = String(await once(server.stdout, 'data')).trim();
  const texts = async () => Object.values(await tab.screen()).slice(0, 2);
  await tab.visit(url);
  await eventually(texts, ['Tea', '2']);

  await replace('/quantity', '');
  await tab.press('Save');
  await eventually(tab.messages, ['Fill in this field']);

  await replace('/quantity', '3');
  await replace('/item', 'Coffee');
  tab.expectComplaint(/422/);
  await tab.press('Save');
  await eventually(tab.messages, ['Coffee is sold out']);
  await eventually(tab.focused, '/item');

  await replace('/item', 'Rye');
  await eventually(tab.messages, []);
  await tab.press('Save');
  await eventually(() => tab.page.$eval('output', (output) => output.value), 'Saved');
  await tab.visit(url);
  await eventually(texts, ['Rye', '3']);
});

it('shows the message of a rule', async () => {
  await tab.open({
    'index.html': examples['validators.html'],
    'schema-form.min.js': readFileSync(new URL('../../dist/schema-form.min.js', import.meta.url)),
  });
  await tab.type('/item', 'Coffee');
  await tab.press('Save');
  await eventually(tab.messages, ['We sell only tea']);
});

for (const [name, code] of Object.entries(examplesIn('server.md'))) {
  it(`prints what the comments of ${name} say`, () => {
    const promised = [...code.matchAll(/^console\.log.*; \/\/ (.*\n)/gm)].map(([, line]) => line);
    assert.ok(promised.length);
    assert.equal(
      String(execFileSync(process.execPath, [name], { cwd: folder })),
      promised.join(''),
    );
  });
}
