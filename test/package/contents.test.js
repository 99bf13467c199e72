import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { publint } from 'publint';
import { pack } from './pack.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const read = (path) => readFileSync(join(root, path), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'schema-form-pack-'));
const tarball = pack(folder);
after(() => rmSync(folder, { recursive: true }));

const SCRIPTS = ['schema-form', 'schema-form-builder', 'yaml'].map((name) => `dist/${name}.min.js`);

async function bundled(contents) {
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, format: 'esm' });
  return outputFiles[0].text;
}

it('gives publint nothing to say', async () => {
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
  assert.deepEqual(messages, []);
});

it('has types that resolve in every mode that can load an ES module', () => {
  const attw = join(root, 'node_modules/@arethetypeswrong/cli/dist/index.js');
  const scripts = ['--exclude-entrypoints', ...SCRIPTS, 'custom-elements.json'];
  const args = [attw, tarball, '--no-definitely-typed', '--ignore-rules', 'cjs-resolves-to-esm'];
  const { status, stdout } = spawnSync(
    process.execPath,
    [...args, '--include-entrypoints', 'locales/de', ...scripts],
    { encoding: 'utf8' },
  );
  assert.equal(status, 0, stdout);
});

it('keeps the licences of the code in the classic script', () => {
  const [banner] = read('dist/schema-form.min.js').split('*/');
  assert.match(banner, /Google LLC.*BSD-3-Clause/);
  assert.match(banner, /@cfworker\/json-schema.*MIT/);
  const licences = read('dist/schema-form.min.js.LICENSE.txt');
  assert.match(licences, /lit-html.*Redistribution and use in source and binary forms/s);
  assert.match(licences, /@cfworker\/json-schema.*Permission is hereby granted/s);
  assert.match(banner, /jsep.*MIT/);
  assert.match(licences, /^jsep\n\nCopyright.*Permission is hereby granted/ms);
  assert.match(read('dist/schema-form-builder.min.js.LICENSE.txt'), /^jsep\n\nCopyright/m);
  assert.match(read('dist/yaml.min.js.LICENSE.txt'), /^yaml\n\nCopyright/);
});

it('has no indented template in the classic scripts', () => {
  for (const script of SCRIPTS.slice(0, 2)) {
    assert.deepEqual(
      read(script).match(/.{0,40}(\n|\\n) {2,}(<|\.sf-|[a-z-]+:).{0,40}/g),
      null,
      script,
    );
  }
});

it('keeps the builder and the YAML parser out of the main entry', async () => {
  const code = await bundled(`import 'schema-form-element';`);
  for (const text of [code, read('dist/schema-form.min.js')]) {
    assert.doesNotMatch(text, /schema-form-builder|YAMLParseError/);
  }
});

it('keeps the builder and YAML in a bundle that uses none of their exports', async () => {
  const code = await bundled(
    `import 'schema-form-element/builder'; import 'schema-form-element/yaml';`,
  );
  assert.match(code, /"schema-form-builder": SchemaFormBuilderElement/);
  assert.match(code, /YAMLParseError/);
});

it('keeps the tag and a language in a bundle that uses none of their exports', async () => {
  const code = await bundled(
    `import 'schema-form-element/vue'; import 'schema-form-element/locales/de';`,
  );
  assert.match(code, /customElements\.define\("schema-form"/);
  assert.match(code, /registerLocale\("de"/);
});

it('leaves Lit out of a bundle of the core', async () => {
  assert.doesNotMatch(await bundled(`export * from 'schema-form-element/core';`), /lit-html/);
});

it('names no private registry or local path in the lockfile', () => {
  const packages = Object.values(JSON.parse(read('package-lock.json')).packages);
  const addresses = packages.map(({ resolved }) => resolved).filter(Boolean);
  assert.deepEqual(
    addresses.filter((address) => !address.startsWith('https://registry.npmjs.org/')),
    [],
  );
});
