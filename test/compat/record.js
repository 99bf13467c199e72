/** Writes `released/` from a built checkout of the release. See README.md. */
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'prettier';
import { openPlayer } from './play.js';
import { outcomeOf } from './playground.js';
import { fileOf } from './released.js';
import { samples } from './samples/index.js';
import { survey } from './survey.js';

/** Example → what is done to it before it is shared. */
const SHARED = {
  'sign-up': (site) => site.retype('/email', 'kim@example.com'),
  invoice: async ({ page }) => {
    await page.click('[aria-controls=options]');
    await page.click('#options label::-p-text(ields)');
    await page.select('#language', 'de');
    await page.select('#theme', 'dark');
  },
  'field-map': ({ page }) => page.click('#readonly'),
  'json-forms': (site) => site.retype('/name', 'Zoë 🙂'),
  'custom-widget': ({ page }) => page.click('[aria-label="2 of 5"]'),
};

async function recordSamples(root) {
  const { play, close } = await openPlayer(join(root, 'dist/schema-form.min.js'));
  const outcomes = {};
  for (const name of Object.keys(samples)) outcomes[name] = await play(name);
  await close();
  return outcomes;
}

async function recordLinks(root) {
  const { openSite } = await import(pathToFileURL(join(root, 'test/support/open-site.mjs')));
  const site = await openSite();
  await site.visit('index.html');
  const examples = await site.page.$$eval('#gallery a', (all) => all.map(({ hash }) => hash));
  const shared = {};
  for (const [name, prepare] of Object.entries(SHARED)) {
    await site.visit(`index.html#example=${name}`);
    await prepare(site);
    await site.page.click('#share');
    await site.page.waitForFunction(() => location.hash.startsWith('#state='));
    const hash = await site.page.evaluate(() => location.hash);
    shared[name] = { hash, outcome: await outcomeOf(site, hash) };
  }
  await site.close();
  return { examples, shared };
}

const root = resolve(process.argv[2]);
const recorders = { api: survey, samples: recordSamples, links: recordLinks };
for (const [name, record] of Object.entries(recorders)) {
  const text = JSON.stringify(await record(root));
  writeFileSync(fileOf(name), await format(text, { parser: 'json', printWidth: 100 }));
}
