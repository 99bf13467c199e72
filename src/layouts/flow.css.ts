import { css, structure } from '../view/css.js';

const basics = css`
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
`;

/** How fields follow each other: stacks and the grid. */
export const flow =
  basics +
  structure(css`
    --_gap: var(--sf-gap, 1.125em);

    /* Whatever width a layout would like, the form can still shrink to any box. */
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--_gap);

    .sf-stack,
    .sf-panel,
    .sf-fields,
    & > sf-field {
      display: flex;
      flex-direction: column;
      gap: var(--_gap);
      min-inline-size: 0;
    }
    /* Not a flex box, in which WebKit would ignore that the legend floats. */
    .sf-group {
      --_step: var(--_gap);
      display: block;
      min-inline-size: 0;
    }
    .sf-group > :not(legend) + * {
      margin-block-start: var(--_step);
    }
    .sf-group > .sf-legend {
      margin-block-end: var(--_step);
    }
    [hidden][hidden],
    .sf-field:empty,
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
    /* A container takes no width from its content, so a shrink-to-fit box needs to be given one. */
    [data-grid] {
      container-type: inline-size;
      contain-intrinsic-inline-size: 36em;
    }
    /*
     * Chromium 143 puts off styling a container's content, and loses that content if a fieldset
     * around it gains a child meanwhile. It does not put off one that has this rule, which
     * draws nothing. Chromium 156 does not need it.
     */
    :is([data-grid], .sf-scroll, .sf-compact, .sf-page):is(fieldset *)::scroll-button(*) {
      content: none;
    }
    [data-grid] > div {
      display: grid;
      grid-template-columns: repeat(12, minmax(0, 1fr));
      gap: var(--_gap) min(var(--_gap), 3cqi);
    }
    /* The classes of a page's own grid, such as "col s6", would size the field once more. */
    [data-grid] > .sf-run > sf-field {
      --_span: 12;
      --_offset: 0;
      --_columns: min(var(--_span) + var(--_offset), 12);
      --_indent: calc((100% + min(var(--_gap), 3cqi)) * var(--_offset) / var(--_columns));
      grid-column-end: span var(--_columns);
      box-sizing: border-box;
      min-inline-size: 100%;
      max-inline-size: 100%;
      margin: 0;
      /* WebKit cannot revert to a layer's logical shorthand that holds a var(). */
      padding-inline-start: var(--_indent);
      padding-inline-end: 0;
    }
    [data-grid] > .sf-run > [data-span] {
      --_span: var(--sf-span-s);
      @container (width >= 26em) {
        --_span: var(--sf-span-m);
      }
      @container (width >= 52em) {
        --_span: var(--sf-span-l);
      }
    }
    [data-grid] > .sf-run > [data-offset] {
      --_offset: var(--_offset-s);
      @container (width >= 26em) {
        --_offset: var(--_offset-m);
      }
      @container (width >= 52em) {
        --_offset: var(--_offset-l);
      }
    }
    [data-grid] > div > .next-row + sf-field {
      grid-column-start: 1;
    }
    .sf-place,
    .sf-choice,
    .sf-footer {
      display: flex;
      flex-wrap: wrap;
      gap: 0.375em;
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
    :is(.sf-set, .sf-group) > legend ~ * {
      clear: both;
    }
    .sf-panel:focus {
      outline: 0;
    }
  `);
