/** The element's `compact`: a form that shows what is set, required or wrong, and finds the rest. */
import { html, nothing } from 'lit';
import type { Field } from '../../model/tree/field.js';
import type { FieldView } from '../../view/field-view.js';
import type { Box } from '../box.js';
import { group } from '../group.js';
import type { Layout } from '../registry.js';
import { styles } from './compact.css.js';
import { digestOf } from './digest.js';
import { disclosureOf, ownFold } from './disclosure.js';
import { Finder } from './finder.js';
import { holdBack } from './hold-back.js';
import { outline } from './outline.js';
import { membersOf, placesIn } from './places.js';

/** A form with more fields than this is big. */
const SMALL = 12;

function countFields(field: Field): number {
  // Only a large or an endless object is left folded.
  if (field.folded) return Infinity;
  // A list without rows, or a union without a branch, still has fields to find.
  if (!field.children.length)
    return field.slot.roots.reduce((sum, root) => sum + membersOf(root).size, 0) || 1;
  let count = 0;
  for (const member of field.children) {
    if (count <= SMALL && !member.hidden) count += countFields(member);
  }
  return count;
}

/** A form that has been big keeps its search box, so that nothing jumps when a row is removed. */
const searchState = (): { finder?: Finder } => ({});

function search(root: FieldView): HTMLElement | undefined {
  const { field, form } = root;
  const state = root.state(searchState);
  if (!state.finder && countFields(field) > SMALL) state.finder = new Finder(root);
  return state.finder?.show({
    id: `${root.id}-matches`,
    action: 'search',
    label: root.text('search'),
    places: () => placesIn(field, form.words),
    version: () => [form.value, form.words, form.tree?.definition],
  });
}

function whole(root: FieldView, arrange: () => Box): unknown {
  const finder = search(root);
  let links: unknown = nothing;
  const fields = group(
    root,
    () => {
      const members = arrange();
      if (finder) links = outline(root, members);
      return holdBack(root, members);
    },
    { lead: finder },
  );
  return html`<div class="sf-compact">
    <div>
      ${links}
      <div class="sf-stack sf-page">${fields}</div>
    </div>
  </div>`;
}

export const compact: Layout = {
  styles,
  frame(view, arrange) {
    const { field, hints } = view;
    if (!field.parent) return whole(view, arrange);
    const thinned = (): Box => holdBack(view, arrange());
    if (view.fillsPanel) return group(view, thinned);
    const disclosure = disclosureOf(view);
    const { plan, added } = disclosure.showing;
    const startsOpen = (): boolean =>
      hints.collapsed === undefined
        ? added.has(field) || plan.opens(field)
        : !hints.collapsed && !field.folded;
    const fold = disclosure.decide(view.state(ownFold), [field], startsOpen);
    fold.digest ??= () => digestOf(field, view.words);
    return group(view, thinned, { fold });
  },
};
