import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { failuresAndCount } from './test/support/browser-reporter.mjs';
import { chromiumOptions, firefoxOptions } from './test/support/find-browser.mjs';
import { freePort } from './test/support/free-port.mjs';
import { WebKitLauncher } from './test/webkit/launcher.mjs';

const LAUNCHERS = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions() }),
  firefox: () => chromeLauncher({ launchOptions: firefoxOptions() }),
  webkit: () => new WebKitLauncher(),
};

// Desktops set BROWSER for their own ends, so any other value means the default.
const launcher = LAUNCHERS[process.env.BROWSER] ?? LAUNCHERS.chromium;

export default {
  files: ['test/browser/**/*.test.js', 'test/webkit/*.test.js'],
  nodeResolve: { exportConditions: ['browser'] },
  // Key presses go to the page that has focus, so only one page can be open at a time.
  concurrency: 1,
  browsers: [await launcher()],
  port: await freePort(),
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  reporters: [failuresAndCount()],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
  ],
};
