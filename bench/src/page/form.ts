import { SCENARIOS, textsIn, type Sample, type ScenarioName } from '../scenarios.js';
import { firstFrameWith, nextFrame } from './frames.js';

export interface MountTimes {
  mount: number;
  firstScreen: number;
  /** From the start of the navigation to the end of the mount. */
  usable: number;
}

export const host = document.querySelector('main')!;

let reported: unknown;

function valueAt(root: unknown, path: string[]): unknown {
  return path.reduce((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], root);
}

/** Samples repeat no value, so a value identifies its control in any library's markup. */
export function inputsByValue(): Map<string, HTMLInputElement> {
  const inputs = host.querySelectorAll<HTMLInputElement>('input:not([type=hidden])');
  return new Map([...inputs].filter(({ value }) => value).map((input) => [input.value, input]));
}

/** How many of a document's strings and numbers some control holds, as its value or its text. */
export function countShown(json: string): number {
  const controls = host.querySelectorAll<HTMLInputElement | HTMLOptionElement>(
    'input, textarea, option:checked',
  );
  const held = new Set([...controls].flatMap((control) => [control.value, control.textContent]));
  return textsIn(JSON.parse(json)).filter((text) => held.has(text)).length;
}

async function timeMount(sample: Sample): Promise<MountTimes> {
  const firstScreen = firstFrameWith(() => host.querySelector('input, select, textarea') !== null);
  let firstScreenAt = NaN;
  void firstScreen.then((time) => {
    firstScreenAt = time;
    performance.mark('first-screen');
  });
  const start = performance.now();
  await mountForm(host, sample, (value) => (reported = value));
  const end = await nextFrame();
  return { mount: end - start, firstScreen: firstScreenAt - start, usable: end };
}

async function mountSample(sample: Sample): Promise<MountTimes> {
  // Leaves the debugger's own task, which is not counted as the page's work.
  await new Promise((resolve) => setTimeout(resolve));
  return timeMount(sample);
}

export const mount = (name: ScenarioName): Promise<MountTimes> =>
  mountSample(SCENARIOS[name].sample());
export const mountJson = (json: string): Promise<MountTimes> =>
  mountSample(JSON.parse(json) as Sample);

const embedded = document.getElementById('sample')?.textContent;

/** On a cold page, which mounts its sample as soon as its scripts have run. */
export const coldStart = embedded ? timeMount(JSON.parse(embedded) as Sample) : undefined;

/** Puts the caret at the end of the scenario's target, and returns the text already there. */
export async function focusTarget(name: ScenarioName): Promise<string> {
  const { sample, target, fieldCount } = SCENARIOS[name];
  const text = String(valueAt(sample().value, target));
  const inputs = inputsByValue();
  const input = inputs.get(text);
  if (!input || inputs.size < fieldCount) {
    throw new Error(`drew ${inputs.size} of ${fieldCount} fields`);
  }
  input.scrollIntoView({ block: 'center' });
  input.focus();
  input.setSelectionRange(text.length, text.length);
  await nextFrame();
  return text;
}

/** The target's text in the value that the change listener last received. */
export function reportedText(name: ScenarioName): unknown {
  return valueAt(reported, SCENARIOS[name].target);
}
