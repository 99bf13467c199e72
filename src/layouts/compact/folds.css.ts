import { css } from '../../view/css.js';

/** The sections of a compact form, which take one line each while they are closed. */
export const folds = css`
  .sf-compact .sf-group {
    --_step: var(--_gap);
  }
  .sf-compact .sf-section {
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    --_inset: 0.375em;
  }
  .sf-compact .sf-section > .sf-group {
    margin: 0;
    padding: 0.125em min(0.875em, 2.5%) 0.75em;
  }
  .sf-compact summary {
    display: flex;
    align-items: center;
    box-sizing: border-box;
    min-block-size: 2.5em;
    padding-inline: 0.5em 0.75em;
    &:hover {
      background: var(--_surface);
    }
    > .sf-legend {
      min-inline-size: 0;
      font-size: 0.95em;
    }
    > .sf-digest {
      flex: 1 1 0;
      margin-inline-start: 0.75em;
      text-align: match-parent;
    }
    > .sf-count {
      flex: none;
    }
  }
  .sf-compact sf-field > .sf-actions:first-child {
    inset-block-start: 1px;
    inset-inline-end: 0.375em;
  }
  .sf-compact .sf-actions:first-child + * > .sf-section {
    padding: 0;
    > summary {
      padding-inline-end: 9.25em;
    }
  }
  /* On a phone, the buttons of a row leave its summary no room beside them. */
  @container sf-page (width < 26em) {
    .sf-compact .sf-row > .sf-wide > .sf-section > summary:has(> .sf-digest) {
      flex-wrap: wrap;
      padding-block: 0.55em;
      padding-inline-end: 0.75em;
      > .sf-digest {
        order: 1;
        flex-basis: 100%;
        margin: 0.5em 0 0;
        padding-inline-start: 1.4em;
      }
    }
  }
  .sf-compact .sf-run > .sf-row + .sf-row {
    margin-block-start: 0.375em;
  }

  /* The name of an entry lies on the line of its section, in place of the heading. */
  .sf-compact .sf-row:has(> .sf-key + * > .sf-section) {
    --_key: min(13em, 45cqi);
    > .sf-key {
      position: absolute;
      inset-block-start: calc(0.25em + 1px);
      inset-inline-start: 1.875em;
      z-index: 1;
      inline-size: var(--_key);
      block-size: 2em;
      min-block-size: 0;
    }
    > .sf-actions {
      position: absolute;
      inset-block-start: 1px;
      inset-inline-end: 0.375em;
    }
    > * > .sf-section {
      margin: 0;
    }
    > * > * > summary {
      padding-inline-end: 2.5em;
    }
    > * > * > summary > .sf-legend {
      flex: 0 0 calc(var(--_key) / 0.95);
      overflow: hidden;
      white-space: nowrap;
      opacity: 0;
    }
  }
`;
