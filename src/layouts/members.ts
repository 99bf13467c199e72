/** Which members a group draws, and in what order. */
import type { Field } from '../model/tree/field.js';
import { isChoiceSet } from '../model/wording/messages.js';
import type { FieldView } from '../view/field-view.js';

/** Whether a field has a place on the screen, if its group has. */
export function isDrawn(field: Field): boolean {
  return !field.hidden && !field.isBranchTag;
}

/** Whether a field is drawn with fields of its own, unless a hint gives it a widget. */
export function isGroup(field: Field): boolean {
  const { type, values } = field.shape;
  return !values && (type === 'object' || (type === 'array' && !isChoiceSet(field)));
}

/** Whether there is nothing to read here, and nothing that the user can enter. */
export function isVacant(field: Field): boolean {
  if (field.value !== undefined || field.hints.compute) return false;
  return field.isReadOnlyInSchema || (field.children.length > 0 && field.children.every(isVacant));
}

/** Whether all that an object could show is hidden, so that its box would be empty. */
export function isHollow({ slot, children, choosers, shape, showing }: Field): boolean {
  const isAllHidden = children.length > 0 && children.every((member) => member.hidden);
  return isAllHidden && slot.role === 'listed' && !choosers.length && !shape.isMap && !showing;
}

/** The members that a group draws itself. Vacant ones go last, unless hints have placed them. */
export function ownMembers(view: FieldView): Field[] {
  const { field, stage } = view;
  const members = field.children.filter(
    (child) => isDrawn(child) && (stage.claims.get(child) ?? view) === view,
  );
  const keepsOrder =
    !field.byKey || field.hints.order || !members.some(isVacant) || members.some(hasSpan);
  return keepsOrder
    ? members
    : [...members.filter((member) => !isVacant(member)), ...members.filter(isVacant)];
}

const hasSpan = (field: Field): boolean => !!field.hints.span;

/** Gives back the fields that a view's earlier layout had placed. */
export function release(view: FieldView): void {
  const { stage, field } = view;
  view.omitted = undefined;
  for (const child of field.children) {
    child.walk((each) => {
      if (stage.claims.get(each) === view) stage.claims.delete(each);
      const member = stage.existingView(each);
      if (member) Object.assign(member, { fillsPanel: false, placeLabel: undefined }).update();
    });
  }
}
