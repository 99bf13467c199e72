import { css } from './css.js';

/** The settings pane, and the inputs that the builder adds to its form. */
export const settings = css`
  .sfb-inspector > .sfb-scroll {
    --sf-gap: 1em;
    --sf-control-height: 2.3em;
    display: flex;
    flex-direction: column;
    gap: 1em;
    padding: 0.6em 1.1em;
    font-size: 0.925em;
    .sf-tabs {
      flex-wrap: nowrap;
      gap: 0;
    }
    .sf-tab {
      flex: 1 1 auto;
      padding-inline: 0.4em;
    }
  }
  :is(sfb-key, sfb-json, sfb-options, sfb-formula, sfb-condition) {
    position: relative;
    display: block;
  }
  sfb-key > .sfb-error {
    margin: 0 1.15em 0.6em;
  }
  .sfb-key {
    label {
      flex: none;
    }
    .sfb-input {
      min-block-size: 2.2em;
      font-size: 1em;
      &:not(:hover, :focus, [aria-invalid]) {
        border-color: var(--_line);
        background: var(--_canvas);
      }
    }
  }
  .sfb-note {
    margin: 0;
    padding: 0.7em 0.85em;
    border-radius: var(--_radius);
    background: var(--_hover);
    font-size: 0.875em;
    overflow-wrap: anywhere;
    ul {
      margin: 0.35em 0 0;
      padding-inline-start: 1.25em;
      list-style: disc;
    }
    code {
      margin-inline-end: 0.3em;
      color: var(--_muted);
    }
    .sfb-button {
      margin-block-start: 0.6em;
      font-size: 1em;
    }
  }
  sfb-json {
    margin-block-start: auto;
    font-size: 0.9em;
    summary {
      padding-block: 0.3em;
      color: var(--_muted);
      cursor: pointer;
    }
    .sfb-stack {
      margin-block-start: 0.5em;
      overflow-wrap: anywhere;
    }
  }
  .sfb-options {
    display: grid;
    gap: 0.35em;
    margin: 0 0 0.25em;
    padding: 0;
    li {
      display: flex;
      align-items: center;
    }
    input {
      margin-inline-end: 0.3em;
    }
    ~ .sfb-tick {
      padding-inline-start: 0.6em;
    }
  }
  .sfb-clauses {
    display: grid;
    gap: 0.4em;
  }
  .sfb-clause {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 0.4em 0.2em;
    padding: 0.5em;
    padding-inline-end: 0.2em;
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_canvas);
  }
  .sfb-clause > .sfb-button {
    grid-area: 1 / 2;
  }
  .sfb-test {
    display: flex;
    grid-column: 1;
    gap: 0.4em;
  }
  .sfb-spread {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    [data-action='switch-condition'] {
      color: var(--_muted);
      font-weight: 450;
    }
  }
  sfb-formula > textarea.sfb-input {
    padding-block: 0.5em;
    white-space: pre-wrap;
    field-sizing: content;
    @supports (field-sizing: content) {
      resize: none;
    }
  }
  sfb-formula .sfb-error code {
    display: block;
    margin-block-start: 0.3em;
    color: var(--_ink);
    white-space: pre-wrap;
    mark {
      background: color-mix(in srgb, var(--_error) 14%, transparent);
      color: inherit;
      box-shadow: 0 2px var(--_error);
    }
  }
  .sfb-suggestions {
    position: absolute;
    z-index: 2;
    inset-inline: 0;
    margin-block-start: 0.25em;
    padding: 0.25em;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_control);
    box-shadow: var(--_shadow);
    &[data-above] {
      inset-block-end: calc(100% + 0.25em);
    }
    > div {
      display: flex;
      align-items: baseline;
      justify-content: space-between;
      gap: 1em;
      padding: 0.35em 0.5em;
      border-radius: var(--_radius);
      white-space: nowrap;
      cursor: default;
      &:hover,
      &[aria-selected='true'] {
        background: var(--_tint);
      }
    }
    span {
      overflow: hidden;
      color: var(--_muted);
      font-size: 0.875em;
      text-overflow: ellipsis;
    }
  }
`;
