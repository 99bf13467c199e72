/** The hints whose outcome follows the document, and what each makes of a field. */
import type { Hints } from '../../hints/hints.js';
import type { DerivedState } from '../tree/field-state.js';
import type { Field } from '../tree/field.js';
import { conditionHolds } from './conditions.js';
import type { Watch } from './dependencies.js';

export interface Derivation {
  hint: keyof Hints;
  /** The part of the field's state that this hint decides. */
  state: keyof DerivedState;
  /** The members of the field inherit that state, so they are redrawn with it. */
  isInherited?: boolean;
  derive(hints: Hints, field: Field, watch: Watch): DerivedState[keyof DerivedState];
}

export const DERIVATIONS: Derivation[] = [
  {
    hint: 'showIf',
    state: 'concealed',
    isInherited: true,
    derive: ({ showIf }, field, watch) => !conditionHolds(showIf!, field, watch),
  },
  {
    hint: 'enableIf',
    state: 'switchedOff',
    isInherited: true,
    derive: ({ enableIf }, field, watch) => !conditionHolds(enableIf!, field, watch),
  },
  {
    hint: 'readonlyIf',
    state: 'frozen',
    isInherited: true,
    derive: ({ readonlyIf }, field, watch) => conditionHolds(readonlyIf!, field, watch, false),
  },
  {
    hint: 'requiredIf',
    state: 'demanded',
    derive: ({ requiredIf }, field, watch) => conditionHolds(requiredIf!, field, watch, false),
  },
];
