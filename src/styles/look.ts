import { css } from './structure.js';

/** The default look. `unstyled` turns it off, and so does a preset for `classes`. */
export const look = css`
  :where(schema-form:not([unstyled]) > .sf-root:not([data-classes='preset'])) {
    --_accent: var(--sf-accent, light-dark(#2457d6, #8fb0ff));
    --_on-accent: var(--sf-on-accent, light-dark(#fff, #10151f));
    --_error: var(--sf-error, light-dark(#b3261e, #ff9d94));
    --_muted: var(--sf-muted, light-dark(#596170, #a9b1bf));
    --_border: var(--sf-border, light-dark(#8a919e, #737b8a));
    --_line: var(--sf-line, light-dark(#dfe2e8, #363b45));
    --_control: var(--sf-background, light-dark(#fff, #191c22));
    --_surface: var(--sf-surface, light-dark(#1c2b4a0d, #ffffff12));
    --_radius: var(--sf-radius, 0.4em);
    --_height: var(--sf-control-height, 2.5em);
    color: var(--sf-text, inherit);
    line-height: 1.4;
    accent-color: var(--_accent);
    overflow-wrap: break-word;

    .sf-label {
      display: block;
      margin-block-end: 0.3em;
      font-size: 0.925em;
      font-weight: var(--sf-label-weight, 550);
    }
    .sf-required::after {
      content: ' *' / '';
      color: var(--_error);
    }
    .sf-description,
    .sf-help,
    .sf-status,
    .sf-error,
    .sf-preset,
    .sf-place span {
      margin: 0.35em 0 0;
      font-size: 0.85em;
      color: var(--_muted);
      white-space: pre-line;
    }
    .sf-error {
      color: var(--_error);
      font-weight: 500;
    }
    .sf-preset {
      margin-inline-start: 0.5em;
    }
    .sf-text,
    .sf-footer > .sf-status {
      margin: 0;
    }
    .sf-set > .sf-description {
      margin: 0 0 0.5em;
    }
    .sf-set > :is(.sf-footer, .sf-chooser) {
      margin-block: 0.5em;
    }
    .sf-option ~ :is(.sf-description, .sf-errors) {
      margin: 0;
      padding-inline-start: 1.65rem;
    }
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
      color: inherit;
      font: inherit;
      text-overflow: ellipsis;
    }
    input.sf-input {
      block-size: var(--_height);
    }
    textarea.sf-input {
      resize: vertical;
    }
    [data-widget='json'] textarea {
      font:
        0.9em/1.5 ui-monospace,
        monospace;
      direction: ltr;
    }
    .sf-input[type='color'] {
      inline-size: 4.5em;
      padding: 0.25em;
    }
    .sf-input::placeholder,
    .sf-select[data-empty] {
      color: var(--_muted);
      opacity: 1;
    }
    .sf-select:not([multiple]),
    .sf-combobox input {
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
    }
    .sf-group > .sf-chooser,
    & > sf-field > .sf-chooser {
      inline-size: auto;
      max-inline-size: 100%;
      align-self: start;
    }
    .sf-chooser,
    .sf-key,
    .sf-input[readonly],
    .sf-input:disabled,
    .sf-select:disabled {
      background-color: color-mix(in srgb, var(--_control) 94%, var(--_muted));
    }
    .sf-input[readonly],
    .sf-input:disabled,
    .sf-select:disabled {
      border-color: var(--_line);
      opacity: 1;
    }
    .sf-input:disabled {
      color: var(--_muted);
    }
    .sf-input[aria-invalid],
    .sf-select[aria-invalid] {
      border-color: var(--_error);
    }
    :is(input, select, textarea, button, summary, a):focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: 1px;
    }
    :is(.sf-input, .sf-select):focus-visible {
      outline-offset: -1px;
    }
    .sf-option .sf-label {
      margin: 0;
      font-size: 1em;
      font-weight: inherit;
    }
    .sf-main > .sf-option,
    .sf-choice > .sf-option,
    td .sf-option {
      margin-block-start: 0.55em;
    }
    .sf-check {
      flex: none;
      inline-size: 1.125em;
      block-size: 1.125em;
      margin: 0.14em 0 0;
      font: inherit;
    }
    .sf-check[role='switch'] {
      appearance: none;
      inline-size: 2.2em;
      block-size: 1.25em;
      margin-block-start: 0.075em;
      border-radius: 1em;
      background: radial-gradient(circle closest-side, var(--_control) 72%, #0000 80%) 0 / 1.25em
        no-repeat var(--_border);
      transition: background-position 0.15s;
      forced-color-adjust: none;
      &:checked {
        background-color: var(--_accent);
        background-position: 100%;
      }
      &:dir(rtl) {
        scale: -1 1;
      }
      &:disabled {
        opacity: 0.5;
      }
    }
    .sf-range {
      block-size: 1.75em;
      margin: 0;
    }
    .sf-slider span {
      min-inline-size: 2.5em;
      text-align: end;
      font-variant-numeric: tabular-nums;
    }
    .sf-static {
      white-space: pre-wrap;
    }
    .sf-button,
    .sf-icon-button {
      display: inline-flex;
      align-items: center;
      justify-content: center;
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
      stroke-width: 1.5;
      stroke-linecap: round;
      stroke-linejoin: round;
      cursor: pointer;
    }
    .sf-icon-button,
    .sf-button:is([data-action='clear'], [data-action='leave-empty']) {
      border-color: #0000;
      background: none;
      color: var(--_muted);
    }
    .sf-icon-button {
      flex: none;
      inline-size: max(2.15em, 24px);
      padding: 0;
    }
    button:is(.sf-button, .sf-icon-button):enabled:hover,
    .sf-picker :enabled:hover + * {
      background: var(--_surface);
    }
    .sf-icon-button[data-action='remove']:enabled:hover {
      color: var(--_error);
    }
    button:disabled,
    .sf-picker :disabled + * {
      opacity: 0.4;
      cursor: default;
    }
    .sf-handle {
      color: var(--_border);
    }
    .sf-stepper > .sf-footer > .sf-button {
      min-block-size: 2.75em;
      padding-inline: 1.5em;
    }
    .sf-stepper > .sf-footer > [data-action='next']:enabled {
      margin-inline-start: auto;
      border-color: #0000;
      color: var(--_on-accent);
      &,
      &:hover {
        background: var(--_accent);
      }
    }
    .sf-group,
    .sf-section {
      margin: 0;
      padding: 0.9em min(1em, 4%) 1em;
      border: 1px solid var(--_line);
      border-radius: calc(var(--_radius) * 1.5);
    }
    .sf-group {
      gap: calc(var(--_gap) * 0.75);
    }
    /* Boxes within boxes would eat the width, so deeper levels keep only a line at their side. */
    :is(.sf-group:not(.sf-plain), .sf-section)
      :is(.sf-group:not(.sf-plain), .sf-section)
      :is(.sf-group, .sf-section):not(.sf-plain) {
      padding-block: 0.5em 0.25em;
      padding-inline: min(0.75em, 3%) 0;
      border-width: 0;
      border-inline-start-width: 2px;
      border-radius: 0;
    }
    .sf-group.sf-plain {
      padding: 0;
      border: 0;
    }
    .sf-legend {
      box-sizing: border-box;
      font-weight: 650;
    }
    .sf-actions + .sf-wide > .sf-group > .sf-legend {
      min-block-size: 1.5em;
      padding-inline-end: 9.5em;
    }
    & > sf-field > .sf-group > .sf-legend {
      font-size: 1.3em;
    }
    .sf-group > :is(.sf-description, .sf-errors, .sf-help),
    .sf-stepper > .sf-status {
      margin-block-start: -0.75em;
    }
    .sf-section > .sf-group,
    .sf-section > .sf-group > .sf-description {
      margin-block-start: 0.5em;
    }
    .sf-section:not([open]) {
      padding-block: 0.6em;
    }
    summary {
      display: list-item;
      border-radius: var(--_radius);
      cursor: pointer;
      min-block-size: 24px;
    }
    summary::marker {
      color: var(--_muted);
    }
    .sf-badge,
    .sf-count,
    .sf-tag {
      padding: 0.1em 0.6em;
      border-radius: 1em;
      background: var(--_surface);
      font-size: 0.8em;
      font-weight: 550;
    }
    .sf-count {
      margin-inline-start: 0.5em;
      background: var(--_error);
      color: var(--_on-accent);
    }
    .sf-tag {
      padding-block: 0;
      padding-inline: 0.75em;
      font-size: 0.9em;
    }
    .sf-tag button {
      margin-inline-end: -0.6em;
      border-radius: 1em;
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
      box-shadow: 0 0.5em 1.5em #0003;
    }
    [role='option'][aria-selected='true'] {
      color: var(--_accent);
      font-weight: 600;
    }
    [role='option'][aria-disabled='true'] {
      opacity: 0.5;
    }
    .sf-tabs {
      gap: 0;
      box-shadow: inset 0 -1px var(--_line);
    }
    .sf-tab {
      padding: 0.6em 0.9em;
      border: 0;
      border-block-end: 2px solid #0000;
      background: none;
      color: var(--_muted);
      font: inherit;
      font-weight: 550;
      cursor: pointer;
    }
    .sf-tab.sf-current {
      border-color: var(--_accent);
      color: inherit;
    }
    .sf-steps {
      padding: 0;
      list-style: none;
      color: var(--_muted);
      font-size: 0.925em;
      font-weight: 550;
    }
    .sf-steps [aria-current] {
      color: var(--_accent);
    }
    .sf-table {
      border-collapse: collapse;
    }
    .sf-table :is(th, td) {
      padding-block: 0.2em;
      padding-inline: 0 0.4em;
      text-align: start;
    }
    .sf-table th {
      font-size: 0.925em;
      font-weight: var(--sf-label-weight, 550);
    }
    @container (width < 34em) {
      .sf-table tbody tr {
        margin-block-end: 0.5em;
        border-block-end: 1px solid var(--_line);
      }
      .sf-table .sf-actions {
        justify-content: end;
      }
    }
    .sf-summary,
    .sf-failure {
      padding: 0.75em 1em;
      border-inline-start: 4px solid var(--_error);
      border-radius: var(--_radius);
      background: color-mix(in srgb, var(--_error) 7%, var(--_control));
    }
    .sf-failure strong {
      display: block;
    }
    .sf-summary ul {
      margin: 0.25em 0 0;
      padding: 0;
      list-style: none;
    }
    .sf-summary a {
      display: inline-block;
      box-sizing: border-box;
      min-block-size: 24px;
      padding-block: 0.15em;
      color: var(--_error);
      font-size: 0.925em;
      text-decoration: underline;
      text-underline-offset: 0.2em;
    }
  }
`;
