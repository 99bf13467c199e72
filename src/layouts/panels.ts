/** Tabs and steps: boxes of which one is in front at a time. */
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { touchAll } from '../model/edits/touch.js';
import { labelOf } from '../model/wording/labels.js';
import { firstInvalid } from '../model/wording/errors.js';
import { attributes } from '../view/attributes.js';
import { button } from '../view/buttons.js';
import type { FieldView } from '../view/field-view.js';
import { fieldsIn, isBox, isEmpty, type Box } from './arrange.js';
import { errorBadge } from './group.js';

type Draw = (panel: Box) => unknown;

interface Deck {
  panels: Box[];
  index: number;
  id(at: number, part: string): string;
  show(at: number): void;
  /** Shows a panel, and focuses one of its parts. */
  go(at: number, part: string): void;
}

/** Box id → the id of the panel in front, and whether the user had begun on the box by then. */
const frontPanels = (): Map<string, [id: string, wasBegun: boolean]> => new Map();

function deckOf(view: FieldView, box: Box): Deck {
  const { stage, element } = view;
  const front = view.state(frontPanels);
  const panels = box.items
    .filter((item) => !isEmpty(item))
    .map((item): Box =>
      isBox(item)
        ? item
        : { type: '', id: item.path, title: labelOf(item, view.words), items: [item] },
    );
  for (const { items, title } of panels) {
    const [only, other] = items;
    if (!only || other || isBox(only) || title !== labelOf(only, view.words)) continue;
    if (only.folded) view.form.unfold(only);
    const member = stage.viewOf(only);
    if (member.widget.hasMembers && !member.fillsPanel)
      Object.assign(member, { fillsPanel: true }).update();
  }
  const id = (at: number, part: string): string => `${view.id}${box.id}-${part}${at}`;
  const isBegun = (): boolean =>
    box.type === 'steps' && fieldsIn(box).some((each) => each.screen.touched);
  // Only a reset or a new document makes fields untouched, and then steps start again.
  if (front.get(box.id)?.[1] && !isBegun()) front.delete(box.id);
  const show = (at: number): void => {
    front.set(box.id, [panels[at]!.id, isBegun()]);
    view.update();
  };
  const go = (at: number, part: string): void => {
    show(at);
    stage.flush();
    element.querySelector<HTMLElement>(`#${id(at, part)}`)?.focus();
  };
  const index = panels.findIndex((panel) => panel.id === front.get(box.id)?.[0]);
  return { panels, index: Math.max(index, 0), id, show, go };
}

/** All panels stay in the page, so that what is half typed in one survives a visit to another. */
function panelsOf(view: FieldView, deck: Deck, role: string, draw: Draw): unknown {
  return repeat(
    deck.panels,
    (panel) => panel.id,
    (panel, at) =>
      html`<div
        class=${view.part('panel')}
        id=${deck.id(at, 'panel')}
        role=${role}
        tabindex="-1"
        aria-labelledby=${deck.id(at, 'name')}
        ?hidden=${at !== deck.index}
        .sfShow=${() => deck.show(at)}
      >
        ${draw(panel)}
      </div>`,
  );
}

export function tabs(view: FieldView, box: Box, draw: Draw): unknown {
  const deck = deckOf(view, box);
  const { panels, index } = deck;
  const move = (event: KeyboardEvent): void => {
    const forward = getComputedStyle(view.element).direction === 'rtl' ? -1 : 1;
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
    ${panelsOf(view, deck, 'tabpanel', draw)}
  </div>`;
}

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

export function steps(view: FieldView, box: Box, draw: Draw): unknown {
  const deck = deckOf(view, box);
  const { panels, index } = deck;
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
    ${panelsOf(view, deck, 'group', draw)}
    <div class="sf-footer">
      ${index ? action('back', () => deck.go(index - 1, 'panel')) : nothing}
      <p class=${view.part('status')} role="status">${progress}</p>
      ${isLast ? nothing : action('next', () => void advance(view, deck))}
    </div>
  </div>`;
}
