import { html, nothing } from 'lit';
import { css, structure } from '../view/css.js';
import type { FieldView } from '../view/field-view.js';
import { fieldsIn, type Box } from './box.js';
import { byMember, deckOf, panelsOf } from './deck.js';
import type { Layout } from './registry.js';
import { errorBadge } from './section.js';

const styles = structure(css`
  .sf-tabs {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375em;
  }
`);

function draw(view: FieldView, box: Box): unknown {
  const deck = deckOf(view, box);
  const { panels, index } = deck;
  const move = (event: KeyboardEvent): void => {
    const { element } = view;
    const { direction } = element.ownerDocument.defaultView!.getComputedStyle(element);
    const forward = direction === 'rtl' ? -1 : 1;
    const targets = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 };
    const to = targets[event.key as 'Home'] as number | undefined;
    if (to === undefined) return;
    event.preventDefault();
    deck.go((to + panels.length) % panels.length, 'name');
  };
  const tab = (panel: Box, at: number): unknown =>
    html`<button
      type="button"
      form=""
      role="tab"
      id=${deck.id(at, 'name')}
      class=${at === index ? `${view.part('tab')} ${view.part('current')}` : view.part('tab')}
      aria-selected=${at === index}
      aria-controls=${deck.id(at, 'panel')}
      tabindex=${at === index ? 0 : -1}
      @click=${() => deck.show(at)}
    >
      ${panel.title ?? at + 1}${errorBadge(view, fieldsIn(panel))}
    </button>`;
  if (!panels.length) return nothing;
  return html`<div class="sf-stack">
    <div
      class=${view.part('tabs')}
      role="tablist"
      aria-label=${box.title ?? view.label}
      @keydown=${move}
    >
      ${panels.map(tab)}
    </div>
    ${panelsOf(view, deck, 'tabpanel')}
  </div>`;
}

export const tabs: Layout = {
  styles,
  arrange: (view, members) => byMember(view, members, 'tabs'),
  draw,
};
