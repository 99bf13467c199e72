import { css } from '../view/css.js';

/** How fields follow each other: stacks, the grid, tabs and steps. */
export const flow = css`
  :where(schema-form) .sf-hidden {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    padding: 0;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  :where(schema-form:not([hidden])),
  :where(sf-field:not([hidden])) {
    display: block;
  }
  :where(schema-form:not([unstyled]) > .sf-root, .sf-root[data-classes]) {
    --_gap: var(--sf-gap, 1.125em);

    &,
    .sf-stack,
    .sf-panel,
    .sf-fields,
    .sf-group,
    & > sf-field {
      display: flex;
      flex-direction: column;
      gap: var(--_gap);
      min-inline-size: 0;
    }
    [hidden][hidden],
    .sf-fields:empty {
      display: none;
    }
    .sf-field {
      position: relative;
      min-inline-size: 0;
    }
    .sf-run > sf-field + sf-field {
      margin-block-start: var(--_gap);
    }
    [data-long] > div {
      content-visibility: auto;
      contain-intrinsic-block-size: auto 1900px;
      overflow-clip-margin: 6px;
    }
    [data-long] > div:focus-within {
      content-visibility: visible;
    }
    [data-grid] {
      container-type: inline-size;
    }
    [data-grid] > div {
      display: grid;
      grid-template-columns: repeat(12, minmax(0, 1fr));
      gap: var(--_gap) min(var(--_gap), 3%);
    }
    [data-grid] > .sf-run > sf-field {
      grid-column-end: span 12;
      margin: 0;
    }
    [data-grid] > .sf-run > [data-span] {
      grid-column-end: span var(--sf-span-s);
      @container (width >= 26em) {
        grid-column-end: span var(--sf-span-m);
      }
      @container (width >= 52em) {
        grid-column-end: span var(--sf-span-l);
      }
    }
    [data-grid] > div > .next-row + sf-field {
      grid-column-start: 1;
    }
    .sf-columns,
    .sf-place,
    .sf-choice,
    .sf-footer,
    .sf-tabs {
      display: flex;
      flex-wrap: wrap;
      gap: 0.375em;
    }
    .sf-columns {
      gap: var(--_gap);
    }
    .sf-columns > * {
      flex: 1 1 9em;
      min-inline-size: 0;
    }
    .sf-footer {
      align-items: center;
    }
    .sf-set {
      min-inline-size: 0;
      margin: 0;
      padding: 0;
      border: 0;
    }
    /* A legend that floats is laid out as an ordinary child, and not on the border. */
    legend:where(:not(.sf-hidden)) {
      float: inline-start;
      inline-size: 100%;
      padding: 0;
    }
    .sf-set > legend + * {
      clear: both;
    }
    .sf-steps {
      display: flex;
      gap: 0.5em;
      margin: 0;
      padding: 0;
    }
    .sf-steps li {
      display: flex;
      flex: 1;
      align-items: center;
      min-inline-size: 0;
      padding-block-start: 0.5em;
      border-block-start: 4px solid color-mix(in srgb, currentColor 20%, transparent);
      white-space: nowrap;
    }
    .sf-steps [id] {
      overflow: hidden;
      text-overflow: ellipsis;
    }
    .sf-steps [aria-current] {
      min-inline-size: min(40%, 7em);
    }
    .sf-steps :is([aria-current], [data-done]) {
      border-color: var(--_accent, currentColor);
    }
    .sf-panel:focus {
      outline: 0;
    }
  }
`;
