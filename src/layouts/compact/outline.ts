/** A list of the form's groups to jump by, with their counts of errors. */
import { html, nothing } from 'lit';
import type { Field } from '../../model/tree/field.js';
import { labelOf } from '../../model/wording/labels.js';
import type { FieldView } from '../../view/field-view.js';
import { uncoverField } from '../../view/focus.js';
import { fieldsIn, isBox, isEmpty, type Box, type Item } from '../box.js';
import { isDrawn, isGroup, isHollow, isVacant } from '../members.js';
import { errorBadge } from '../section.js';
import { isWanted } from './plan.js';

/** With fewer entries there is nowhere to jump. */
const FEWEST = 3;
/** Unset groups, and then the second level, are listed while all fit in this many entries. */
const ROOMY = 24;
const MOST = 100;

/** The groups and titled boxes among these items. Rows have no names to list them by. */
function groupsIn(items: readonly Item[]): Item[] {
  return items.flatMap((item) => {
    if (isBox(item)) return item.title && !item.standsAlone ? [item] : groupsIn(item.items);
    const isListed = typeof item.key === 'string' && isDrawn(item) && !isVacant(item);
    return isListed && isGroup(item) && !isHollow(item) ? [item] : [];
  });
}

const isUsed = (item: Item): boolean => fieldsIn(item).some(isWanted);

function innerGroups(item: Item): Item[] {
  return isUsed(item) ? groupsIn(isBox(item) ? item.items : item.children).filter(isUsed) : [];
}

/** Opens a group, brings its heading to the top, and moves the focus there. */
function jump(root: FieldView, item: Item): void {
  const { stage, element } = root;
  const fields = fieldsIn(item);
  const view = uncoverField(stage, fields.find(isWanted) ?? fields[0]!);
  const heading = element.querySelector<HTMLElement>(
    `[id="${isBox(item) ? root.id + item.id : view?.id}-summary"]`,
  );
  if (!heading) return view && stage.host.reveal(view.field);
  heading.focus({ preventScroll: true });
  heading.parentElement!.scrollIntoView?.({ block: 'start' });
}

/** `members` still has the fields that are held back. */
export function outline(root: FieldView, members: Box): unknown {
  // Tabs and steps are an outline already.
  if (/^(tabs|steps)$/.test(members.type)) return nothing;
  const all = groupsIn(members.items).filter((item) => !isEmpty(item));
  const top = all.length > ROOMY ? all.filter(isUsed) : all;
  const total = top.length + top.flatMap(innerGroups).length;
  const isDeep = total <= ROOMY || top.length < FEWEST;
  if ((isDeep ? total : top.length) < FEWEST) return nothing;
  const list = (items: Item[], goesOn: boolean): unknown => {
    const listed = items.filter((item, at) => at < MOST || fieldsIn(item).some(hasErrors));
    return listed.length
      ? html`<ul>
          ${listed.map((item) => entry(item, goesOn))}
        </ul>`
      : nothing;
  };
  const entry = (item: Item, goesOn: boolean): unknown =>
    html`<li>
      <button
        type="button"
        form=""
        data-action="jump"
        ?data-empty=${!isUsed(item)}
        ?disabled=${root.disabled}
        @click=${() => jump(root, item)}
      >
        <span>${isBox(item) ? item.title : labelOf(item, root.words)}</span>
        ${errorBadge(root, fieldsIn(item))}
      </button>
      ${goesOn ? list(innerGroups(item), false) : nothing}
    </li>`;
  const name = root.text('outline');
  return html`<nav class="sf-outline" aria-label=${name}>${list(top, isDeep)}</nav>`;
}

const hasErrors = (field: Field): boolean => field.showing > 0;
