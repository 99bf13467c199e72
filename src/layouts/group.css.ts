import { css, look } from '../view/css.js';

/** Groups and sections. */
export const groups = look(css`
  .sf-group,
  .sf-section {
    margin: 0;
    padding: 0.9em min(1em, 4%) 1em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
  }
  .sf-group {
    --_step: calc(var(--_gap) * 0.75);
  }
  /* Boxes within boxes would eat the width, so these keep only a line at their side. */
  .sf-deep {
    padding-block: 0.25em;
    padding-inline: min(0.875em, 3.5%) 0;
    border-width: 0;
    border-inline-start-width: 2px;
    border-radius: 0;
    --_inset: 0;
  }
  .sf-actions:first-child + * > .sf-deep {
    padding-block-start: 0.9em;
  }
  .sf-key ~ * > .sf-deep {
    margin: 0.25em 0 0.5em;
  }
  .sf-key {
    font-weight: var(--_weight);
  }
  .sf-plain {
    padding: 0;
    border: 0;
  }
  .sf-legend {
    box-sizing: border-box;
    margin: 0;
    font-size: 1em;
    font-weight: 650;
  }
  .sf-actions:first-child + * > * > :is(.sf-legend, summary) {
    padding-inline-end: 8.5em;
  }
  & > sf-field > .sf-group > .sf-legend,
  .sf-page > .sf-group > .sf-legend {
    font-size: 1.3em;
    line-height: 1.25;
  }
  .sf-group > legend + .sf-description,
  .sf-group > .sf-clamp > :first-child,
  .sf-panel > .sf-description,
  .sf-group > .sf-errors .sf-error {
    margin: 0;
  }
  .sf-group > .sf-legend:has(+ .sf-description, + .sf-clamp) {
    margin-block-end: 0.125em;
  }
  .sf-section > .sf-group {
    margin-block-start: 0.6em;
  }
  .sf-section:not(.sf-deep) {
    padding-block-start: 0.7em;
  }
  .sf-section:not([open], .sf-deep) {
    padding-block-end: 0.7em;
  }
  summary {
    display: block;
    min-block-size: 24px;
    border-radius: var(--_radius);
    cursor: pointer;
    &::before {
      content: '';
      display: inline-block;
      flex: none;
      inline-size: 16px;
      block-size: 16px;
      margin-inline-end: 0.25em;
      vertical-align: -0.15em;
      background: var(--_muted);
      forced-color-adjust: none;
      print-color-adjust: exact;
      clip-path: path('M11 8l-4.5 4.5-1-1L9 8 5.5 4.5l1-1z');
    }
    &:where(:dir(rtl))::before {
      rotate: 180deg;
    }
  }
  details[open] > summary::before {
    rotate: 90deg;
  }
  .sf-digest {
    margin-inline-start: 0.5em;
    color: var(--_muted);
    font-size: 0.9em;
    font-weight: 400;
    unicode-bidi: plaintext;
  }
  summary::-webkit-details-marker {
    display: none;
  }
`);
