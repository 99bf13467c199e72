import { validityFlag } from '../json/validity.js';
import type { Form } from '../model/document/form.js';
import { firstInvalid } from '../model/wording/errors.js';
import { labelOf } from '../model/wording/labels.js';
import { messageFor } from '../model/wording/messages.js';

/** A key of `ValidityState`, and the message that goes with it. */
export type Objection = [flag: string, message: string];

/** Why the form may not be submitted, if there is a reason. */
export function objectionOf(form: Form): Objection | undefined {
  const { failure, tree, words } = form;
  if (failure) return ['customError', failure.message];
  if (!tree?.root.blocking)
    return form.pending ? ['customError', words.text('pending')] : undefined;
  const field = firstInvalid(tree.root);
  const problem = field.problems[0]!;
  const message = messageFor(problem, field, words);
  return [
    validityFlag(problem.keyword),
    field.parent ? `${labelOf(field, words)}: ${message}` : message || ' ',
  ];
}
