import { css } from './css.js';

/** The pane of the live form. The frame's wider arrangements override it. */
export const preview = css`
  .sfb-preview {
    > .sfb-scroll {
      max-block-size: 44em;
      padding: min(1.25em, 3%);
      background: var(--_canvas);
    }
    [data-passed] {
      color: var(--_accent);
      font-weight: 600;
      &::before {
        content: '✓ ' / '';
      }
    }
    > .sfb-head > select {
      inline-size: auto;
      min-block-size: 2em;
      font-size: 0.85em;
    }
  }
  .sfb-widths {
    display: none;
    gap: 0.125em;
  }
  .sfb-sheet {
    box-sizing: border-box;
    max-inline-size: 60em;
    margin-inline: auto;
    padding: min(1.5em, 5%);
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
    background: var(--_control);
    box-shadow: 0 1px 3px #0000000d;
    &[data-width='mobile'] {
      max-inline-size: 360px;
      padding: 1.25em 1em;
      border-radius: 1.5em;
    }
    .sf-steps > li {
      cursor: pointer;
    }
    [data-picked] {
      border-radius: var(--_radius);
      outline: 1.5px dashed color-mix(in srgb, var(--_accent) 70%, transparent);
      outline-offset: 5px;
    }
  }
`;
