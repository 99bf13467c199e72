/** The boxes and buttons that most widgets and layouts are made of. */
import { controlLook, css, look, structure } from '../view/css.js';

export const controls =
  structure(css`
    .sf-choice > * {
      flex: 1 1 6em;
      min-inline-size: 0;
    }
    select.sf-chooser {
      flex: none;
      inline-size: auto;
      max-inline-size: 100%;
      align-self: start;
    }
    .sf-choice > .sf-chooser {
      max-inline-size: min(50%, 13em);
    }
    /* Addresses, numbers and English notes run left to right, but line up with their labels. */
    &:dir(rtl) {
      input[dir],
      .sf-description,
      .sf-help {
        text-align: right;
      }
      .sf-description,
      .sf-help {
        unicode-bidi: plaintext;
      }
    }
  `) +
  controlLook(css`
    .sf-input,
    .sf-select {
      display: block;
      box-sizing: border-box;
      inline-size: 100%;
      min-block-size: var(--_height);
      margin: 0;
      padding: 0.45em 0.7em;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background-color: var(--_control);
      color: var(--_ink);
      font: inherit;
      text-overflow: ellipsis;
    }
    input.sf-input,
    select.sf-select:not([multiple]) {
      block-size: var(--_height);
      padding-block: 0;
    }
    textarea.sf-input {
      resize: vertical;
    }
    .sf-input::placeholder,
    .sf-entry::placeholder,
    .sf-select[data-empty] {
      color: var(--_muted);
      opacity: 1;
    }
    .sf-select:not([multiple]),
    .sf-combobox > .sf-input {
      --_edge: right;
      appearance: none;
      padding-inline-end: 2em;
      background-image: conic-gradient(from -45deg at 50% 100%, var(--_muted) 90deg, #0000 0);
      background-position: var(--_edge) 0.75em center;
      background-size: 0.6em 0.3em;
      background-repeat: no-repeat;
      &:dir(rtl) {
        --_edge: left;
      }
      @media (forced-colors: active) {
        appearance: auto;
      }
    }
    .sf-chooser,
    .sf-key,
    .sf-input[readonly],
    .sf-input:disabled,
    .sf-select:disabled,
    .sf-chips[data-locked] {
      background-color: color-mix(in srgb, var(--_control) 94%, var(--_muted));
    }
    .sf-input[readonly],
    .sf-input:disabled,
    .sf-select:disabled,
    .sf-chips[data-locked] {
      border-color: var(--_line);
      opacity: 1;
    }
    .sf-input:disabled {
      color: var(--_muted);
    }
    .sf-input[data-computed] {
      border-color: transparent;
      background-color: color-mix(in srgb, var(--_control) 92%, var(--_accent));
      font-weight: 600;
      font-variant-numeric: tabular-nums;
    }
    .sf-input[aria-invalid],
    .sf-select[aria-invalid],
    .sf-chips.sf-invalid {
      border-color: var(--_error);
    }
    :focus-visible:where(input, select, textarea, button, summary, a) {
      outline: 2px solid var(--_accent);
      outline-offset: 1px;
    }
    .sf-input:focus-visible,
    .sf-select:focus-visible {
      outline-offset: -1px;
    }
    .sf-button,
    .sf-primary {
      display: inline-flex;
      align-items: center;
      gap: 0.4em;
      box-sizing: border-box;
      min-block-size: max(2.15em, 24px);
      padding: 0 0.85em;
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      background: var(--_control);
      color: var(--_accent);
      font: inherit;
      font-size: 0.9em;
      font-weight: 550;
      cursor: pointer;
    }
    .sf-button[data-action='clear'],
    .sf-button[data-action='leave-empty'] {
      color: var(--_muted);
    }
    .sf-button:enabled:hover {
      background: var(--_surface);
    }
    .sf-primary {
      border-color: var(--_accent);
      background: var(--_accent);
      color: var(--_on-accent);
    }
    .sf-primary:enabled:hover {
      filter: brightness(1.1);
    }
    .sf-stepper > .sf-footer > button {
      min-block-size: 2.75em;
      padding-inline: 1.5em;
    }
    .sf-tabs {
      box-shadow: inset 0 -1px var(--_line);
    }
    .sf-tab {
      padding: 0.6em 0.75em;
      border: 0;
      background: none;
      color: var(--_muted);
      font: inherit;
      font-weight: 550;
      cursor: pointer;
    }
    .sf-tab:hover,
    .sf-tab.sf-current {
      color: inherit;
    }
    .sf-tab.sf-current {
      border-block-end: 2px solid var(--_accent);
      padding-block-end: calc(0.6em - 2px);
    }
  `) +
  look(css`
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
    button:disabled {
      opacity: 0.4;
      cursor: default;
    }
    .sf-handle {
      color: var(--_border);
    }
  `);
