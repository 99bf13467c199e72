import { isEmptyObject, isObject, type Value } from '../../json/values.js';
import { matches } from '../../schema/match.js';
import type { SchemaNode, Union } from '../../schema/node.js';
import { allowsType, isNull, staticOutline } from '../../schema/outline.js';
import { typesOf } from '../../schema/union.js';
import type { Form } from '../document/form.js';
import { blankFor } from '../tree/blanks.js';
import { setPick } from '../tree/branches.js';
import { shapeFor, withDefaults } from '../tree/defaults.js';
import type { Field } from '../tree/field.js';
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
  if (field.needsValue && (field.parent ?? /object|array/.test(shape.type))) return blankFor(shape);
  return value === null && field.shape.nullable ? null : undefined;
}

/** Switches a union to one of its branches. The value of the branch that is left is remembered. */
export function pickBranch(form: Form, field: Field, union: Union, index: number): boolean {
  const branch = union.branches[index]!;
  const current = field.value;
  const left = field.memory.picks?.get(union.id)?.index;
  const stash = new Map(field.memory.stash).set(`${union.id} ${left}`, current);
  field.remember({ stash });
  setPick(field, union, { index, picked: true });
  form.picks ??= new Map();

  const types = typesOf(branch);
  const outline = staticOutline(branch);
  const fits = current != null && (!types.length || allowsType(types, current));
  // Between objects, only the members that differ go. Anything else is kept whole or set aside.
  const keeps = fits && (isObject(current) ? !outline.values : matches(branch, current));
  const earlier: Value = keeps ? current : stash.get(`${union.id} ${index}`);
  const value = isNull(outline) ? null : (earlier ?? branchStart(form, field, branch));
  const changes = keeps ? 'members' : 'whole';
  return commit(form, field, value, { picked: field, changes, removes: keeps });
}
