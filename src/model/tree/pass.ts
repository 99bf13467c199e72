import { NONE } from '../../json/values.js';
import type { Picks } from './branches.js';
import type { Field } from './field.js';

/** The user has changed something. Branches hold, and what leaves the schema leaves the value. */
export interface EditPass {
  kind: 'edit';
  /** The edited field and its ancestors, from the root down. Empty if there is no one place. */
  trail: readonly Field[];
  /**
   * Whether the edited field got a `whole` new value, which is taken as it is, or kept its value
   * and had its `members` or its branch changed, which has consequences inside it too.
   */
  changes: 'whole' | 'members';
  /** Fields that appear get their defaults. */
  invents: boolean;
  /** The field whose branch the user has just picked. */
  picked?: Field;
}

/** Why the fields are brought in line with a value. It decides what may be done to that value. */
export type Pass =
  | EditPass
  /** The value is taken as it is, and branches follow it. Those on the trail are chosen anew. */
  | { kind: 'follow'; trail?: readonly Field[] }
  /** Like `follow`, and the value is the new baseline. `afresh` revisits even what is the same. */
  | { kind: 'load'; afresh: boolean }
  /** The schema, the hints or the options have changed, so every field is revisited. */
  | { kind: 'redefine'; invents: boolean }
  /** An undo or a redo, which brings back the branches that were picked at the time. */
  | { kind: 'travel'; picks: Picks | undefined };

export function trailOf(pass: Pass): readonly Field[] {
  return ('trail' in pass && pass.trail) || NONE;
}

export function invents(pass: Pass): boolean {
  return 'invents' in pass && pass.invents;
}

export function revisitsAll(pass: Pass): boolean {
  if (pass.kind === 'load') return pass.afresh;
  return pass.kind === 'redefine' || (pass.kind === 'travel' && !!pass.picks);
}
