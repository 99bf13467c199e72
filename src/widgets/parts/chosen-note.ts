import { nothing } from 'lit';
import { describedBy } from '../../view/attributes.js';
import type { FieldView } from '../../view/field-view.js';
import { paragraph } from '../../view/prose.js';
import { chosenOf, isMany, notesOf, optionFor } from './options.js';

/**
 * For a control that shows its options only while it is open: the note on the chosen one, to put
 * under it, after the `aria-describedby` that includes that note.
 */
export function chosenNote(view: FieldView): [describedBy: string | undefined, note: unknown] {
  const notes = notesOf(view);
  const [value] = notes.size && !isMany(view) ? chosenOf(view) : [];
  const note = value !== undefined && notes.get(optionFor(view, value));
  if (!note) return [describedBy(view), nothing];
  const id = `${view.id}-note`;
  return [describedBy(view, id), paragraph(view, note, { class: view.part('help'), id })];
}
