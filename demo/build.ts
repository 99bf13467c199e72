/** Writes the site to `demo/dist`, from where any static host can serve it under any path. */
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { buildFiles } from './site/files.js';

const files = await buildFiles();
const folder = new URL('dist/', import.meta.url);
await rm(folder, { recursive: true, force: true });
for (const [name, body] of files) {
  const file = new URL(name, folder);
  await mkdir(new URL('.', file), { recursive: true });
  await writeFile(file, body);
}
console.log(`Wrote ${files.size} files to demo/dist`);
