import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { chromiumOptions, firefoxOptions } from './test/support/find-browser.mjs';

const launchOptions =
  process.env.BROWSER === 'firefox' ? firefoxOptions() : await chromiumOptions();

export default {
  files: 'test/browser/**/*.test.js',
  nodeResolve: { exportConditions: ['browser'] },
  // Key presses go to the page that has focus, so only one page can be open at a time.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
  ],
};
