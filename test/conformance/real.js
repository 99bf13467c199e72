/** Opens each real schema in a browser, with the documents that its owners wrote for it. */
import { openChecker, samplesIn } from './checker.js';

/** Documents that their owners call valid, and we do not. */
const DISPUTED = {
  'webjob-publish-settings.json': {
    fault: /^\/endTime: /,
    reason: 'its date-time has no offset, which RFC 3339 requires',
  },
};

export async function runReal(folder, filter) {
  const { check, finish } = await openChecker(DISPUTED);
  const counts = { schemas: 0, valid: 0, invalid: 0 };
  for (const [file, { schema, valid = [], invalid = [] }] of samplesIn(folder, filter)) {
    if (await check('checkOpens', { schema }, file)) counts.schemas++;
    for (const [index, value] of valid.entries()) {
      const opens = await check('checkOpens', { schema, value }, file, ` valid[${index}]`);
      const edits = await check('checkValid', { schema, value }, file, ` valid[${index}]`);
      if (opens && edits) counts.valid++;
    }
    for (const [index, value] of invalid.entries()) {
      const part = ` invalid[${index}]`;
      const full = await check('checkInvalid', { schema, value }, file, part);
      const form = { schema, value, compact: true };
      if ((await check('checkInvalid', form, file, `${part} when compact`)) && full)
        counts.invalid++;
    }
  }
  return finish(
    `Real schemas: ${counts.schemas} open, with and without \`compact\``,
    `  ${counts.valid} valid documents shown, edited and given back unchanged`,
    `  ${counts.invalid} invalid documents show an error that can be reached`,
  );
}
