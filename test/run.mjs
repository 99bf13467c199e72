/**
 * `npm test`: runs the suites, and prints their failures and one count. With `--all`, it also runs
 * the slow suites, the other browsers and the static checks, and says how long each took.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { parseArgs, stripVTControlCharacters } from 'node:util';

const { values: options } = parseArgs({
  options: { all: { type: 'boolean' }, samples: { type: 'string' } },
});

/** Scripts of package.json, the longest first. */
const QUICK = ['browser', 'hosts', 'pages', 'core', 'dist', 'compat'].map((name) => ({
  script: `test:${name}`,
}));
const SLOW = [
  { script: 'test:browser', browser: 'webkit' },
  { script: 'test:browser', browser: 'firefox' },
  { script: 'test:slow' },
  { script: 'test:hosts', browser: 'firefox' },
];
const STATIC = ['lint', 'typecheck', 'size'].map((script) => ({ script }));
const CONFORMANCE = existsSync(options.samples ?? '')
  ? [{ script: 'conformance', args: [options.samples] }]
  : [];

/** Each suite keeps a browser and Node busy, so more at once would only slow them all. */
const AT_ONCE = 2;
const COUNT = /^(\d+) passed, (\d+) failed\n/m;

async function run({ script, browser = process.env.BROWSER, args = [] }) {
  const env = { ...process.env, ...(browser && { BROWSER: browser }) };
  const command = [process.env.npm_execpath, 'run', '--silent', script, '--', ...args];
  const child = spawn(process.execPath, command, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  const [status, signal] = await once(child, 'close');
  output = stripVTControlCharacters(output);
  if (!COUNT.test(output) && status !== 0)
    output += `\nIt ended with ${signal ?? `status ${status}`}.`;
  // A script that prints no count is one check, and one that fails counts whatever it printed.
  const [, passed = status === 0 ? 1 : 0, failed = 0] = COUNT.exec(output) ?? [];
  return {
    passed: Number(passed),
    failed: Math.max(Number(failed), status === 0 ? 0 : 1),
    output: output.replace(COUNT, '').trim(),
  };
}

const total = { passed: 0, failed: 0 };

async function work(queue) {
  for (const suite of queue) {
    const start = Date.now();
    const { passed, failed, output } = await run(suite);
    total.passed += passed;
    total.failed += failed;
    const name = `${suite.browser ? `BROWSER=${suite.browser} ` : ''}npm run ${suite.script}`;
    const seconds = Math.round((Date.now() - start) / 1000);
    if (failed) console.log(`== ${name} failed after ${seconds} s\n\n${output}\n`);
    else if (options.all) console.log(`== ${name}: ok in ${seconds} s`);
  }
}

const queue = (options.all ? [...CONFORMANCE, ...SLOW, ...QUICK, ...STATIC] : QUICK).values();
await Promise.all(Array.from({ length: AT_ONCE }, () => work(queue)));

console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
