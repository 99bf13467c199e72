import { equal, type Value } from '../../json/values.js';
import type { Form } from '../document/form.js';
import { picksOf } from '../tree/branches.js';
import type { Draft, Field } from '../tree/field.js';
import type { EditPass } from '../tree/pass.js';
import { clearedValue, documentWith, isEmptied } from '../tree/write.js';
import { touch } from './touch.js';

export interface EditOptions extends Partial<Pick<EditPass, 'changes' | 'picked'>> {
  /** The text behind the value. Edits with a draft join into one step of the history. */
  draft?: Draft;
  /** The edit takes something out of the field, which may leave an optional object empty. */
  removes?: boolean;
  /** Afterwards, the branches around the field follow the value, as after a load. */
  rematches?: boolean;
  /** The document before the edit, if a part of the edit has been made already. */
  before?: Value;
}

/**
 * Stores `value` in `field`, with all that follows from it, and returns whether the document
 * changed. Every edit ends here.
 */
export function commit(form: Form, field: Field, value: Value, options: EditOptions = {}): boolean {
  const { draft, changes = 'whole', picked } = options;
  const { invents } = form;
  const tree = form.tree!;
  const before = { value: options.before ?? form.value, path: field.path, picks: form.picks };
  const { trail } = field;
  const write = (place: Field, next: Value): void => {
    const pass = { kind: 'edit', trail: place.trail, changes, invents, picked } as const;
    form.sync(documentWith(place, next, invents), pass);
  };

  const wasUnreadable = !!field.screen.draft?.problem;
  field.setScreen({ draft });
  if (!field.memory.edited) field.remember({ edited: true });
  write(field, equal(value, field.value) ? field.value : value);
  if (value === undefined || options.removes) {
    for (const above of trail.toReversed()) {
      const goes = above.parent && tree.holds(above) && isEmptied(above, invents);
      if (goes) write(above, clearedValue(above));
    }
  }
  if (options.rematches) form.sync(form.value, { kind: 'follow', trail });
  form.calculate({ kind: 'edit', whole: changes === 'whole' ? field : undefined });
  if (wasUnreadable || draft?.problem) tree.refresh(field);

  if (form.settings.validateOn === 'input') touch(form, trail);
  if (form.picks && !draft) form.picks = picksOf(tree.root);
  const changed = form.value !== before.value;
  if (changed) {
    form.history.record(before, draft && field);
    form.serverErrors.dropEdited(tree);
  }
  form.publish();
  return changed;
}
