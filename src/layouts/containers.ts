/** The widgets for objects and arrays. */
import { nothing } from 'lit';
import type { Field } from '../model/tree/field.js';
import { hasRoom } from '../model/tree/members.js';
import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import type { Box } from './box.js';
import { FIELDS } from './draw.js';
import { group } from './group.js';
import { isHollow, ownMembers, release } from './members.js';
import { useLayout } from './registry.js';

/** A group's members: in the sections that its schema gives, then as `ui:layout` says. */
function arrange(view: FieldView): Box {
  const { layout } = view.hints;
  const by = (name: string, box: Box): Box => useLayout(view, name)?.arrange?.(view, box) ?? box;
  let box: Box = { type: FIELDS, id: '', items: ownMembers(view) };
  if (view.field.byKey && view.field.shape.has('allOf')) box = by('sections', box);
  return layout ? by(typeof layout === 'string' ? layout : 'tree', box) : box;
}

function draw(view: FieldView): unknown {
  const { field } = view;
  const roomy = field.shape.type === 'array' && hasRoom(field);
  view.passDown(`${view.disabled} ${view.readonly} ${field.hideError} ${roomy}`);
  const compact = view.stage.host.setting('compact') ? useLayout(view, 'compact') : undefined;
  return (compact?.frame ?? group)(view, () => arrange(view));
}

const drawnWith = ({ hints }: FieldView): { layout: unknown } => ({ layout: hints.layout });

export const object: Widget = {
  frame: 'bare',
  hasMembers: true,
  suits: ({ field }) => field.shape.type === 'object',
  render(view) {
    const { layout } = view.hints;
    const drawn = view.state(drawnWith);
    if (drawn.layout !== layout) release(view);
    drawn.layout = layout;
    return isHollow(view.field) ? nothing : draw(view);
  },
};

const lastRow = (): { field?: Field } => ({});

export const array: Widget = {
  frame: 'bare',
  hasMembers: true,
  suits: ({ field }) => field.shape.type === 'array',
  render(view) {
    const { field, stage } = view;
    // Only the last row cannot move down, and a row is not woken when another comes after it.
    const last = view.state(lastRow);
    const now = field.children.at(-1);
    if (now !== last.field) {
      for (const row of [last.field, now, field.children.at(-2)])
        stage.existingView(row!)?.update();
    }
    last.field = now;
    return draw(view);
  },
};
