import { withMember } from '../../json/members.js';
import { childOf, isEmptyObject, isObject, type Value } from '../../json/values.js';
import { matches } from '../../schema/match.js';
import type { SchemaNode, Union } from '../../schema/node.js';
import { allowsType, isNull, staticOutline } from '../../schema/outline.js';
import { typesOf } from '../../schema/union.js';
import type { Form } from '../document/form.js';
import { blankFor } from '../tree/blanks.js';
import { setPick } from '../tree/branches.js';
import { shapeFor, withDefaults } from '../tree/defaults.js';
import type { Field } from '../tree/field.js';
import { tagsOfBranch } from '../tree/tags.js';
import { commit } from './commit.js';

/** What a field holds in a branch that has just been picked, when nothing can be carried over. */
function branchStart(form: Form, field: Field, branch: SchemaNode): Value {
  const { slot, value } = field;
  const shape = shapeFor([...field.shape.fixedNodes.filter((node) => !node.conditional), branch]);
  if (shape.values?.length === 1) return shape.values[0];
  if (form.invents) {
    const own = withDefaults({ roots: [branch], required: true }, undefined);
    // The members come from the whole schema of the field, of which the branch is only a part.
    const place = { roots: slot.roots, required: true, field };
    const start = shape.type === 'object' ? withDefaults(place, own ?? {}) : own;
    if (start !== undefined && !isEmptyObject(start)) return start;
  }
  // A chooser never names an object that is not in the value.
  if (shape.type === 'object' && !shape.values) return {};
  if (field.needsValue && (field.parent ?? /object|array/.test(shape.type))) return blankFor(shape);
  return value === null && field.shape.nullable ? null : undefined;
}

/** Remembers the value of the branch on show, and returns all that the field has remembered. */
function leaveBranch(form: Form, field: Field, union: Union): ReadonlyMap<string, Value> {
  const stash = new Map(field.memory.stash);
  const index = field.memory.picks?.get(union.id)?.index;
  if (!field.isUnchosen) stash.set(`${union.id} ${index}`, field.value);
  field.remember({ stash });
  form.picks ??= new Map();
  return stash;
}

/** "Not set": removes an optional union from the document. Picking its branch again restores it. */
export function unsetBranch(form: Form, field: Field): boolean {
  for (const { union, index } of field.choosers) {
    leaveBranch(form, field, union);
    setPick(field, union, { index, picked: false });
  }
  for (const child of field.children) child.walk((each) => each.forgetAll());
  const changed = commit(form, field, undefined);
  // The chooser reads differently even if the value was absent already.
  form.tree!.refresh(field);
  form.publish();
  return changed;
}

/** Switches a union to one of its branches. The value of the branch that is left is remembered. */
export function pickBranch(form: Form, field: Field, union: Union, index: number): boolean {
  const branch = union.branches[index]!;
  const current = field.value;
  const stash = leaveBranch(form, field, union);
  setPick(field, union, { index, picked: true });

  const types = typesOf(branch);
  const outline = staticOutline(branch);
  const fits = current != null && (!types.length || allowsType(types, current));
  // Between objects, only the members that differ go. Anything else is kept whole or set aside.
  const keeps = fits && (isObject(current) ? !outline.values : matches(branch, current));
  const earlier: Value = keeps ? current : stash.get(`${union.id} ${index}`);
  let value = isNull(outline) ? null : (earlier ?? branchStart(form, field, branch));
  for (const [key, tag] of tagsOfBranch({ union, index })) {
    if (isObject(value) && childOf(value, key) === undefined)
      value = withMember(value, key, tag, field.loaded);
  }
  const changes = keeps ? 'members' : 'whole';
  return commit(form, field, value, { picked: field, changes, removes: keeps });
}
