/** The frame of an object or an array: a fieldset, or a section that can be closed. */
import { html, nothing } from 'lit';
import { titleOf } from '../model/wording/labels.js';
import { attributes } from '../view/attributes.js';
import { choosers } from '../view/choosers.js';
import type { FieldView } from '../view/field-view.js';
import { description, labelClasses, labelContent, messages } from '../view/frame.js';
import type { Box, Fold } from './box.js';
import { drawBox } from './draw.js';
import { footer } from './footer.js';
import { digestLine, section } from './section.js';

/** A group that starts as a section stays one, so that it does not change under the user. */
function sectionState({ field, hints }: FieldView): { fold?: Fold } {
  const isSection = typeof hints.collapsed === 'boolean' && !field.folded;
  return isSection ? { fold: { open: !hints.collapsed, built: true } } : {};
}

/** The fold that a group has by its hints, or by being large and absent. */
function ownFold(view: FieldView): Fold | undefined {
  const { field } = view;
  const state = view.state(sectionState);
  if (field.folded) return (state.fold ??= { open: false, built: false });
  const { fold } = state;
  // Data that arrives in a section that was never opened opens it.
  if (fold && !fold.built) {
    Object.assign(fold, { built: true, open: !field.hints.collapsed });
    field.setScreen({ open: true });
  }
  return fold;
}

/** Whether a group hangs from a key, or lies within two boxes. The root and panels are not boxes. */
function isDeep({ field }: FieldView): boolean {
  const boxes = field.trail.filter(
    ({ parent }) => parent && !/^(tabs|steps)$/.test(parent.hints.layout as string),
  );
  return field.slot.role === 'entry' || boxes.length > 2;
}

function content(view: FieldView, box: Box, lead: unknown): unknown {
  const intro = lead ? html`${description(view)}${lead}` : description(view);
  const members = drawBox(view, box.footer ? { ...box, footer: undefined } : box);
  return html`${intro}${choosers(view)}${members}${footer(view, box.footer)}`;
}

/** A long list has this for each row, so it is one template with few parts. */
function fieldset(
  view: FieldView,
  classes: string,
  legendClass: string,
  inside: unknown,
  after: unknown,
): unknown {
  const { summary } = view.hints;
  const shown = attributes({
    form: '',
    class: view.part('group') + classes,
    'aria-describedby': view.describedBy,
  });
  const label = summary ? html`${labelContent(view)} ${digestLine(summary)}` : labelContent(view);
  // prettier-ignore
  return html`<fieldset ${shown}><legend class=${legendClass}>${label}</legend>${inside}${after}</fieldset>`;
}

interface Options {
  /** Makes the group a section. */
  fold?: Fold;
  /** Goes between the description and the members. */
  lead?: unknown;
}

export function group(view: FieldView, arrange: () => Box, options: Options = {}): unknown {
  const { fold = ownFold(view), lead } = options;
  const { field, hints } = view;
  const inside = (): unknown => {
    if (field.folded) view.form.unfold(field);
    return content(view, arrange(), lead);
  };
  if (!field.parent && !titleOf(field, view.words)) return html`${inside()}${messages(view)}`;

  const depth = isDeep(view) ? ' sf-deep' : '';
  const labelling = labelClasses(view, 'legend');
  if (!fold || view.fillsPanel || lead) {
    const classes = view.fillsPanel || !field.parent ? ' sf-plain' : depth;
    return fieldset(view, classes, labelling, inside(), messages(view));
  }
  return html`${section(view, {
    id: view.id,
    fold,
    heading: html`<span class=${labelling.replace('sf-hidden', view.part('legend'))}
      >${labelContent(view)}</span
    >`,
    fields: [field],
    summary: hints.summary,
    moreClasses: depth,
    body: () => fieldset(view, ' sf-plain', 'sf-hidden', inside(), nothing),
  })}${messages(view)}`;
}
