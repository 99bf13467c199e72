/** Reports a fault in YAML text, by throwing. */
export type Fail = (cause: string, place?: { line: number; col: number }) => never;

interface Slot {
  read?: (text: string, fail: Fail) => unknown;
}

/** Filled by the `./yaml` entry. Global, since its script shares no module with the element's. */
export const yaml: Slot = ((globalThis as Record<symbol, Slot | undefined>)[
  Symbol.for('schema-form.yaml')
] ??= {});
