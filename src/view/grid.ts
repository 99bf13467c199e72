/** The twelve columns that `ui:span` and `ui:offset` count, at each of three widths. */
import type { Hints } from '../hints/hints.js';
import type { Field } from '../model/tree/field.js';

const COLUMNS = 12;
const SIZES = ['s', 'm', 'l'];

/** Each size inherits from the one below it, and a plain number starts at the middle one. */
function bySize(given: Hints['span'], unset: number, most: number): number[] {
  const { s = unset, m = s, l = m } = (typeof given === 'number' ? { m: given } : given) || {};
  return [s, m ?? s, l ?? m ?? s].map((columns) => Math.min(Number(columns) || unset, most));
}

const spansOf = ({ span }: Hints): number[] => bySize(span, COLUMNS, COLUMNS);
const offsetsOf = ({ offset }: Hints): number[] => bySize(offset, 0, COLUMNS - 1);

/** One by one, since a CSP blocks `style` text. */
function setSizes({ style }: HTMLElement, prefix: string, columns: number[]): void {
  SIZES.forEach((size, at) => style.setProperty(prefix + size, String(columns[at])));
}

export function setSpan(element: HTMLElement, hints: Hints): void {
  element.toggleAttribute('data-span', !!hints.span);
  setSizes(element, '--sf-span-', spansOf(hints));
}

export function setOffset(element: HTMLElement, hints: Hints): void {
  if (element.toggleAttribute('data-offset', !!hints.offset)) {
    setSizes(element, '--_offset-', offsetsOf(hints));
  }
}

/** The fields that start a line at every width, so that the grid can be split before them. */
export function lineStarts(fields: readonly Field[]): Set<Field> {
  const starts = new Set<Field>();
  let used = SIZES.map(() => COLUMNS);
  for (const field of fields) {
    const offsets = offsetsOf(field.hints);
    const widths = spansOf(field.hints).map((span, at) => span + offsets[at]!);
    const wraps = widths.map((width, at) => used[at]! + width > COLUMNS);
    if (wraps.every(Boolean)) starts.add(field);
    used = widths.map((width, at) => (wraps[at] ? width : used[at]! + width));
    if (field.hints.classNames?.split(' ').includes('next-row')) used.fill(COLUMNS);
  }
  return starts;
}
