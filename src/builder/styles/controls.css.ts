import { css } from './css.js';

/** Buttons, boxes and dialogs, which look like those of the form. */
export const controls = css`
  .sfb-icon {
    flex: none;
    inline-size: 1.2em;
    block-size: 1.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    &:dir(rtl):is([data-shape$='do'], [data-shape='in'], [data-shape='out'], [data-shape='open']) {
      scale: -1 1;
    }
  }
  .sfb-hidden {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .sfb-button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.4em;
    box-sizing: border-box;
    min-block-size: 2.3em;
    margin: 0;
    padding: 0 0.85em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_control);
    color: var(--_ink);
    font: inherit;
    font-size: 0.875em;
    font-weight: 550;
    cursor: pointer;
    &:hover {
      background: var(--_hover);
    }
    &:is([data-look='tool'], [data-look='quiet'], .sfb-form-name) {
      border-color: transparent;
      &:not(:hover) {
        background: none;
      }
    }
    &[data-look='tool'] {
      inline-size: 2.1em;
      min-block-size: 2.1em;
      padding: 0;
      color: var(--_muted);
      font-size: 0.95em;
    }
    &[data-look='quiet'] {
      padding-inline: 0.4em;
      color: var(--_accent);
    }
    &:is([data-look='primary'], [data-look='danger']) {
      border-color: transparent;
      background: var(--_accent);
      color: var(--_on-accent);
      &:hover {
        filter: brightness(1.1);
      }
    }
    &[data-look='danger'] {
      background: var(--_error);
    }
    &[aria-pressed='true'][data-look][data-action] {
      background: var(--_tint);
      color: var(--_accent);
      @media (forced-colors: active) {
        outline: 2px solid;
      }
    }
    &[aria-disabled] {
      background: none;
      opacity: 0.35;
      cursor: default;
    }
    &.sfb-form-name {
      flex: 0 1 auto;
      min-inline-size: 0;
      min-block-size: 2em;
      margin-inline-end: auto;
      padding-inline: 0.4em;
      font-size: 1em;
      font-weight: 650;
      span {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .sfb-icon {
        color: var(--_muted);
      }
    }
  }
  .sfb-input {
    display: block;
    box-sizing: border-box;
    inline-size: 100%;
    min-inline-size: 0;
    min-block-size: 2.3em;
    margin: 0;
    padding: 0 0.7em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background-color: var(--_control);
    color: var(--_ink);
    font: inherit;
    text-overflow: ellipsis;
    &::placeholder {
      color: var(--_muted);
      opacity: 1;
    }
    &[aria-invalid] {
      border-color: var(--_error);
    }
    &:is(textarea) {
      padding-block: 0.6em;
      white-space: pre;
      resize: vertical;
    }
    &:is(select) {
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
  }
  .sfb-code,
  :is(.sfb-note, .sfb-error, .sfb-dialog, .sfb-suggestions, sfb-json) code {
    font-family: ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace;
    font-size: 0.9em;
    direction: ltr;
    unicode-bidi: isolate;
  }
  .sfb-code {
    min-block-size: 2.55em;
  }
  :is(
    .sfb-button,
    .sfb-tile,
    .sfb-input,
    .sfb-row,
    .sfb-tick input,
    sfb-json summary
  ):focus-visible,
  .sfb-file:has(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  .sfb-tick {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-block-size: 24px;
    color: var(--_muted);
    font-size: 0.875em;
    input {
      margin: 0;
    }
  }
  .sfb-error {
    margin: 0.35em 0 0;
    color: var(--_error);
    font-size: 0.85em;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .sfb-stack {
    display: grid;
    gap: 0.75em;
    > label > span {
      display: block;
      margin-block-end: 0.4em;
    }
  }
  .sfb-dialog {
    box-sizing: border-box;
    inline-size: min(40em, 100vw - 2em);
    margin: auto;
    padding: 1.25em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 2);
    background: var(--_control);
    color: var(--_ink);
    box-shadow: var(--_shadow);
    &[role] {
      max-inline-size: 30em;
    }
    &::backdrop {
      background: #0c111d80;
    }
    .sfb-title {
      margin-block-end: 0.6em;
      font-size: 1.15em;
      white-space: normal;
    }
    .sfb-stack {
      font-size: 0.925em;
    }
    p,
    ul {
      margin: 0;
    }
    ul {
      padding-inline-start: 1.25em;
      list-style: disc;
    }
    li + li {
      margin-block-start: 0.35em;
    }
    code {
      color: var(--_muted);
    }
  }
  .sfb-actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.5em;
    margin-block-start: 1.25em;
    .sfb-file {
      position: relative;
      margin-inline-end: auto;
    }
  }
`;
