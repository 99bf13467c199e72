import { css } from './css.js';

/** The theme properties, and the text around a control. A preset lends its own colours. */
export const theme = css`
  :where(schema-form:not([unstyled]) > .sf-root, .sf-root[data-classes='preset']) {
    --_accent: var(--sf-accent, light-dark(#2457d6, #8fb0ff));
    --_on-accent: var(--sf-on-accent, light-dark(#fff, #10151f));
    --_error: var(--sf-error, light-dark(#b3261e, #ff9d94));
    --_muted: var(--sf-muted, light-dark(#596170, #a9b1bf));
    --_border: var(--sf-border, light-dark(#8a919e, #737b8a));
    --_line: var(--sf-line, light-dark(#dfe2e8, #363b45));
    --_control: var(--sf-background, light-dark(#fff, #191c22));
    --_surface: var(--sf-surface, light-dark(#1c2b4a12, #ffffff17));
    /* Not inherited: a dark page without color-scheme would put its light text on our white. */
    --_ink: var(--sf-text, light-dark(#14181f, #eef1f6));
    --_radius: var(--sf-radius, 0.4em);
    --_height: var(--sf-control-height, 2.5em);
    --_weight: var(--sf-label-weight, 550);
    color: var(--sf-text, inherit);
    line-height: 1.4;
    accent-color: var(--_accent);
    overflow-wrap: break-word;

    &[data-classes='preset'] {
      --_accent: var(--bs-link-color);
      --_error: var(--bs-form-invalid-color);
      --_muted: var(--bs-secondary-color);
      --_line: var(--bs-border-color);
      --_control: var(--bs-body-bg);
      --_ink: var(--bs-body-color);
      --_height: 2.375em;
      --_weight: 400;
      .sf-button {
        --bs-btn-color: var(--bs-body-color);
      }
      .sf-summary a {
        color: inherit;
      }
    }
    .sf-label {
      display: block;
      margin-block-end: 0.3em;
      font-size: 0.925em;
      font-weight: var(--_weight);
    }
    .sf-required::after {
      content: '\a0*' / '';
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
    .sf-set > .sf-footer,
    .sf-set > .sf-chooser {
      margin-block: 0.5em;
    }
    .sf-option ~ .sf-description,
    .sf-option ~ .sf-help,
    .sf-option ~ .sf-errors {
      margin: -0.1em 0 0;
      padding-inline-start: 1.625rem;
    }
    .sf-static {
      white-space: pre-wrap;
    }
    .sf-badge,
    .sf-count {
      display: inline-block;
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
    .sf-summary,
    .sf-failure {
      margin: 0;
      padding: 0.75em 1em;
      border: 1px solid color-mix(in srgb, var(--_error) 35%, transparent);
      border-radius: var(--_radius);
      background: color-mix(in srgb, var(--_error) 6%, var(--_control));
      color: var(--_ink);
    }
    .sf-summary {
      outline: 0;
    }
    .sf-summary .sf-error {
      margin: 0;
      font-size: 1em;
    }
    .sf-summary .sf-error + * {
      display: block;
      margin-block-start: 0.4em;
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
