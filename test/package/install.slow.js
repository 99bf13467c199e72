/** Installs the package as a user would, outside the checkout. Needs git and the npm registry. */
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { examples } from '../hosts/examples.js';
import { eventually, pageFor, Tab } from '../hosts/tab.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'schema-form-install-'));
const tab = new Tab();
after(() => rmSync(folder, { recursive: true }));

const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'npm pack': () => {
    const output = run(`npm pack --silent --pack-destination "${folder}"`, root);
    return join(folder, output.trim().split('\n').at(-1));
  },
  // This installs the last commit, without changes in the working tree.
  'a git URL': () => `git+${pathToFileURL(root)}#${run('git rev-parse HEAD', root).trim()}`,
};

for (const [name, locate] of Object.entries(SOURCES)) {
  describe(`installed from ${name}`, () => {
    const project = join(folder, name.replaceAll(' ', '-'));
    const installed = (path) => join(project, 'node_modules', path);

    before(() => {
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
      run(`npm install --prefer-offline "${locate()}"`, project);
    });

    it('brings no framework along', () => {
      const frameworks = ['vue', 'vuex', 'react', 'react-dom', 'yaml'];
      assert.deepEqual(frameworks.map(installed).filter(existsSync), []);
    });

    it('runs a form in Node', () => {
      const code = `import { createForm } from 'schema-form-element/core';
        const form = createForm({ schema: { type: 'number', minimum: 3 }, value: 2 });
        console.log(form.errors[0].keyword);`;
      writeFileSync(join(project, 'server.js'), code);
      assert.equal(run('node server.js', project), 'minimum\n');
    });

    it('passes a strict type check, its own declarations included', () => {
      writeFileSync(join(project, 'types.ts'), examples['types.ts']);
      const tsc = join(root, 'node_modules/typescript/bin/tsc');
      assert.equal(run(`node "${tsc}" --strict --noEmit --module nodenext types.ts`, project), '');
    });

    it('runs a form from the classic script', async () => {
      await tab.open({
        'index.html': `<meta charset="utf-8">${examples['plain.html']}`,
        'schema-form.min.js': readFileSync(
          installed('schema-form-element/dist/schema-form.min.js'),
        ),
      });
      await tab.type('/item', 'Tea');
      await eventually(tab.model, { item: 'Tea', quantity: 1 });
    });

    it('runs a form from a bundle', async () => {
      const contents = `${examples['order-editor.js']}
        document.body.append(Object.assign(new OrderEditor(), { schema: initialSchema }));`;
      const stdin = { contents, resolveDir: project };
      const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false });
      await tab.open(pageFor(outputFiles[0].text));
      await tab.type('/item', 'Tea');
      await eventually(tab.model, { item: 'Tea', quantity: 1 });
    });
  });
}
