import type { Field } from '../model/tree/field.js';
import { labelOf } from '../model/wording/labels.js';
import { messageFor } from '../model/wording/messages.js';
import { unique } from '../json/values.js';
import type { FieldView } from './field-view.js';

/** The messages under a field: its own, and those of members that have no field on show. */
export function shownErrors(view: FieldView): string[] {
  const { field, words, widget, notice } = view;
  const messages = notice ? [notice] : [];
  if ((!field.showing && !field.blocking) || field.hideError) return messages;
  for (const problem of field.shownProblems) {
    // What a server says of the whole document is in the summary, at the top.
    const isAtTop = problem.keyword === 'server' && !field.parent && widget.hasMembers;
    if (!isAtTop) messages.push(messageFor(problem, field, words));
  }

  const omitted = new Set(view.omitted);
  const addFrom = (member: Field): void => {
    const elsewhere = view.stage.claims.has(member) && !member.hidden && !omitted.has(member);
    if ((!member.showing && !member.blocking) || elsewhere) return;
    const revealed = !widget.hasMembers && field.screen.touched;
    for (const problem of revealed ? member.problems : member.shownProblems) {
      messages.push(`${labelOf(member, words)}: ${messageFor(problem, member, words)}`);
    }
    member.children.forEach(addFrom);
  };
  if (field.screen.draft?.problem) return messages;
  for (const member of field.children) {
    if (!widget.hasMembers || member.hidden) addFrom(member);
  }
  omitted.forEach(addFrom);
  return unique(messages);
}
