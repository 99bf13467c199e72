import { css } from '../view/css.js';

/** Inputs, buttons and tabs: the parts that a preset for `classes` draws by itself. */
export const controls = css`
  :where(schema-form:not([unstyled]) > .sf-root:not([data-classes='preset'])) {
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
    .sf-select[multiple] {
      padding: 0.25em;
    }
    [multiple] option {
      padding: 0.25em 0.45em;
      border-radius: 0.25em;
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
    .sf-check {
      appearance: none;
      display: grid;
      flex: none;
      box-sizing: border-box;
      inline-size: 1.125em;
      block-size: 1.125em;
      margin: 0.14em 0 0;
      border: 1px solid var(--_border);
      border-radius: min(var(--_radius), 0.25em);
      background: var(--_control);
      font: inherit;
      forced-color-adjust: none;
    }
    .sf-check:checked {
      border-color: var(--_accent);
      background: var(--_accent);
    }
    .sf-check:checked::before {
      content: '';
      background: var(--_on-accent);
      clip-path: polygon(14% 54%, 25% 43%, 41% 59%, 75% 22%, 86% 33%, 41% 81%);
    }
    .sf-check[type='radio'] {
      border-radius: 50%;
    }
    .sf-check[type='radio']::before {
      clip-path: circle(22%);
    }
    .sf-check:disabled {
      opacity: 0.55;
    }
    .sf-input[aria-invalid],
    .sf-select[aria-invalid],
    .sf-check[aria-invalid],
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
    .sf-button:enabled:hover,
    .sf-picker :enabled:hover + span {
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
  }
`;
