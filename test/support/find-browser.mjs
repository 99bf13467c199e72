import { existsSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const CHROMIUM_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const WEBKIT_FOLDERS = ['webkit2gtk-4.1', 'webkitgtk-6.0', 'webkit2gtk-4.0'];
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Unpacks the Chromium that ships in an npm package, with the libraries that a bare Linux lacks. */
async function packagedChromium() {
  if (process.platform !== 'linux') throw new Error('No Chrome found. Set CHROME_PATH.');
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: chromium } = await import(entry);
  // The package unpacks these libraries only on AWS Lambda, and does not export the means.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const libraries = [join(tmpdir(), 'al2023', 'lib'), process.env.LD_LIBRARY_PATH];
  return {
    executablePath: await chromium.executablePath(),
    headless: 'shell',
    env: {
      ...process.env,
      LD_LIBRARY_PATH: libraries.filter(Boolean).join(delimiter),
      FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
    },
  };
}

/** Puppeteer launch options. `CHROME_PATH=packaged` forces the fallback browser. */
export async function chromiumOptions() {
  const args = [...QUIET_FLAGS, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  const executablePath =
    process.env.CHROME_PATH || onPath(CHROMIUM_NAMES) || CHROMIUM_PLACES.find(existsSync);
  if (executablePath && executablePath !== 'packaged') return { executablePath, args };
  return { ...(await packagedChromium()), args };
}

export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH || onPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('No Firefox found. Set FIREFOX_PATH.');
  return { browser: 'firefox', executablePath, args: [] };
}

/** The programs of Debian's and Ubuntu's WebKitGTK. */
export function webkitPrograms() {
  const [driver, display] = [onPath(['WebKitWebDriver']), onPath(['Xvfb'])];
  if (!driver || !display) {
    throw new Error('No WebKit found. Install webkit2gtk-driver, xvfb, xauth and dbus-x11.');
  }
  const browser = readdirSync('/usr/lib')
    .flatMap((folder) =>
      WEBKIT_FOLDERS.map((name) => join('/usr/lib', folder, name, 'MiniBrowser')),
    )
    .find(existsSync);
  return { driver, display, browser };
}
