/** What a user can do to a value. Each returns whether the value changed. */

import { equal, isObject, type Value } from '../schema/json.js';
import { matches } from '../schema/match.js';
import type { Union } from '../schema/node.js';
import { allowsType, isNull, staticOutline } from '../schema/outline.js';
import { typesOf } from '../schema/union.js';
import { shapeFor, withDefaults } from './defaults.js';
import type { Draft, Field } from './field.js';
import type { Form } from './form.js';
import { clearedValue, isEmptied, placed } from './placing.js';
import type { Reason } from './tree.js';
import { blankFor } from './values.js';

export interface EditOptions {
  /** The text behind the value. Edits with a draft join into one step of the history. */
  draft?: Draft;
  /** The edit takes something out of the field, which may leave an optional object empty. */
  removes?: boolean;
  reason?: Reason;
  /** Afterwards, the branches around the field follow the value, as after a load. */
  rematches?: boolean;
  /** The document before the edit, if a part of the edit has been made already. */
  before?: Value;
}

/** Stores `value` in `field`, with all that follows from it. */
export function commit(form: Form, field: Field, value: Value, options: EditOptions = {}): boolean {
  const { invents } = form;
  const tree = form.tree!;
  const before = { value: options.before ?? form.value, path: field.path };
  const { trail } = field;
  const reason = { trail, prunes: true, invents, ...options.reason };
  const hadProblem = field.draft?.problem;
  field.draft = options.draft;
  field.edited = true;
  form.sync(placed(field, equal(value, field.value) ? field.value : value, invents), reason);
  if (value === undefined || options.removes) {
    for (const above of trail.toReversed()) {
      if (!above.parent || !tree.holds(above) || !isEmptied(above, invents)) continue;
      form.sync(placed(above, clearedValue(above), invents), { ...reason, trail: above.trail });
    }
  }
  if (options.rematches) form.sync(form.value, { trail });
  if (hadProblem ?? field.draft?.problem) tree.refresh(field);
  if (form.settings.validateOn === 'input') touch(form, trail);
  const changed = form.value !== before.value;
  if (changed) {
    form.history.record(before, options.draft && field);
    form.clearServerErrors(before);
  }
  form.publish();
  return changed;
}

/** Lets these fields show their errors. */
export function touch(form: Form, fields: readonly Field[]): void {
  for (const field of fields) {
    if (field.touched) continue;
    field.touched = true;
    if (field.problems.length) form.tree?.refresh(field);
  }
}

export function touchAll(form: Form, top: Field): void {
  form.tree?.refreshAll(top, (field) => {
    field.touched = true;
    return field.blocking > 0;
  });
}

export function pickBranch(form: Form, field: Field, union: Union, index: number): boolean {
  const branch = union.branches[index]!;
  const { value: current, slot } = field;
  const stash = (field.stash ??= new Map());
  const picks = (field.picks ??= new Map());
  stash.set(`${union.id} ${picks.get(union.id)?.index}`, current);
  picks.set(union.id, { index, picked: true });

  const types = typesOf(branch);
  const outline = staticOutline(branch);
  const fits = current != null && (!types.length || allowsType(types, current));
  // Between objects, only the members that differ go. Anything else is kept whole or set aside.
  const keeps = fits && (isObject(current) ? !outline.values : matches(branch, current));
  let value: Value = keeps ? current : stash.get(`${union.id} ${index}`);
  if (isNull(outline)) value = null;
  else if (value === undefined) {
    const place = { roots: slot.roots, required: true, field };
    value = form.invents ? withDefaults(place, undefined, 'defaults') : undefined;
    const shape = shapeFor([...field.shape.fixedNodes.filter((n) => !n.conditional), branch]);
    if (value != null && types.length && !allowsType(types, value)) value = undefined;
    if (value === undefined && outline.values?.length === 1) value = outline.values[0];
    if (value === undefined && field.needsValue) {
      value =
        slot.role === 'root' && !/object|array/.test(shape.type) ? undefined : blankFor(shape);
    }
  }
  const reason = { picked: field, prunes: true, replaces: !keeps };
  return commit(form, field, value, { reason, removes: keeps });
}
