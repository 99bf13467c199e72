import { html, nothing } from 'lit';
import { controlLook, css, look, structure } from '../../view/css.js';
import type { FieldView } from '../../view/field-view.js';

const styles =
  structure(css`
    .sf-affixed {
      display: flex;
    }
    .sf-affixed > :not(.sf-affix) {
      flex: 1;
      min-inline-size: 0;
    }
    .sf-affix {
      display: flex;
      align-items: center;
      max-inline-size: 40%;
      padding-inline: 0.65em;
      overflow: hidden;
      white-space: nowrap;
    }
  `) +
  look(css`
    .sf-affix {
      border: 1px solid var(--_line);
      border-radius: var(--_radius);
      background: color-mix(in srgb, var(--_control) 94%, var(--_muted));
      color: var(--_muted);
    }
    .sf-affix:first-child {
      border-inline-end: 0;
      border-start-end-radius: 0;
      border-end-end-radius: 0;
    }
    .sf-affix:last-child {
      border-inline-start: 0;
      border-start-start-radius: 0;
      border-end-start-radius: 0;
    }
    /* By side, since a number or an address runs left to right in any language. */
    .sf-affixed:is([data-prefix]:dir(ltr), [data-suffix]:dir(rtl)) :is(.sf-input, .sf-select) {
      border-top-left-radius: 0;
      border-bottom-left-radius: 0;
    }
    .sf-affixed:is([data-suffix]:dir(ltr), [data-prefix]:dir(rtl)) :is(.sf-input, .sf-select) {
      border-top-right-radius: 0;
      border-bottom-right-radius: 0;
    }
  `) +
  controlLook(css`
    .sf-affixed:not(:has([readonly], [data-locked], :disabled)) > .sf-affix {
      border-color: var(--_border);
    }
  `);

/** Puts `ui:prefix` and `ui:suffix` on the sides of a box. */
export function affixed(view: FieldView, box: unknown): unknown {
  const { prefix, suffix } = view.hints;
  if (!prefix && !suffix) return box;
  view.stage.host.adopt(styles);
  const affix = (side: string, text: string | undefined): unknown =>
    text
      ? html`<span class=${view.part('affix')} id="${view.id}-${side}"><bdi>${text}</bdi></span>`
      : nothing;
  return html`<div class="sf-affixed" ?data-prefix=${prefix} ?data-suffix=${suffix}>
    ${affix('prefix', prefix)}${box}${affix('suffix', suffix)}
  </div>`;
}

/** Puts them around a value that is shown without a box. */
export function withAffixText({ hints: { prefix = '', suffix } }: FieldView, text: string): string {
  return text && prefix + text + (suffix ? `\u00a0${suffix}` : '');
}
