/** Opens each real schema in a browser, with the documents that its owners wrote for it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPage } from '../support/open-page.mjs';

const BLANK = {
  body: '<!doctype html><html lang="en"><script src="/dist/schema-form.min.js"></script><body>',
};

/** Documents that their owners call valid, and we do not. */
const DISPUTED = {
  'webjob-publish-settings.json': {
    fault: '/endTime: Enter a complete date and time',
    reason: 'its date-time has no offset, which RFC 3339 requires',
  },
};

export async function runReal(folder, filter = '') {
  const { page, errors, visit, close } = await openPage({ '/': BLANK });
  const result = {
    schemas: 0,
    checkValid: 0,
    checkInvalid: 0,
    passed: 0,
    failures: [],
    disputed: [],
    slowest: [0],
  };
  await visit('/');
  for (const file of readdirSync(folder).filter(
    (name) => name.endsWith('.json') && name.includes(filter),
  )) {
    const {
      schema,
      valid = [],
      invalid = [],
    } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
    const checks = [
      ['checkEmpty', null],
      ...valid.map((document) => ['checkValid', document]),
      ...invalid.map((document) => ['checkInvalid', document]),
    ];
    result.schemas++;
    for (const [index, [check, document]] of checks.entries()) {
      // Passed as text, since the browser's protocol would lose keys such as `__proto__`.
      const { faults, milliseconds } = await page.evaluate(
        `import('/test/conformance/in-page.js').then((checks) =>
          checks.${check}(...JSON.parse(${JSON.stringify(JSON.stringify([schema, document]))})))`,
      );
      faults.push(...errors.splice(0).map(String));
      if (milliseconds > result.slowest[0]) result.slowest = [Math.round(milliseconds), file];
      if (faults.length === 1 && faults[0] === DISPUTED[file]?.fault) {
        result.disputed.push(`${file}: ${DISPUTED[file].reason}`);
      } else if (faults.length)
        result.failures.push(`${file}, ${check} ${index}: ${faults.slice(0, 3).join('; ')}`);
      else {
        result.passed++;
        result[check]++;
      }
    }
  }
  await close();
  return result;
}
