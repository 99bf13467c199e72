/** What tabs and steps share: panels, of which one is in front at a time. */
import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { labelOf } from '../model/wording/labels.js';
import type { FieldView } from '../view/field-view.js';
import { note } from '../view/note.js';
import { fieldsIn, isBox, isEmpty, type Box, type Item } from './box.js';
import { contents, drawBox } from './draw.js';

function asPanel(view: FieldView, item: Item): Box {
  if (isBox(item)) return item;
  return { type: '', id: item.path, title: labelOf(item, view.words), items: [item] };
}

/**
 * Each section and each group gets a panel. The other fields share a first one. If there are
 * only plain fields, each gets its own.
 */
export function byMember(view: FieldView, members: Box, type: string): Box {
  if (view.field.shape.type !== 'object') return members;
  const { items } = members;
  const isGroup = (item: Item): boolean =>
    isBox(item) || (/object|array/.test(item.shape.type) && !item.shape.values);
  const hasGroups = items.some(isGroup);
  const panels = (hasGroups ? items.filter(isGroup) : items).map((item) => asPanel(view, item));
  const loose = hasGroups ? items.filter((item) => !isGroup(item)) : [];
  if (loose.length) panels.unshift({ type: '', id: '', title: view.text('general'), items: loose });
  return { type, id: '', items: panels };
}

export interface Deck {
  panels: Box[];
  index: number;
  id(at: number, part: string): string;
  show(at: number): void;
  /** Shows a panel, and focuses one of its parts. */
  go(at: number, part: string): void;
}

/** Box id → the id of the panel in front, and whether the user had begun on the box by then. */
const frontPanels = (): Map<string, [id: string, wasBegun: boolean]> => new Map();

export function deckOf(view: FieldView, box: Box): Deck {
  const { stage, element } = view;
  const front = view.state(frontPanels);
  const panels = box.items.filter((item) => !isEmpty(item)).map((item) => asPanel(view, item));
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
    // A long step would otherwise fill the screen, and push out the line that says where one is.
    if (box.type === 'steps')
      element
        .querySelector(`#${id(at, 'name')}`)
        ?.parentElement!.scrollIntoView?.({ block: 'nearest' });
  };
  const index = panels.findIndex((panel) => panel.id === front.get(box.id)?.[0]);
  return { panels, index: Math.max(index, 0), id, show, go };
}

/** All panels stay in the page, so that what is half typed in one survives a visit to another. */
export function panelsOf(view: FieldView, deck: Deck, role: string): unknown {
  const draw = (panel: Box): unknown =>
    /^(group|)$/.test(panel.type)
      ? html`${note(view, 'description', panel.description, { id: view.id + panel.id })}${contents(view, panel)}`
      : drawBox(view, panel);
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
