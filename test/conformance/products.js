/** Opens the forms of real products, with their own hints and values. */
import { openChecker, samplesIn } from './checker.js';

export async function runProducts(folder, filter) {
  const { check, finish } = await openChecker();
  let opened = 0;
  for (const [file, { schema, ui, value }] of samplesIn(folder, filter)) {
    if (await check('checkOpens', { schema, ui, value }, file)) opened++;
  }
  return finish(`Product forms: ${opened} open unchanged, with and without \`compact\``);
}
