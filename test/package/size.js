/** `npm run size`: prints the size of the classic script, and fails if it is over budget. */
import { readFileSync } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';

const GZIP_BUDGET = 90_000;

const script = readFileSync(new URL('../../dist/schema-form.min.js', import.meta.url));
const gzip = gzipSync(script, { level: 9 }).length;
const brotli = brotliCompressSync(script).length;
const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

console.log(`schema-form.min.js: ${kB(script.length)}, ${kB(gzip)} gzip, ${kB(brotli)} Brotli`);
if (gzip > GZIP_BUDGET) {
  console.error(`That is ${gzip - GZIP_BUDGET} bytes over the gzip budget of ${kB(GZIP_BUDGET)}.`);
  process.exitCode = 1;
}
