/** Marks CSS for editors, the formatter and the build, which minifies it. */
export const css = String.raw;

/**
 * Where things go. These rules also hold beside a `classes` map, even with `unstyled`.
 * The scope adds no specificity, so one class of the page's is enough to override a rule.
 */
export const structure = css`
  :where(schema-form) .sf-hidden {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  :where(:is(schema-form, sf-field):not([hidden])) {
    display: block;
  }
  :where(schema-form:not([unstyled]) > .sf-root, .sf-root[data-classes]) {
    --_gap: var(--sf-gap, 1.125em);

    &,
    .sf-stack,
    .sf-panel,
    .sf-fields,
    .sf-group,
    & > sf-field {
      display: flex;
      flex-direction: column;
      gap: var(--_gap);
      min-inline-size: 0;
    }
    [hidden][hidden],
    .sf-fields:empty {
      display: none;
    }
    .sf-field {
      position: relative;
      min-inline-size: 0;
    }
    .sf-run > sf-field + sf-field {
      margin-block-start: var(--_gap);
    }
    [data-long] > div {
      content-visibility: auto;
      contain-intrinsic-block-size: auto 1900px;
      overflow-clip-margin: 6px;
    }
    [data-long] > div:focus-within {
      content-visibility: visible;
    }
    [data-grid] {
      container-type: inline-size;
    }
    [data-grid] > div {
      display: grid;
      grid-template-columns: repeat(12, minmax(0, 1fr));
      gap: var(--_gap) min(var(--_gap), 3%);
    }
    [data-grid] > .sf-run > sf-field {
      grid-column-end: span 12;
      margin: 0;
    }
    [data-grid] > div > sf-field[data-span] {
      grid-column-end: span var(--sf-span-s);
      @container (width >= 26em) {
        grid-column-end: span var(--sf-span-m);
      }
      @container (width >= 52em) {
        grid-column-end: span var(--sf-span-l);
      }
    }
    [data-grid] > div > .next-row + sf-field {
      grid-column-start: 1;
    }
    .sf-columns,
    .sf-place,
    .sf-choice,
    .sf-footer,
    .sf-tags,
    .sf-tabs,
    .sf-options[data-inline] {
      display: flex;
      flex-flow: row wrap;
      gap: 0.5em;
    }
    .sf-columns {
      gap: var(--_gap);
    }
    .sf-columns > *,
    .sf-place > *,
    .sf-choice > * {
      flex: 1 1 9em;
      min-inline-size: 0;
    }
    .sf-choice > .sf-chooser {
      flex: 0 1 auto;
      inline-size: auto;
      max-inline-size: min(100%, 13em);
      align-self: start;
    }
    .sf-footer,
    .sf-option,
    .sf-slider,
    .sf-actions,
    .sf-files li,
    .sf-tag {
      display: flex;
      align-items: center;
    }
    .sf-options {
      display: flex;
      flex-direction: column;
      align-items: start;
      gap: 0.375em;
    }
    .sf-options[data-inline] {
      align-items: center;
      column-gap: 1.25em;
    }
    .sf-option {
      display: inline-flex;
      align-items: start;
      gap: 0.5em;
      min-block-size: 24px;
    }
    .sf-slider,
    .sf-files li {
      gap: 0.75em;
    }
    .sf-slider input,
    .sf-files bdi {
      flex: 1;
      min-inline-size: 0;
      overflow-wrap: anywhere;
    }
    sf-field.sf-row {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      gap: 0.375em;
    }
    .sf-run > .sf-row + .sf-row {
      margin-block-start: 0.5em;
    }
    .sf-main {
      flex: 3 1 9em;
      min-inline-size: 0;
    }
    .sf-row > .sf-key {
      flex: 1 1 8em;
      inline-size: 8em;
    }
    .sf-wide {
      flex-basis: 100%;
      order: 1;
    }
    .sf-actions {
      margin-inline-start: auto;
      min-block-size: 2.5em;
    }
    sf-field > .sf-actions:first-child {
      position: absolute;
      inset-block-start: 0.375em;
      inset-inline-end: 0.375em;
      z-index: 1;
    }
    .sf-handle {
      display: grid;
      place-items: center;
      inline-size: 1.5em;
      align-self: stretch;
      cursor: grab;
      touch-action: none;
      stroke-width: 2;
      stroke-linecap: round;
    }
    [data-drop] {
      box-shadow: 0 3px var(--sf-accent, Highlight);
    }
    [data-drop='before'] {
      box-shadow: 0 -3px var(--sf-accent, Highlight);
    }
    .sf-set {
      min-inline-size: 0;
      margin: 0;
      padding: 0;
      border: 0;
    }
    .sf-group > legend:not(.sf-hidden),
    .sf-set > legend:not(.sf-hidden) {
      float: inline-start;
      inline-size: 100%;
      padding: 0;
    }
    .sf-set > legend + * {
      clear: both;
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
    [role='option'] {
      padding: 0.375em 0.5em;
      border-radius: 0.25em;
      cursor: pointer;
    }
    [role='option']:is(:hover, [data-active]) {
      background: color-mix(in srgb, currentColor 12%, transparent);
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
    .sf-picker :focus-visible + * {
      outline: 2px solid var(--sf-accent, Highlight);
      outline-offset: 1px;
    }
    .sf-tags,
    .sf-files {
      margin: 0 0 0.5em;
      padding: 0;
      list-style: none;
    }
    .sf-files :is(img, canvas):not([hidden]) {
      display: block;
      max-inline-size: 8em;
      max-block-size: 5em;
      border-radius: 0.375em;
    }
    .sf-steps {
      display: flex;
      gap: 0.5em;
      margin: 0;
    }
    .sf-steps li {
      flex: 1;
      min-inline-size: 0;
      padding-block-start: 0.5em;
      border-block-start: 4px solid color-mix(in srgb, currentColor 20%, transparent);
      overflow-wrap: break-word;
    }
    .sf-steps :is([aria-current], [data-done]) {
      border-color: var(--_accent, #0d6efd);
    }
    .sf-panel:focus {
      outline: 0;
    }
    .sf-scroll {
      container-type: inline-size;
    }
    .sf-table {
      inline-size: 100%;
    }
    .sf-table td {
      vertical-align: top;
    }
    @container (width >= 34em) {
      td > sf-field > :is(.sf-label, .sf-description),
      td > sf-field > .sf-option > .sf-label {
        position: absolute;
        clip-path: inset(50%);
      }
      .sf-table td:last-child {
        inline-size: 0;
      }
    }
    @container (width < 34em) {
      .sf-table thead {
        display: none;
      }
      .sf-table :is(tbody, tr, td) {
        display: block;
      }
    }
  }
`;
