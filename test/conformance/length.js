/** Measures how long the compact forms of real documents are. */
import { openPage } from '../support/open-page.mjs';
import { samplesIn } from './checker.js';

const SCREEN = { width: 900, height: 800 };

/** Each figure, the share of the documents that it covers, and its limit in screens. */
const TARGETS = [
  ['median', 0.5, 2],
  ['90th percentile', 0.9, 4],
  ['longest', 1, 10],
];

const PAGE = {
  body: `<!doctype html><html lang="en"><script src="/dist/schema-form.min.js"></script>
    <style>body { font: 16px system-ui, sans-serif } * { content-visibility: visible !important }</style>
    <body>`,
};

/** Runs in the page. Fields that are off screen are laid out too, so no height is an estimate. */
async function heightOf(text) {
  const element = Object.assign(document.createElement('schema-form'), JSON.parse(text));
  document.body.replaceChildren(element);
  await element.updateComplete;
  return element.offsetHeight;
}

export async function runLength(folder, filter) {
  const { page, errors, visit, close } = await openPage({ '/': PAGE });
  const lengths = [];
  try {
    await page.setViewport(SCREEN);
    await visit('/');
    for (const [file, { schema, valid = [] }] of samplesIn(folder, filter)) {
      for (const value of valid) {
        const height = await page.evaluate(
          heightOf,
          JSON.stringify({ compact: true, schema, value }),
        );
        lengths.push({ file, screens: height / SCREEN.height });
      }
    }
  } finally {
    await close();
  }
  if (!lengths.length) return { passed: 0, failures: [], lines: [] };

  lengths.sort((left, right) => left.screens - right.screens);
  const lines = [
    `Compact forms of ${lengths.length} documents, in screens of ${SCREEN.width} × ${SCREEN.height} px`,
  ];
  const failures = errors.map(String);
  let passed = 0;
  for (const [name, share, limit] of TARGETS) {
    const { file, screens } = lengths[Math.ceil(share * lengths.length) - 1];
    const figure = `${name}: ${screens.toFixed(1)} (${file}), of at most ${limit}`;
    lines.push(`  ${figure}`);
    // A few documents have no median to speak of.
    if (screens > limit && (!filter || share === 1)) failures.push(`length, ${figure}`);
    else passed++;
  }
  return { passed, failures, lines };
}
