import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('../../docs/frameworks.md', import.meta.url), 'utf8');
const blocks = page.matchAll(/<!-- example: (\S+) -->\s+```\w+\n(.*?)```/gs);

/** The code blocks of docs/frameworks.md, by the file name in the comment above each. */
export const examples = Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
