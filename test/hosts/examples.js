import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const docs = new URL('../../docs/', import.meta.url);
const pages = readdirSync(docs).filter((name) => name.endsWith('.md'));

/** The code blocks of one page of the manual, by the file name in the comment above each. */
export function examplesIn(page) {
  const text = readFileSync(new URL(page, docs), 'utf8');
  const blocks = text.matchAll(/<!-- example: (\S+) -->\s+```\w+\n(.*?)```/gs);
  return Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
}

/** Those of the whole manual. */
export const examples = Object.assign({}, ...pages.map(examplesIn));

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
