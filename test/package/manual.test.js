import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, it } from 'node:test';
import { pack } from './pack.js';

const folder = mkdtempSync(join(tmpdir(), 'schema-form-manual-'));
execFileSync('tar', ['-xzf', pack(folder), '-C', folder]);
after(() => rmSync(folder, { recursive: true }));

const packed = (...path) => join(folder, 'package', ...path);
const manual = readdirSync(new URL('../../docs', import.meta.url))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^ *(`{3,}).*?^ *\1$/gms, '');

/** The anchors that GitHub and npm give the headings of a page. */
const anchorsOf = (file) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function linksOf(page) {
  const prose = proseOf(packed(page)).replace(/`[^`\n]*`/g, '');
  const links = [...prose.matchAll(/\]\(([^)\s]+)|<img[^>]* src="([^"]+)/g)];
  return links.map((link) => link[1] ?? link[2]).filter((link) => !/^[a-z]+:/.test(link));
}

function isBroken(page, link) {
  const [path, anchor] = link.split('#');
  const file = path ? packed(dirname(page), path) : packed(page);
  return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
}

it('ships every page of the manual', () => {
  assert.deepEqual(
    manual.filter((page) => !existsSync(packed(page))),
    [],
  );
});

it('has no link in the manual that breaks inside the package', () => {
  const broken = ['README.md', ...manual].flatMap((page) =>
    linksOf(page)
      .filter((link) => isBroken(page, link))
      .map((link) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
});

it('leads from the README to every page of the manual', () => {
  const linked = linksOf('README.md').map((link) => link.split('#')[0]);
  assert.deepEqual(
    manual.filter((page) => !linked.includes(page)),
    [],
  );
});
