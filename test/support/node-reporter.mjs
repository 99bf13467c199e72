/** A reporter for `node --test` that prints the failures, and then one count. */
import { relative } from 'node:path';
import { inspect } from 'node:util';

export default async function* report(events) {
  let passed = 0;
  let failed = 0;
  const printed = new Map();
  const failedFiles = new Set();
  for await (const { type, data } of events) {
    if (type === 'test:stdout' || type === 'test:stderr') {
      const file = relative('', data.file);
      printed.set(file, (printed.get(file) ?? '') + data.message);
    } else if (type === 'test:pass') {
      if (data.details.type !== 'suite' && !data.skip && !data.todo) passed++;
    } else if (type === 'test:fail' && !data.todo) {
      const { error } = data.details;
      const file = relative('', data.file ?? data.name);
      if (error.failureType === 'subtestsFailed') continue;
      failed++;
      failedFiles.add(file);
      const cause = error.cause ?? error;
      const details = cause.code === 'ERR_ASSERTION' ? cause.stack : inspect(cause);
      yield `FAIL ${file}: ${data.name}\n${details.replace(/^\s+at .*node:.*\n?/gm, '')}\n\n`;
    }
  }
  for (const file of failedFiles) {
    if (printed.has(file)) yield `${file} printed:\n${printed.get(file)}\n`;
  }
  yield `${passed} passed, ${failed} failed\n`;
}
