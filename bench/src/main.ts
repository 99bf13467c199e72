import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launch, type Browser } from 'puppeteer-core';
import { chromiumOptions } from '../../test/support/find-browser.mjs';
import { buildPages, OUR_BUILDS } from './bundles.js';
import { isOurs, type LibraryName } from './libraries.js';
import { compare } from './measure/comparison.js';
import { measureGrowth } from './measure/growth.js';
import { runProbes } from './measure/probes.js';
import { describeError, logProgress } from './measure/progress.js';
import { readOptions, USAGE, type Options } from './options.js';
import { comparisonReport } from './report/comparison.js';
import { growthReport } from './report/growth.js';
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

function isAvailable(library: LibraryName): boolean {
  if (!isOurs(library) || existsSync(OUR_BUILDS[library])) return true;
  logProgress(`Skipping "${library}": ${fileURLToPath(OUR_BUILDS[library])} has not been built.`);
  return false;
}

async function printProfiles(browser: Browser, { libraries, workloads }: Options): Promise<void> {
  for (const workload of workloads) {
    for (const library of libraries) console.log(await profileReport(browser, library, workload));
  }
}

async function printResults(browser: Browser, options: Options): Promise<void> {
  const { libraries, rounds } = options;
  const withOurs = libraries.includes('ours');
  const all = await compare(browser, options);
  const probes = await runProbes(browser, withOurs ? options.probes : [], rounds);
  const growth = withOurs && options.node ? await measureGrowth() : [];
  const reports = [
    setupReport(libraries, await browser.version(), rounds),
    comparisonReport(all),
    withOurs && probesReport(all, probes),
    growth.length && growthReport(growth),
    withOurs && targetsReport({ all, probes, growth, libraries }),
  ];
  console.log(reports.filter(Boolean).join('\n'));
  const series = all.flatMap((contest) => contest.series);
  if (series.some(({ library, failure }) => isOurs(library) && failure)) process.exitCode = 1;
}

const options = optionsOrExit();
const libraries = options.libraries.filter(isAvailable);
if (libraries.length === 0) process.exit(1);
await buildPages(libraries);
const browser = await launch({ ...(await chromiumOptions()), defaultViewport: VIEWPORT });
try {
  await (options.profile ? printProfiles : printResults)(browser, { ...options, libraries });
} finally {
  await browser.close();
}
