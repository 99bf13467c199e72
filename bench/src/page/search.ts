import { flat } from '../scenarios.js';
import { host } from './form.js';
import { nextFrame } from './frames.js';

const QUERY = 'field 7531';

/** Searches a compact form of 10,000 unset fields. Returns the time from each key to its frame. */
export async function timeSearch(): Promise<number[]> {
  const element = document.createElement('schema-form');
  const schema = { ...flat(10_000).schema, required: [] };
  host.append(Object.assign(element, { compact: true, schema }));
  await element.updateComplete;
  const box = element.querySelector<HTMLInputElement>('input[data-action="search"]');
  if (!box) throw new Error('the form has no search box');
  box.focus();
  const times: number[] = [];
  for (const key of QUERY) {
    await nextFrame();
    const start = performance.now();
    box.value += key;
    box.dispatchEvent(new InputEvent('input', { bubbles: true }));
    await element.updateComplete;
    times.push((await nextFrame()) - start);
  }
  if (!element.textContent.includes('Field 7531')) throw new Error('the search found nothing');
  return times;
}
