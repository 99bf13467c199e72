import { existsSync } from 'node:fs';
import { launch, type Browser } from 'puppeteer-core';
import { chromiumOptions } from '../../test/support/find-browser.mjs';
import { buildPages, OUR_BUNDLE } from './bundles.js';
import type { LibraryName } from './libraries.js';
import { compare } from './measure/comparison.js';
import { runProbes } from './measure/probes.js';
import { describeError, logProgress } from './measure/progress.js';
import { readOptions, USAGE, type Options } from './options.js';
import { comparisonReport } from './report/comparison.js';
import { probesReport } from './report/probes.js';
import { profileReport } from './report/profile.js';
import { setupReport } from './report/setup.js';
import { targetsReport } from './report/targets.js';

const VIEWPORT = { width: 1280, height: 800 };

function optionsOrExit(): Options {
  try {
    return readOptions();
  } catch (error) {
    console.error(`${describeError(error)}\n\n${USAGE}`);
    process.exit(2);
  }
}

function available(libraries: LibraryName[]): LibraryName[] {
  if (!libraries.includes('ours') || existsSync(OUR_BUNDLE)) return libraries;
  logProgress('Skipping <schema-form>: dist/schema-form.min.js has not been built.');
  return libraries.filter((library) => library !== 'ours');
}

async function printProfiles(browser: Browser, { libraries, scenarios }: Options): Promise<void> {
  for (const scenario of scenarios) {
    for (const library of libraries) console.log(await profileReport(browser, library, scenario));
  }
}

async function printResults(browser: Browser, options: Options): Promise<void> {
  const { libraries, scenarios, rounds } = options;
  const withOurs = libraries.includes('ours');
  const all = await compare(browser, libraries, scenarios, rounds);
  const probes = await runProbes(browser, withOurs ? options.probes : [], rounds);
  console.log(setupReport(libraries, await browser.version(), rounds));
  if (all.length > 0) console.log(comparisonReport(all));
  if (withOurs) console.log(`${probesReport(all, probes)}\n${targetsReport(all, probes)}`);
  if (all.some(({ library, failure }) => library === 'ours' && failure)) process.exitCode = 1;
}

const options = optionsOrExit();
const libraries = available(options.libraries);
if (libraries.length === 0) process.exit(1);
await buildPages(libraries);
const browser = await launch({ ...(await chromiumOptions()), defaultViewport: VIEWPORT });
try {
  await (options.profile ? printProfiles : printResults)(browser, { ...options, libraries });
} finally {
  await browser.close();
}
