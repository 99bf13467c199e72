/** Edits every real schema in the builder's core, at random, and checks that none is damaged. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { editAtRandom, renameAndBack } from '../builder/random-edits.js';

const COLLECTIONS = ['real-schemas', 'product-forms'];

export function runBuilder(folder, filter = '', seed = 1) {
  const result = { schemas: 0, edits: 0, passed: 0, failures: [] };
  const files = COLLECTIONS.map((name) => join(folder, name))
    .filter(existsSync)
    .flatMap((path) => readdirSync(path, { recursive: true }).map((name) => join(path, name)))
    .filter((path) => path.endsWith('.json') && path.includes(filter));
  for (const file of files) {
    const { schema = {}, ui = {} } = JSON.parse(readFileSync(file, 'utf8'));
    const design = { schema, ui };
    result.schemas++;
    try {
      renameAndBack(design, seed + file.length, 3);
      result.edits += editAtRandom(design, seed * 1000 + JSON.stringify(schema).length, 10);
      result.passed++;
    } catch (error) {
      result.failures.push(`builder, ${file.slice(folder.length)}: ${error.message}`);
    }
  }
  return result;
}
