/** Items side by side. They wrap when there is no room. */
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { css, structure } from '../view/css.js';
import { isBox, isEmpty, type Item } from './box.js';
import { contents, drawBox, fields } from './draw.js';
import type { Layout } from './registry.js';

const styles = structure(css`
  .sf-columns {
    display: flex;
    flex-wrap: wrap;
    gap: var(--_gap);
  }
  .sf-columns > * {
    flex: var(--_share, 1) 1 0;
    min-inline-size: min(9em, 100%);
  }
`);

function spanOf(item: Item): number | undefined {
  const span = isBox(item) ? item.span : item.hints.span;
  return typeof span === 'object' ? (span.m ?? span.s) : span;
}

/** Set through the DOM, since a CSP blocks `style` text. */
const share = (twelfths: number): unknown =>
  ref((column) =>
    (column as HTMLElement | undefined)?.style.setProperty('--_share', `${twelfths}`),
  );

export const row: Layout = {
  styles,
  draw(view, box) {
    const items = box.items.filter((item) => !isEmpty(item));
    // Fields alone go by the grid, which knows the sizes and the offsets too.
    if (!box.items.some(isBox) && items.some(spanOf)) return contents(view, box);
    const spans = items.flatMap((item) => spanOf(item) ?? []);
    const free = 12 - spans.reduce((sum, span) => sum + span, 0);
    const evenShare = Math.max(free / (items.length - spans.length), 1);
    const column = (item: Item): unknown =>
      html`<div ${share(spanOf(item) ?? evenShare)}>
        ${isBox(item) ? drawBox(view, item) : fields(view, [item])}
      </div>`;
    const keyOf = (item: Item): unknown => (isBox(item) ? item.id : item);
    return html`<div class="sf-columns">${repeat(items, keyOf, column)}</div>`;
  },
};
