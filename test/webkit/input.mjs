/** Puppeteer's keyboard and mouse, as WebDriver actions. */

/** https://w3c.github.io/webdriver/#keyboard-actions */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

function keyAction(type, key) {
  const value = KEYS[key] ?? key;
  if ([...value].length > 1) throw new Error(`test/webkit/input.mjs has no key "${key}".`);
  return { type, value };
}

const stroke = (key) => [keyAction('keyDown', key), keyAction('keyUp', key)];

export function keyboard(send) {
  const perform = (actions) => send('actions', { actions: [{ type: 'key', id: 'keys', actions }] });
  return {
    down: (key) => perform([keyAction('keyDown', key)]),
    up: (key) => perform([keyAction('keyUp', key)]),
    press: (key) => perform(stroke(key)),
    type: (text) => perform([...text].flatMap(stroke)),
  };
}

export function mouse(send) {
  const held = new Set();
  const perform = (action) =>
    send('actions', { actions: [{ type: 'pointer', id: 'mouse', actions: [action] }] });
  const move = (x, y) => perform({ type: 'pointerMove', x, y, duration: 0 });
  const down = ({ button = 'left' }) => {
    held.add(button);
    return perform({ type: 'pointerDown', button: BUTTONS[button] });
  };
  const up = ({ button = 'left' }) => {
    held.delete(button);
    return perform({ type: 'pointerUp', button: BUTTONS[button] });
  };
  return {
    move,
    down,
    up,
    async click(x, y, options) {
      await move(x, y);
      await down(options);
      await up(options);
    },
    async reset() {
      for (const button of held) await up({ button });
      await move(0, 0);
    },
  };
}
