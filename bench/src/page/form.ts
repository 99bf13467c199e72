import { SCENARIOS, type ScenarioName } from '../scenarios.js';
import { firstFrameWith, nextFrame } from './frames.js';

export interface MountTimes {
  mount: number;
  firstScreen: number;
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

export async function mount(name: ScenarioName): Promise<MountTimes> {
  const sample = SCENARIOS[name].sample();
  // Leaves the debugger's own task, which is not counted as the page's work.
  await new Promise((resolve) => setTimeout(resolve));
  const firstScreen = firstFrameWith(() => host.querySelector('input') !== null);
  void firstScreen.then(() => performance.mark('first-screen'));
  const start = performance.now();
  await mountForm(host, sample, (value) => (reported = value));
  const end = await nextFrame();
  return { mount: end - start, firstScreen: (await firstScreen) - start };
}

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
