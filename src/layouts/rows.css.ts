import { css } from '../view/css.js';

/** The rows of lists, maps and tables. */
export const rows = css`
  :where(schema-form:not([unstyled]) > .sf-root, .sf-root[data-classes]) {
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
    .sf-scroll {
      container-type: inline-size;
    }
    /* Scrolling clips the list of a combobox, so only a table with many columns gets it. */
    .sf-scroll[data-wide] {
      position: relative;
      overflow-x: auto;
    }
    [data-wide] td > sf-field {
      min-inline-size: 5em;
    }
    .sf-table {
      inline-size: 100%;
    }
    .sf-table td {
      vertical-align: top;
    }
    @container (width >= 34em) {
      td > sf-field > :is(.sf-label, .sf-description),
      td > sf-field > * > .sf-label {
        position: absolute;
        inline-size: 1px;
        block-size: 1px;
        overflow: hidden;
        clip-path: inset(50%);
      }
      .sf-table td:last-child {
        inline-size: 0;
      }
    }
    @container (width < 34em) {
      .sf-table thead {
        display: none;
      }
      .sf-table,
      .sf-table tbody,
      .sf-table tr,
      .sf-table td {
        display: block;
      }
      .sf-table .sf-actions {
        justify-content: end;
      }
    }
  }
`;
