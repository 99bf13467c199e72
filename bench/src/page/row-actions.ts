import { rows } from '../scenarios.js';
import { host, inputsByValue } from './form.js';
import { nextFrame } from './frames.js';

export type RowAction = 'add' | 'move-down' | 'remove';

export interface RowActionCost {
  time: number;
  /** Controls whose value is in a different element after the action. */
  rebuilt: number;
}

export async function mountRows(count: number): Promise<void> {
  await mountForm(host, rows(count), () => {});
}

/** Acts on the middle row, and times it from the click to the first frame after the update. */
export async function actOnRow(action: RowAction): Promise<RowActionCost> {
  const element = host.querySelector('schema-form')!;
  const buttons = element.querySelectorAll<HTMLElement>(`button[data-action="${action}"]`);
  const button = buttons[Math.floor(buttons.length / 2)];
  if (!button) throw new Error(`no ${action} button`);
  button.focus();
  await nextFrame();
  await nextFrame();
  const valueBefore = JSON.stringify(element.value);
  const before = inputsByValue();

  const start = performance.now();
  button.click();
  await element.updateComplete;
  const time = (await nextFrame()) - start;

  if (JSON.stringify(element.value) === valueBefore) throw new Error(`${action} changed nothing`);
  const rebuilt = [...inputsByValue()].filter(([value, input]) => before.get(value) !== input);
  return { time, rebuilt: rebuilt.length };
}
