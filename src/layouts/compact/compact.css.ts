import { css, look, structure } from '../../view/css.js';
import { folds } from './folds.css.js';

const page = css`
  .sf-compact {
    --_gap: var(--sf-gap, 0.75em);
    container: sf-compact / inline-size;
    contain-intrinsic-inline-size: 40em;
  }
  .sf-compact > div {
    display: flex;
    align-items: start;
    gap: 1.5em;
  }
  .sf-page {
    flex: 1;
    container: sf-page / inline-size;
  }
  /* Pages style their own bar of links by the bare tag. */
  .sf-outline,
  .sf-outline li {
    float: none;
    display: block;
    block-size: auto;
    margin: 0;
    padding: 0;
    background: none;
    box-shadow: none;
    color: inherit;
  }
  .sf-outline {
    position: sticky;
    inset-block-start: var(--sf-sticky-top, 0.5em);
    flex: 0 0 clamp(10.5em, 20%, 15em);
    min-inline-size: 0;
    max-block-size: calc(100vh - 1em - var(--sf-sticky-top, 0.5em));
    overflow-y: auto;
    scrollbar-width: thin;
    @container sf-compact (width < 48em) {
      display: none;
    }
    @media print {
      display: none;
    }
  }
  .sf-outline ul {
    display: block;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .sf-outline ul ul {
    padding-inline-start: 0.875em;
  }
  .sf-compact .sf-section {
    scroll-margin-block-start: var(--sf-sticky-top, 0.5em);
  }
  .sf-finder {
    position: relative;
    min-inline-size: 0;
  }
  .sf-footer > .sf-finder {
    flex: 100%;
  }
  .sf-matches {
    max-block-size: 19em;
    overflow-y: auto;
  }
  .sf-matches > * > *,
  .sf-compact summary > .sf-digest {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .sf-outline .sf-count {
    flex: none;
  }
  /* The plain rows of a list all have the same description, so only the first shows it. */
  .sf-compact .sf-row + .sf-row > .sf-main:first-child:not(:has(.sf-chooser)) {
    > :is(.sf-description, .sf-clamp) {
      display: none;
    }
  }

  /* With room, a label and its notes stand on one side, and the control on the other. */
  @container sf-page (width >= 36em) {
    :not(.sf-columns *, [data-grid]) > .sf-run > sf-field:has(> label.sf-label) {
      &:not([data-widget='textarea'], [data-widget='json']) {
        display: flow-root;
        > * {
          float: inline-end;
          clear: inline-end;
          box-sizing: border-box;
          max-inline-size: 46%;
          min-inline-size: 46%;
        }
        /* The note on the chosen option stays under its control. */
        > :is(.sf-label, .sf-description, .sf-help, .sf-clamp):where(:not([id$='-note'])) {
          float: none;
          clear: inline-start;
          max-inline-size: 51%;
        }
        > .sf-label {
          float: inline-start;
          min-inline-size: 51%;
          margin-block: 0.6em -0.15em;
        }
        &:has(> .sf-description, > .sf-clamp) > .sf-label {
          margin-block-start: 0;
        }
      }
    }
  }
`;

const lists = css`
  .sf-matches {
    margin-block-start: 0.375em;
    padding: 0.25em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  .sf-matches > * {
    padding: 0.35em 0.6em;
    border-radius: calc(var(--_radius) * 0.75);
    cursor: pointer;
  }
  .sf-matches > :is(:hover, [aria-selected='true']),
  .sf-outline button:hover {
    background: var(--_surface);
  }
  .sf-matches > [aria-selected='true'] {
    outline: 1px solid var(--_accent);
    outline-offset: -1px;
  }
  .sf-matches b {
    font-weight: var(--_weight);
  }
  .sf-matches :is(span, small) {
    color: var(--_muted);
    font-size: 0.85em;
  }
  .sf-outline button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    inline-size: 100%;
    min-block-size: max(2em, 24px);
    padding: 0.25em 0.6em;
    line-height: 1.25;
    text-align: start;
    overflow-wrap: anywhere;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font-family: inherit;
    font-size: 0.875em;
    cursor: pointer;
    &:focus-visible {
      outline-offset: -2px;
    }
    &[data-empty] {
      color: var(--_muted);
    }
  }
`;

export const styles = structure(page) + look(folds + lists);
