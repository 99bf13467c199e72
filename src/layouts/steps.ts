import { html, nothing } from 'lit';
import { touchAll } from '../model/edits/touch.js';
import { firstInvalid } from '../model/wording/errors.js';
import { attributes } from '../view/attributes.js';
import { button } from '../view/buttons.js';
import { css, look, structure } from '../view/css.js';
import type { FieldView } from '../view/field-view.js';
import { fieldsIn, isBox, type Box, type Item } from './box.js';
import { byMember, deckOf, panelsOf, type Deck } from './deck.js';
import type { Layout } from './registry.js';
import { errorBadge } from './section.js';

const styles =
  structure(css`
    .sf-steps {
      display: flex;
      gap: 0.5em;
      margin: 0;
      padding: 0;
    }
    .sf-steps li {
      display: flex;
      flex: auto;
      align-items: center;
      min-inline-size: 0;
      padding-block-start: 0.5em;
      border-block-start: 4px solid color-mix(in srgb, currentColor 20%, transparent);
      white-space: nowrap;
    }
    .sf-steps [id] {
      overflow: hidden;
      text-overflow: ellipsis;
    }
    .sf-steps [aria-current]:not(:only-child) {
      flex-shrink: 0;
      max-inline-size: 60%;
    }
    .sf-steps :is([aria-current], [data-done]) {
      border-color: var(--_accent, currentColor);
    }
  `) +
  look(css`
    .sf-steps {
      color: var(--_muted);
      font-size: 0.925em;
      font-weight: 550;
    }
    .sf-steps [aria-current] {
      color: var(--_accent);
    }
    .sf-stepper > .sf-footer {
      gap: 0.75em;
      margin-block-start: 0.25em;
    }
    .sf-stepper > .sf-footer > .sf-status {
      margin-inline-start: auto;
    }
  `);

async function advance(view: FieldView, deck: Deck): Promise<void> {
  const { form, stage } = view;
  // A reader who cannot correct an error must still be able to get past it.
  const members = view.readonly ? [] : fieldsIn(deck.panels[deck.index]!);
  let isPending = false;
  for (const member of members) {
    touchAll(form, member);
    member.walk((field) => (isPending ||= !!field.derived.pending));
  }
  form.publish();
  if (isPending) await form.derived.rules.settle();
  const invalid = members.find((member) => member.blocking);
  if (invalid) stage.host.reveal(firstInvalid(invalid));
  else deck.go(deck.index + 1, 'panel');
}

const isReview = (item: Item): boolean =>
  isBox(item) && (item.type === 'review' || item.items.some(isReview));

/** Adds the step that `ui:review` asks for, and names a review that has no title. */
function withReview(view: FieldView, box: Box): Box {
  const asked: Box = { type: 'review', id: '-review', items: [], standsAlone: true };
  const items = view.hints.review && !isReview(box) ? [...box.items, asked] : box.items;
  const named = (item: Item): Item =>
    isBox(item) && isReview(item) ? { ...item, title: item.title ?? view.text('review') } : item;
  return { ...box, items: items.map(named) };
}

/** Tells the reviews in a panel what to sum up. */
function reviewing(box: Box, reviewed: Box[]): Box {
  if (box.type === 'review') return { ...box, reviewed };
  return {
    ...box,
    items: box.items.map((item) => (isBox(item) ? reviewing(item, reviewed) : item)),
  };
}

function draw(view: FieldView, box: Box): unknown {
  const deck = deckOf(view, withReview(view, box));
  const { panels, index } = deck;
  // A review is redrawn at each change, so it is left empty while another step is in front.
  panels.forEach((panel, at) => {
    const earlier = at === index ? panels.slice(0, at).filter((each) => fieldsIn(each).length) : [];
    if (isReview(panel)) panels[at] = reviewing(panel, earlier);
  });
  const isLast = index >= panels.length - 1;
  const step = (panel: Box, at: number): unknown =>
    html`<li ${attributes({ 'aria-current': at === index && 'step', 'data-done': at < index })}>
      <span id=${deck.id(at, 'name')}>${panel.title ?? at + 1}</span
      >${errorBadge(view, fieldsIn(panel))}
    </li>`;
  const action = (name: 'back' | 'next', onClick: () => void): unknown =>
    button(view, {
      action: name,
      text: view.text(name),
      disabled: view.disabled,
      part: name === 'next' ? 'primary' : undefined,
      onClick,
    });
  const progress = view.text('step', { index: index + 1, limit: panels.length });
  return html`<div class="sf-stack sf-stepper">
    <ol class=${view.part('steps')}>
      ${panels.map(step)}
    </ol>
    ${panelsOf(view, deck, 'group')}
    <div class="sf-footer">
      ${index ? action('back', () => deck.go(index - 1, 'panel')) : nothing}
      <p class=${view.part('status')} role="status">${progress}</p>
      ${isLast ? nothing : action('next', () => void advance(view, deck))}
    </div>
  </div>`;
}

export const steps: Layout = {
  styles,
  arrange: (view, members) => byMember(view, members, 'steps'),
  draw,
};
