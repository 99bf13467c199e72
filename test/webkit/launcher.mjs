import { keyboard, mouse } from './input.mjs';
import { openSession } from './session.mjs';
import { waitUntil } from './wait.mjs';

/** The size that Puppeteer gives a new page. */
const VIEWPORT = { width: 800, height: 600 };
const RESIZE_TIMEOUT = 10_000;

/** The part of Puppeteer's page that the commands of Web Test Runner use. */
function pageOf({ send }) {
  const run = (script) => send('execute/sync', { script, args: [] });
  return {
    keyboard: keyboard(send),
    mouse: mouse(send),
    goto: (url) => send('url', { url }),
    url: () => send('url'),
    async setViewport({ width, height }) {
      const missing = () => run(`return [${width} - innerWidth, ${height} - innerHeight]`);
      const [wider, taller] = await missing();
      if (!wider && !taller) return;
      const outer = await send('window/rect');
      await send('window/rect', { width: outer.width + wider, height: outer.height + taller });
      // The driver answers once the window has its size. The page learns of it a moment later.
      const fits = async () => !(await missing()).some(Boolean);
      await waitUntil(fits, RESIZE_TIMEOUT, `WebKit's page is not ${width} by ${height}.`);
    },
    emulateMediaFeatures() {
      throw new Error('WebKit cannot emulate media. Skip this test there.');
    },
  };
}

/** Runs the files of Web Test Runner in WebKitGTK, one after another in one window. */
export class WebKitLauncher {
  name = 'WebKit';
  /** The plugins for keys, mouse and viewport choose by this how to call `getPage()`. */
  type = 'puppeteer';
  concurrency = 1;
  #session;
  #page;
  #active;

  async startSession(id, url) {
    this.#session ??= await openSession();
    this.#page ??= pageOf(this.#session);
    this.#active = id;
    await this.#page.setViewport(VIEWPORT);
    await this.#page.goto(url);
  }

  async stopSession() {
    this.#active = undefined;
    await this.#page.goto('about:blank');
    return {};
  }

  startDebugSession() {
    throw new Error('WebKit runs on a hidden display, so it has no debug session.');
  }

  isActive(id) {
    return this.#active === id;
  }

  getBrowserUrl() {
    return this.#page.url();
  }

  getPage() {
    return this.#page;
  }

  async stop() {
    this.#session?.close();
  }
}
