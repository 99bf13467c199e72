import type { FieldView } from '../view/field-view.js';
import type { Widget } from '../view/widget.js';
import { arrange, ownMembers, release } from './arrange.js';
import { box, fields } from './boxes.js';
import { group } from './group.js';
import { fitsTable, table } from './table.js';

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
    const hasLayout =
      layout && (typeof layout === 'object' || layout === 'tabs' || layout === 'steps');
    return group(view, hasLayout ? box(view, arrange(view)) : fields(view, ownMembers(view)));
  },
};

const lastRow = (): { view?: FieldView } => ({});

export const array: Widget = {
  frame: 'bare',
  hasMembers: true,
  suits: ({ field }) => field.shape.type === 'array',
  render(view) {
    const { field, stage, hints } = view;
    // Only the last row cannot move down, and a row is not woken when another comes after it.
    const last = view.state(lastRow);
    const now = stage.existingView(field.children.at(-1)!);
    if (now !== last.view) {
      for (const row of [last.view, now, stage.existingView(field.children.at(-2)!)]) row?.update();
    }
    last.view = now;
    const isTable = hints.layout === 'table' && fitsTable(field);
    return group(view, isTable ? table(view) : fields(view, ownMembers(view)));
  },
};
