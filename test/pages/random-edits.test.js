/** Seeded runs of real edits on every widget, in several time zones and languages. */
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import fc from 'fast-check';
import { openPage } from '../support/open-page.mjs';
import { documents, fields, schema } from './random-edits/fields.js';

const PLACES = [
  ['Europe/London', 'de'],
  ['Asia/Kathmandu', 'bn'],
  ['America/St_Johns', 'fr'],
  ['Australia/Lord_Howe', 'ar-EG'],
];
const SEED = Number(process.env.SEED ?? 1);

const body = `<!doctype html><meta charset="utf-8">
  <script src="/dist/schema-form.min.js"></script>
  <script type="module" src="/test/pages/random-edits/inspect.js"></script>
  <form onsubmit="return false"><input><schema-form name="doc"></schema-form><input></form>`;

let site;
before(async () => {
  site = await openPage({ '/': { body } });
  const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
  await site.page.browserContext().overridePermissions(site.origin, permissions);
});
after(() => site.close());

/** What may happen in the middle of anything. */
const interruption = fc.oneof(
  fc.constantFrom({ press: 'Tab' }, { call: 'reset' }, { call: 'undo' }, { call: 'redo' }),
  fc.record({ load: fc.constantFrom(...documents) }),
);

/** One visit to a field: a few edits of its own kind, and then an interruption. */
function visit(name, { texts = [], keys, pastes = [] }) {
  const edits = [
    ...texts.flatMap((text) => [{ type: text }, { replace: text }]),
    ...keys.map((press) => ({ press })),
    ...pastes.map((paste) => ({ paste })),
  ];
  const some = fc.array(fc.constantFrom(...edits), { minLength: 2, maxLength: 4 });
  return fc.tuple(some, interruption).map(([steps, last]) => [{ focus: name }, ...steps, last]);
}

async function chord(key) {
  const { keyboard } = site.page;
  await keyboard.down('Control');
  await keyboard.press(key);
  await keyboard.up('Control');
}

async function perform(step) {
  const { page } = site;
  if (step.press) return page.keyboard.press(step.press);
  if (step.replace) await chord('a');
  if (step.type ?? step.replace) return page.keyboard.type(step.type ?? step.replace);
  await page.evaluate((given) => window.prepare(given), step);
  if (step.paste) await chord('v');
}

PLACES.forEach(([zone, locale], index) => {
  test(`the screen, the value and the form data agree, in ${zone} and "${locale}"`, async () => {
    const { page } = site;
    await page.emulateTimezone(zone);
    await site.visit('/');
    await page.$eval('schema-form', (element, given) => void Object.assign(element, given), {
      schema,
      locale,
      value: documents[index % documents.length],
    });
    const visits = fc.tuple(...Object.entries(fields).map((entry) => visit(...entry)));
    const steps = fc
      .sample(visits, { seed: SEED * 10 + index, numRuns: 1, unbiased: true })
      .flat(2);
    for (const [at, step] of steps.entries()) {
      await perform(step);
      const faults = await page.evaluate((last) => window.faultsAfter(last), step);
      const story = JSON.stringify(steps.slice(Math.max(at - 6, 0), at + 1));
      assert.deepEqual(faults, [], `${faults.join('\n')}\nafter ${story}`);
    }
    assert.deepEqual(site.errors, []);
  });
});
