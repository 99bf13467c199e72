/** The selects that pick the branch of a union. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { pickBranch, unsetBranch } from '../model/edits/pick-branch.js';
import { branchLabels } from '../model/wording/branches.js';
import { labelOf } from '../model/wording/labels.js';
import type { Chooser } from '../schema/apply.js';
import { attributes } from './attributes.js';
import type { FieldView } from './field-view.js';

function chooser(view: FieldView, { union, index }: Chooser, position: number): unknown {
  const { field } = view;
  const { isUnchosen } = field;
  const labels = [...branchLabels(union, view.words, field)];
  const mayBeUnset = !position && !field.needsValue && !field.slot.required;
  if (mayBeUnset || isUnchosen) labels.push(view.text(mayBeUnset ? 'notSet' : 'choose'));
  const none = union.branches.length;
  const selected = isUnchosen ? none : index;
  const pick = ({ target }: Event): void => {
    const picked = (target as HTMLSelectElement).selectedIndex;
    view.edit((form) =>
      picked === none ? unsetBranch(form, field) : pickBranch(form, field, union, picked),
    );
    view.update();
  };
  // A nested group has a heading over its chooser. The form itself has only its tag to name it by.
  const tag = !field.parent && !position && field.children.find((child) => child.isBranchTag);
  const id = tag && `${view.id}-branch`;
  const caption =
    tag && html`<label class=${view.part('label')} for=${id}>${labelOf(tag, view.words)}</label>`;
  const shown = attributes({
    id,
    class: `${view.part('select')} sf-chooser`,
    name: view.controlName && `${view.controlName}-branch${position}`,
    'aria-label': !tag && `${view.label}: ${view.text('kind')}`,
    'aria-required': isUnchosen && field.required && 'true',
    'aria-invalid': isUnchosen && view.errors.length > 0 && 'true',
    'aria-describedby': isUnchosen && view.describedBy,
    'data-empty': isUnchosen,
    disabled: !view.editable,
  });
  const option = (label: string, at: number): unknown =>
    html`<option
      value=${at === none ? '' : at}
      ?disabled=${at === none && !mayBeUnset}
      .selected=${live(at === selected)}
      .textContent=${label}
    ></option>`;
  const select = html`<select form="" data-action="branch" ${shown} @change=${pick}>
    ${labels.map(option)}
  </select>`;
  return caption ? html`<div>${caption}${select}</div>` : select;
}

export function choosers(view: FieldView): unknown {
  const { choosers: all, slot, isUnchosen } = view.field;
  if (!all.length || slot.role === 'forbidden') return nothing;
  // The later ones are unions within a branch, and no branch has been chosen.
  return (isUnchosen ? all.slice(0, 1) : all).map((each, at) => chooser(view, each, at));
}
