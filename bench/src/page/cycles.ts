import { flat } from '../scenarios.js';
import { host } from './form.js';
import { nextFrame } from './frames.js';

export type Cycle = keyof typeof CYCLES;

const FIELD_COUNT = 20;

let firstField = 0;

async function remount(): Promise<void> {
  host.replaceChildren();
  await mountForm(host, flat(FIELD_COUNT), () => {});
}

/** Half of the fields survive each swap; the other half have never been seen before. */
async function swap(): Promise<void> {
  const element = host.querySelector('schema-form');
  if (!element) return remount();
  firstField += FIELD_COUNT / 2;
  Object.assign(element, flat(FIELD_COUNT, firstField));
  await element.updateComplete;
}

const CYCLES = { remount, swap };

export async function repeat(cycle: Cycle, count: number): Promise<void> {
  for (let done = 0; done < count; done++) {
    await CYCLES[cycle]();
    await nextFrame();
  }
}
