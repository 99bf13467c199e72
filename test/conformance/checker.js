/** Runs the checks of `in-page.js` in a browser, under a strict CSP, and keeps their tally. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPage } from '../support/open-page.mjs';

const PAGES = {
  '/': {
    body: '<!doctype html><html lang="en"><script src="/dist/schema-form.min.js"></script><body>',
    headers: {
      'content-security-policy':
        "default-src 'self'; img-src 'self' data:; require-trusted-types-for 'script'",
    },
  },
  '/favicon.ico': { body: '' },
};

/** `[name, content]` for each JSON file in or below `folder` that has `filter` in its name. */
export function* samplesIn(folder, filter = '') {
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    if (!name.endsWith('.json') || !name.includes(filter)) continue;
    yield [name, JSON.parse(readFileSync(join(folder, name), 'utf8'))];
  }
}

/** `known` maps a file to the `{ fault, reason }` that is expected of it. */
export async function openChecker(known = {}) {
  const { page, errors, visit, close } = await openPage(PAGES);
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await visit('/');
  const tally = { passed: 0, failures: [], known: new Set(), slowest: { milliseconds: 0 } };

  /** Returns whether the check has passed. */
  async function check(name, form, file, part = '') {
    // Passed as text, since the browser's protocol would lose keys such as `__proto__`.
    const { faults, milliseconds } = await page
      .evaluate(
        `import('/test/conformance/in-page.js').then((checks) =>
          checks.${name}(JSON.parse(${JSON.stringify(JSON.stringify(form))})))`,
      )
      .catch((error) => ({ faults: [error.message], milliseconds: 0 }));
    faults.push(...errors.splice(0).map(String));
    if (milliseconds > tally.slowest.milliseconds) tally.slowest = { milliseconds, file };
    if (!faults.length) tally.passed++;
    else if (known[file] && faults.every((fault) => known[file].fault.test(fault))) {
      tally.known.add(`${file}: ${known[file].reason}`);
    } else tally.failures.push(`${file}, ${name}${part}: ${faults.slice(0, 3).join('; ')}`);
    return !faults.length;
  }

  /** Closes the browser. Returns the tally, with `lines` to print after those that are given. */
  async function finish(...lines) {
    await close();
    const { passed, failures, slowest } = tally;
    const time = `  The slowest took ${Math.round(slowest.milliseconds)} ms: ${slowest.file}`;
    const excused = [...tally.known].map((line) => `  Not counted, ${line}`);
    return { passed, failures, lines: [...lines, time, ...excused] };
  }

  return { check, finish };
}
