import { css } from './css.js';

/** The theme, the bar, the palette and the three panes. They stack when the builder is narrow. */
export const frame = css`
  :where(schema-form-builder:not([hidden])) {
    display: grid;
    inline-size: 100%;
    container: sfb / inline-size;
  }
  .sfb {
    --_accent: var(--sf-accent, light-dark(#2457d6, #8fb0ff));
    --_on-accent: var(--sf-on-accent, light-dark(#fff, #10151f));
    --_error: var(--sf-error, light-dark(#b3261e, #ff9d94));
    --_muted: var(--sf-muted, light-dark(#596170, #a9b1bf));
    --_border: var(--sf-border, light-dark(#8a919e, #737b8a));
    --_line: var(--sf-line, light-dark(#dfe2e8, #363b45));
    --_control: var(--sf-background, light-dark(#fff, #191c22));
    --_ink: var(--sf-text, light-dark(#14181f, #eef1f6));
    --_radius: var(--sf-radius, 0.4em);
    --_hover: color-mix(in srgb, var(--_muted) 11%, transparent);
    --_tint: color-mix(in srgb, var(--_accent) 11%, var(--_control));
    --_canvas: light-dark(
      color-mix(in srgb, var(--_control) 94%, var(--_muted)),
      color-mix(in srgb, var(--_control) 65%, #000)
    );
    --_shadow: 0 12px 32px light-dark(#1c2b4a26, #0009);
    position: relative;
    display: flex;
    flex-direction: column;
    min-inline-size: 0;
    overflow: clip;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
    background: var(--_control);
    color: var(--_ink);
    line-height: 1.4;
    text-align: start;
    accent-color: var(--_accent);

    [class*='sfb-'][hidden] {
      display: none;
    }
    > .sfb-error {
      margin: 0.5em 1em;
    }
  }
  .sfb-bar,
  .sfb-head {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.125em;
    box-sizing: border-box;
    min-block-size: 2.9em;
    padding-inline: 1em 0.5em;
    border-block-end: 1px solid var(--_line);
  }
  .sfb-bar {
    gap: 0.3em;
    padding: 0.5em 0.6em;
  }
  .sfb-head > .sfb-icon {
    margin-inline-end: 0.35em;
    color: var(--_accent);
  }
  .sfb-title {
    flex: 1;
    overflow: hidden;
    font-size: 0.925em;
    font-weight: 620;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sfb-palette {
    display: flex;
    flex: none;
    gap: 0.25em 0;
    padding: 0.55em 0 0.45em;
    overflow-x: auto;
    border-block-end: 1px solid var(--_line);
    scrollbar-width: thin;
  }
  .sfb-shelf {
    flex: 1 0 auto;
    box-sizing: border-box;
    padding-inline: 0.5em;
    & + & {
      border-inline-start: 1px solid var(--_line);
    }
    > div {
      display: flex;
    }
  }
  .sfb-caption {
    display: block;
    padding: 0 0.65em 0.2em;
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  .sfb-tile {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    align-items: center;
    gap: 0.3em;
    min-inline-size: 4.2em;
    margin: 0;
    padding: 0.55em 0.6em 0.45em;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.8em;
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
    .sfb-icon {
      font-size: 1.45em;
      color: var(--_accent);
    }
    &:enabled:hover {
      background: var(--_tint);
    }
    &:disabled {
      opacity: 0.45;
      cursor: default;
    }
  }
  .sfb-panes {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    gap: 1px;
    background: var(--_line);
  }
  .sfb-pane {
    display: flex;
    flex-direction: column;
    min-block-size: 0;
    background: var(--_control);
  }
  .sfb-scroll {
    position: relative;
    flex: 1 1 auto;
    min-block-size: 0;
    overflow: auto;
    scrollbar-width: thin;
  }
  .sfb-foot {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.75em;
    box-sizing: border-box;
    min-block-size: 3.25em;
    padding: 0.25em 1.25em;
    border-block-start: 1px solid var(--_line);
    color: var(--_muted);
    font-size: 0.8em;
    > span {
      flex: 1;
      overflow: hidden;
      text-overflow: ellipsis;
      &:not([role]) {
        white-space: nowrap;
      }
    }
    > .sfb-button {
      font-size: 1.05em;
    }
  }
  .sfb-empty {
    display: grid;
    gap: 0.25em;
    padding: 3em 1.75em;
    color: var(--_muted);
    font-size: 0.875em;
    text-align: center;
    strong {
      color: var(--_ink);
      font-weight: 600;
    }
  }
  @container sfb (width < 30em) {
    .sfb-bar > :is([data-action='import'], [data-action='export']) {
      padding-inline: 0.55em;
      span {
        position: absolute;
        clip-path: inset(50%);
        inline-size: 1px;
        overflow: hidden;
      }
    }
  }
  /* The settings are a screen below the palette, which must still be at hand for the next field. */
  @container sfb (width < 40em) {
    .sfb-palette {
      position: sticky;
      z-index: 3;
      inset-block-start: 0;
      background: var(--_control);
    }
    .sfb-panes :is(input, textarea, select, button, .sfb-row) {
      scroll-margin-block-start: 8em;
    }
  }
  @container sfb (width >= 40em) {
    .sfb-palette {
      flex-wrap: wrap;
    }
    .sfb-panes {
      grid-template: 28em auto / minmax(0, 2fr) minmax(0, 3fr);
    }
    .sfb-preview {
      grid-column: 1 / -1;
    }
    .sfb-widths {
      display: flex;
    }
  }
  @container sfb (width >= 64em) {
    .sfb-panes {
      grid-template: minmax(0, 1fr) / clamp(15em, 20%, 20em) clamp(21em, 27%, 26em) minmax(0, 1fr);
      min-block-size: var(--sf-builder-height, 36em);
      contain: size;
    }
    .sfb-preview {
      grid-column: auto;
      > .sfb-scroll {
        max-block-size: none;
      }
    }
  }
`;
