/** What a user can do to a value. Each returns whether the value changed. */

import { equal, isEmptyObject, isObject, type Value } from '../../json/values.js';
import { matches } from '../../schema/match.js';
import type { SchemaNode, Union } from '../../schema/node.js';
import { allowsType, isNull, staticOutline } from '../../schema/outline.js';
import { typesOf } from '../../schema/union.js';
import { picksOf } from '../tree/branches.js';
import { shapeFor, withDefaults } from '../tree/defaults.js';
import type { Draft, Field } from '../tree/field.js';
import type { Form } from '../document/form.js';
import { clearedValue, isEmptied, placed } from '../tree/write.js';
import type { Reason } from '../tree/tree.js';
import { blankFor } from '../../json/members.js';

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
  const before = { value: options.before ?? form.value, path: field.path, picks: form.picks };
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
  if (form.picks && !options.draft) form.picks = picksOf(tree.root);
  const changed = form.value !== before.value;
  if (changed) {
    form.history.record(before, options.draft && field);
    form.serverErrors.dropEdited(tree);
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

/** What a field holds in a branch that has just been picked, when nothing can be carried over. */
function branchStart(form: Form, field: Field, branch: SchemaNode): Value {
  const { slot, value } = field;
  const shape = shapeFor([...field.shape.fixedNodes.filter((node) => !node.conditional), branch]);
  if (shape.values?.length === 1) return shape.values[0];
  if (form.invents) {
    const own = withDefaults({ roots: [branch], required: true }, undefined, 'defaults');
    // The members come from the whole schema of the field, of which the branch is only a part.
    const place = { roots: slot.roots, required: true, field };
    const start = shape.type === 'object' ? withDefaults(place, own ?? {}, 'defaults') : own;
    if (start !== undefined && !isEmptyObject(start)) return start;
  }
  if (field.needsValue && (field.parent ?? /object|array/.test(shape.type))) return blankFor(shape);
  return value === null && field.shape.nullable ? null : undefined;
}

export function pickBranch(form: Form, field: Field, union: Union, index: number): boolean {
  const branch = union.branches[index]!;
  const current = field.value;
  const stash = (field.stash ??= new Map());
  const picks = (field.picks ??= new Map());
  stash.set(`${union.id} ${picks.get(union.id)?.index}`, current);
  picks.set(union.id, { index, picked: true });
  form.picks ??= new Map();

  const types = typesOf(branch);
  const outline = staticOutline(branch);
  const fits = current != null && (!types.length || allowsType(types, current));
  // Between objects, only the members that differ go. Anything else is kept whole or set aside.
  const keeps = fits && (isObject(current) ? !outline.values : matches(branch, current));
  const earlier: Value = keeps ? current : stash.get(`${union.id} ${index}`);
  const value = isNull(outline) ? null : (earlier ?? branchStart(form, field, branch));
  const reason = { picked: field, prunes: true, replaces: !keeps };
  return commit(form, field, value, { reason, removes: keeps });
}
