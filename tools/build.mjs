/** `npm run build`. With `--if-stale`, it leaves alone a `dist` that today's source has made. */
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STEPS = ['tsc --noCheck', 'node esbuild.config.mjs', 'cem analyze'];
const INPUTS = [
  'src',
  'tools',
  'LICENSE',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'esbuild.config.mjs',
  'custom-elements-manifest.config.mjs',
];
const STAMP = join('dist', '.fingerprint');

function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** By content, since a checkout or a copy changes times and keeps contents, or the reverse. */
function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesIn)) {
    if (file !== STAMP) hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

// The inputs are read first, so that an edit made during the build leaves it stale.
const inputs = fingerprint(INPUTS);
const stamp = () => `${inputs} ${fingerprint(['dist'])}`;
const isCurrent = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp();

if (!process.argv.includes('--if-stale') || !isCurrent()) {
  rmSync('dist', { recursive: true, force: true });
  try {
    for (const step of STEPS) execSync(step, { stdio: 'inherit' });
    writeFileSync(STAMP, stamp());
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
