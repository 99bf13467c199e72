import { css } from '../view/css.js';

/** The widgets that no preset has classes for. */
export const widgets = css`
  :where(schema-form:not([unstyled]) > .sf-root, .sf-root[data-classes='preset']) {
    [data-widget='json'] textarea {
      font:
        0.9em/1.5 ui-monospace,
        monospace;
      direction: ltr;
    }
    input.sf-input[type='color'] {
      inline-size: 4em;
      block-size: var(--_height);
      padding: 0.25em;
    }
    .sf-gauge [data-empty] {
      opacity: 0.5;
    }
    .sf-gauge span {
      min-inline-size: 2.5em;
      font-variant-numeric: tabular-nums;
    }
    .sf-range {
      block-size: 1.75em;
      margin: 0;
    }
    .sf-option .sf-label {
      margin: 0;
      font-size: 1em;
      font-weight: inherit;
    }
    .sf-main > .sf-option,
    .sf-choice > .sf-option,
    td > * > .sf-option {
      margin-block-start: 0.55em;
    }
    input.sf-check[role='switch'] {
      inline-size: 2.2em;
      block-size: 1.25em;
      margin-block-start: 0.075em;
      border: 0;
      border-radius: 1em;
      background: radial-gradient(circle closest-side, var(--_control) 72%, #0000 80%) 0 / 1.25em
        no-repeat var(--_border);
      transition: background-position 0.15s;
      &:checked {
        background-color: var(--_accent);
        background-position: 100%;
      }
      &::before {
        content: none;
      }
      &:dir(rtl) {
        scale: -1 1;
      }
    }
    .sf-icon-button {
      display: inline-flex;
      flex: none;
      align-items: center;
      justify-content: center;
      inline-size: max(1.8em, 24px);
      block-size: max(1.8em, 24px);
      padding: 0;
      border: 0;
      border-radius: var(--_radius);
      background: none;
      color: var(--_muted);
      font: inherit;
      cursor: pointer;
    }
    .sf-icon-button:focus-visible {
      outline: 2px solid var(--_accent);
    }
    .sf-icon-button:enabled:hover {
      background: var(--_surface);
    }
    .sf-icon-button[data-action='remove']:enabled:hover {
      color: var(--_error);
    }

    button:disabled,
    .sf-picker :disabled + span {
      opacity: 0.4;
      cursor: default;
    }
    .sf-handle {
      color: var(--_border);
    }
    .sf-tag {
      min-block-size: 2em;
      padding-inline: 0.6em;
      border-radius: calc(var(--_radius) * 0.75);
      background: var(--_surface);
      font-size: 0.9em;
      overflow-wrap: anywhere;
    }
    .sf-tag button {
      margin-inline: 0.1em -0.5em;
    }
    .sf-files li {
      margin-block-end: 0.375em;
      padding: 0.375em 0.5em;
      border-radius: var(--_radius);
      background: var(--_surface);
    }
    progress {
      display: block;
      inline-size: 100%;
    }
    .sf-listbox {
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      background: var(--_control);
      color: var(--_ink);
      box-shadow: 0 0.5em 1.5em #0003;
    }
    .sf-listbox > [aria-selected='true'] {
      font-weight: 650;
    }
    .sf-listbox > [data-active] {
      outline: 1px solid var(--_accent);
      outline-offset: -1px;
    }
    .sf-listbox > [aria-disabled='true'] {
      opacity: 0.5;
    }
  }
`;
