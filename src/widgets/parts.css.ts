import { css } from '../view/css.js';

/** The insides of the widgets that have more than one part. */
export const widgetParts = css`
  :where(schema-form:not([unstyled]) > .sf-root, .sf-root[data-classes]) {
    .sf-place > *,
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
    .sf-options {
      display: flex;
      flex-direction: column;
      align-items: start;
      gap: 0.375em 1.25em;
    }
    .sf-options[data-many] {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(12em, 100%), 1fr));
      justify-items: start;
    }
    .sf-options[data-inline] {
      display: flex;
      flex-flow: row wrap;
      align-items: center;
    }
    .sf-option {
      display: inline-flex;
      align-items: start;
      gap: 0.5em;
      min-block-size: 24px;
      overflow-wrap: anywhere;
    }
    .sf-gauge,
    .sf-files li {
      display: flex;
      align-items: center;
      gap: 0.75em;
    }
    .sf-range,
    .sf-file-name {
      flex: 1;
      min-inline-size: 0;
      overflow-wrap: anywhere;
    }
    .sf-combobox,
    .sf-picker {
      position: relative;
    }
    .sf-listbox {
      position: absolute;
      z-index: 10;
      inset-inline: 0;
      max-block-size: 16em;
      margin-block-start: 0.25em;
      padding: 0.25em;
      overflow: auto;
    }
    .sf-listbox > * {
      padding: 0.375em 0.5em;
      border-radius: 0.25em;
      cursor: pointer;
    }
    .sf-listbox > :is(:hover, [data-active]) {
      background: color-mix(in srgb, currentColor 10%, transparent);
    }
    .sf-picker {
      display: inline-block;
    }
    .sf-picker input {
      position: absolute;
      inset: 0;
      inline-size: 100%;
      opacity: 0;
      cursor: pointer;
    }
    .sf-picker :focus-visible + span {
      outline: 2px solid var(--_accent, Highlight);
      outline-offset: 1px;
    }
    div.sf-chips,
    .sf-tag {
      display: flex;
      align-items: center;
    }
    div.sf-chips {
      flex-wrap: wrap;
      gap: 0.25em;
      padding: 0.25em;
    }
    .sf-tags {
      display: contents;
    }
    .sf-entry {
      flex: 1 1 4em;
      inline-size: 0;
      min-block-size: 24px;
      padding: 0 0.45em;
      border: 0;
      background: none;
      color: inherit;
      font: inherit;
    }
    .sf-chips .sf-entry:focus-visible {
      outline: 0;
    }
    .sf-chips:focus-within {
      outline: 2px solid var(--_accent, Highlight);
      outline-offset: -1px;
    }
    .sf-files {
      margin: 0;
      padding: 0;
    }
    .sf-files img,
    .sf-files canvas {
      display: block;
      max-inline-size: 8em;
      max-block-size: 5em;
      border-radius: 0.25em;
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
  }
`;
