/** `npm run size`: prints what a page loads first, and fails if that is over budget. */
import { readdirSync, readFileSync } from 'node:fs';
import { brotliCompressSync, gzipSync } from 'node:zlib';

const dist = new URL('../../dist/', import.meta.url);
const lazyStart = readdirSync(new URL('lazy', dist))
  .filter((name) => name.startsWith('schema-form'))
  .map((name) => `lazy/${name}`);

/** Each has its files, and its budget in bytes after gzip. */
const LOADS = {
  'schema-form.min.js': [['schema-form.min.js'], 140_000],
  'The first load of ./lazy': [lazyStart, 100_000],
};

const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

for (const [name, [files, budget]] of Object.entries(LOADS)) {
  const contents = files.map((file) => readFileSync(new URL(file, dist)));
  const size = (compress) => contents.reduce((sum, each) => sum + compress(each).length, 0);
  const gzip = size((each) => gzipSync(each, { level: 9 }));
  console.log(
    `${name}: ${kB(size((each) => each))}, ${kB(gzip)} gzip, ${kB(size(brotliCompressSync))} Brotli`,
  );
  if (gzip > budget) {
    console.error(`That is ${gzip - budget} bytes over the gzip budget of ${kB(budget)}.`);
    process.exitCode = 1;
  }
}
