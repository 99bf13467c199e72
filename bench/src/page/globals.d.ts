import type { Sample } from '../scenarios.js';

declare global {
  /**
   * Set by each adapter. Builds a form in `host`, settles once all of it is in the DOM, and hands
   * the whole value to `onChange` after each edit.
   */
  var mountForm: (
    host: HTMLElement,
    sample: Sample,
    onChange: (value: unknown) => void,
  ) => void | Promise<void>;

  var driver: typeof import('./driver.js');

  interface HTMLElementTagNameMap {
    'schema-form': HTMLElement & {
      compact: boolean;
      schema: unknown;
      value: unknown;
      updateComplete: Promise<void>;
    };
  }
}
