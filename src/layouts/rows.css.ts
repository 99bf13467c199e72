import { css, structure } from '../view/css.js';

/** The rows of lists and maps. */
export const rows = structure(css`
  sf-field.sf-row {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.25em 0.375em;
  }
  .sf-run > sf-field + .sf-row {
    margin-block-start: 0.625em;
  }
  .sf-main {
    flex: 3 1 9em;
    min-inline-size: 0;
  }
  .sf-main:has(> .sf-choice) {
    flex-basis: 15em;
  }
  .sf-row > .sf-key {
    flex: 1 1 8em;
    inline-size: 8em;
  }
  .sf-wide {
    flex-basis: 100%;
    order: 1;
  }
  .sf-actions {
    display: flex;
    align-items: center;
    margin-inline-start: auto;
    min-block-size: var(--_height, 2.5em);
  }
  sf-field > .sf-actions:first-child {
    position: absolute;
    inset-block-start: 0.375em;
    inset-inline-end: var(--_inset, 0.375em);
    z-index: 1;
    min-block-size: 2.5em;
  }
  .sf-handle {
    display: grid;
    place-items: center;
    inline-size: 1.25em;
    align-self: stretch;
    cursor: grab;
    touch-action: none;
  }
  [data-dragged] {
    opacity: 0.5;
  }
  [data-drop] {
    box-shadow: 0 3px var(--_accent, Highlight);
  }
  [data-drop='before'] {
    box-shadow: 0 -3px var(--_accent, Highlight);
  }
`);
