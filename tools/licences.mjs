/** The notices for the packages that esbuild has put in a bundle, from its metafile. */
import { existsSync, readFileSync } from 'node:fs';

const LIT = 'Lit, (c) 2017 Google LLC, BSD-3-Clause';
const CREDITS = {
  lit: LIT,
  'lit-html': LIT,
  'lit-element': LIT,
  '@lit/reactive-element': LIT,
  '@cfworker/json-schema': '@cfworker/json-schema, (c) 2020 Jeremy Danyow, MIT',
  jsep: 'jsep, (c) 2013 Stephen Oney, MIT',
  yaml: 'yaml, (c) Eemeli Aro, ISC',
};

function packagesIn({ outputs }) {
  const files = Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const names = files.flatMap((path) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  const unknown = names.find((name) => !CREDITS[name]);
  if (unknown) throw new Error(`${unknown} is bundled, but tools/licences.mjs does not credit it.`);
  return [...new Set(names)];
}

function licenceOf(name) {
  const file = `node_modules/${name}/LICENSE`;
  if (existsSync(file)) return readFileSync(file, 'utf8');
  if (name !== '@cfworker/json-schema') throw new Error(`${name} is bundled without a licence.`);
  // Its repository has the MIT licence, but its package leaves the file out.
  const mit = readFileSync('LICENSE', 'utf8');
  return mit.replace(/^Copyright.*/m, 'Copyright (c) 2020 Jeremy Danyow');
}

/** One line, for the top of the script. */
export const creditsOf = (metafile) =>
  [...new Set(packagesIn(metafile).map((name) => CREDITS[name]))].join('; ');

/** The full texts, for the file beside it. */
export const licencesOf = (metafile) =>
  packagesIn(metafile)
    .map((name) => `${name}\n\n${licenceOf(name).trim()}\n`)
    .join('\n---\n\n');
