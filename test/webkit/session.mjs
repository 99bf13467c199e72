/** Starts WebKitGTK on a display of its own, and speaks WebDriver to it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { webkitPrograms } from '../support/find-browser.mjs';
import { freePort } from '../support/free-port.mjs';
import { waitUntil } from './wait.mjs';

const WITHOUT_A_DESKTOP = {
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  LIBGL_ALWAYS_SOFTWARE: '1',
  NO_AT_BRIDGE: '1',
  GDK_BACKEND: 'x11',
  GSETTINGS_BACKEND: 'memory',
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  XDG_CONFIG_HOME: fileURLToPath(new URL('.', import.meta.url)),
};
const START_TIMEOUT = 60_000;

/** Starts a program in a process group of its own. `end` stops it and all that it started. */
function start(program, args, options) {
  const child = spawn(program, args, { stdio: 'ignore', detached: true, ...options });
  const end = () => {
    process.off('exit', end);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
  };
  process.on('exit', end);
  return { child, end };
}

/** With `-displayfd`, the X server picks a free display, and writes its number when it is ready. */
async function startDisplay(program) {
  const args = ['-displayfd', '1', '-screen', '0', '1920x1400x24', '-nolisten', 'tcp'];
  const { child, end } = start(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const signal = AbortSignal.timeout(START_TIMEOUT);
  const [number] = await once(child.stdout, 'data', { signal });
  return { name: `:${parseInt(number)}`, end };
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

async function startDriver(program, display) {
  const port = await freePort();
  const env = { ...process.env, ...WITHOUT_A_DESKTOP, DISPLAY: display };
  const { end } = start(program, ['--host=127.0.0.1', `--port=${port}`], { env });
  const origin = `http://127.0.0.1:${port}`;
  const answers = () => request('GET', `${origin}/status`).catch(() => false);
  await waitUntil(answers, START_TIMEOUT, `${program} did not start.`);
  return { origin, end };
}

/** `send(command, body)` posts to the session, or gets from it if there is no body. */
export async function openSession() {
  const programs = webkitPrograms();
  const display = await startDisplay(programs.display);
  const driver = await startDriver(programs.driver, display.name);
  const alwaysMatch = {
    'webkitgtk:browserOptions': { binary: programs.browser, args: ['--automation'] },
  };
  const { sessionId } = await request('POST', `${driver.origin}/session`, {
    capabilities: { alwaysMatch },
  });
  const url = `${driver.origin}/session/${sessionId}`;
  return {
    send: (command, body) => request(body ? 'POST' : 'GET', `${url}/${command}`, body),
    close() {
      driver.end();
      display.end();
    },
  };
}
