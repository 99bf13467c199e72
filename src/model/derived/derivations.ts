/** The hints whose outcome follows the document, and what each makes of a field. */
import type { Hints } from '../../hints/hints.js';
import { display } from '../../json/values.js';
import type { DerivedState, Problem } from '../tree/field-state.js';
import { conditionHolds, type Reader } from './conditions.js';

export interface Derivation {
  hint: keyof Hints;
  /** The part of the field's state that this hint decides. */
  state: keyof DerivedState;
  /** The members of the field inherit that state, so they are redrawn with it. */
  isInherited?: boolean;
  derive(hints: Hints, reader: Reader): DerivedState[keyof DerivedState];
}

function failures({ rules }: Hints, { field, watch, formulas }: Reader): Problem[] | undefined {
  const problems = (field.hints.rules ?? rules!).flatMap((rule, index) => {
    const { test, message } = { ...rule, ...rules![index] };
    const verdict = test && formulas.result(test, 'rule', field, watch);
    return verdict === undefined || verdict ? [] : [{ keyword: 'rule', params: { test }, message }];
  });
  return problems.length ? problems : undefined;
}

/** A formula without a result leaves the field with the text that it would otherwise have. */
function texts({ textFormulas }: Hints, { field, watch, formulas }: Reader): DerivedState['texts'] {
  const results = Object.entries(textFormulas!).flatMap(([hint, formula]) => {
    const result = formulas.result(formula, 'value', field, watch, hint === 'summary');
    return result == null ? [] : [[hint, display(result)]];
  });
  return Object.fromEntries(results);
}

export const DERIVATIONS: Derivation[] = [
  {
    hint: 'showIf',
    state: 'concealed',
    isInherited: true,
    derive: ({ showIf }, reader) => !conditionHolds(showIf!, reader),
  },
  {
    hint: 'enableIf',
    state: 'switchedOff',
    isInherited: true,
    derive: ({ enableIf }, reader) => !conditionHolds(enableIf!, reader),
  },
  {
    hint: 'readonlyIf',
    state: 'frozen',
    isInherited: true,
    derive: ({ readonlyIf }, reader) => conditionHolds(readonlyIf!, reader, false),
  },
  {
    hint: 'requiredIf',
    state: 'demanded',
    derive: ({ requiredIf }, reader) => conditionHolds(requiredIf!, reader, false),
  },
  { hint: 'rules', state: 'failures', derive: failures },
  { hint: 'textFormulas', state: 'texts', derive: texts },
];
