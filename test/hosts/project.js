import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { writeFiles } from './examples.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A folder with these files, outside the checkout, that lasts until the tests end. */
export function project(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'schema-form-app-')));
  after(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }', ...files });
  return folder;
}

/** A project that has the current build, and some of our own dependencies, without an install. */
export function linkedProject(files, dependencies = []) {
  const folder = project(files);
  const link = (name, target) => {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, 'junction');
  };
  link('schema-form-element', root);
  for (const name of dependencies) link(name, join(root, 'node_modules', name));
  return folder;
}
