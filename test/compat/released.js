import { readFileSync } from 'node:fs';

export const fileOf = (name) => new URL(`released/${name}.json`, import.meta.url);

/** What `record.js` has stored under this name. */
export const released = (name) => JSON.parse(readFileSync(fileOf(name), 'utf8'));
