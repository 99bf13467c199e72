/** The way from a control into the value, through the hooks that hints and definitions have. */
import { clone, importValue, share } from '../../json/copy.js';
import { NONE, type Value } from '../../json/values.js';
import { commit } from './commit.js';
import type { Draft, Field } from '../tree/field.js';
import type { Form } from '../document/form.js';
import { issuesOf } from '../tree/issues.js';
import { messageFor } from '../wording/messages.js';
import { clearedValue } from '../tree/write.js';

/** Lets a definition's callbacks change the value, the rest of the document and the definition. */
function intercepted(form: Form, field: Field, value: Value, draft: Draft | undefined): Value {
  const { intercept } = form.tree!.definition;
  if (!intercept) return value;
  // `ui:judgeAs` is for stored values, and this one is still as the control gave it.
  const found = draft?.problem ?? issuesOf(field, value, NONE, (shown) => shown)[0];
  const problem = found && { ...found, message: messageFor(found, field, form.words) };
  const document = clone(form.value);
  const outcome = intercept({ keys: field.keys, value: clone(value), problem, document });
  form.sync(share(form.value, importValue(document)), { kind: 'follow' });
  if (outcome.definition) form.redefine(outcome.definition);
  return importValue(outcome.value);
}

/** Stores what a user has entered, and returns whether the value changed. `undefined` clears. */
export function enter(form: Form, field: Field, entered: Value, draft?: Draft): boolean {
  const { mapSet } = field.hints;
  const before = form.value;
  let value = entered;
  try {
    if (mapSet && value !== undefined) value = importValue(mapSet(clone(value)));
    value = intercepted(form, field, value === undefined ? clearedValue(field) : value, draft);
  } catch (error) {
    // A page's callback has failed. What was typed is stored all the same.
    console.error(error);
  }
  if (form.tree?.holds(field)) return commit(form, field, value, { draft, before });
  form.publish();
  return form.value !== before;
}
