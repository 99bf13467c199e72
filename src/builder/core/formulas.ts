/** Helps to write a formula: which names it can use, and what is wrong with it. */
import { BUILT_IN } from '../../formulas/functions.js';
import { FormulaError, parseFormula } from '../../formulas/parse.js';
import type { Field } from './field.js';
import { hintOf } from './hints.js';
import { isNumeric, kindOf, type Recipe, RECIPES } from './kinds.js';
import { keysTo, resolve, spell } from './names.js';
import { shownEntries } from './outline.js';
import { tryParse } from './references.js';

export interface Fault {
  reason: 'syntax' | 'unknownField' | 'unknownFunction' | 'circle';
  subject: string;
  start: number;
  end: number;
}

/** The fields that a formula on `field` can name, in the order of the form, with their keys. */
export function namesFor(field: Field): Map<Field, string[]> {
  const names = new Map<Field, string[]>();
  for (const { box, field: other } of shownEntries(field.design).entries) {
    const keys = !box && other.relation === 'member' && keysTo(field, other);
    if (keys) names.set(other, keys);
  }
  return names;
}

/** Whether the formula of `field` would come to read the field itself. */
function readsItself(field: Field, first: Field): boolean {
  const reached = new Set([first]);
  for (const each of reached) {
    const compute = each !== field && hintOf(each, 'compute');
    for (const steps of (typeof compute === 'string' && tryParse(compute)?.references) || []) {
      const target = resolve(each, { start: 'name', keys: steps.map(({ key }) => key) }).at(-1);
      if (target) reached.add(target);
    }
  }
  return reached.has(field);
}

/** `functions` names the page's own. Only a formula that `computes` can form a circle. */
export function faultIn(
  text: string,
  field: Field,
  functions: string[],
  computes: boolean,
): Fault | undefined {
  try {
    const { references, calls } = parseFormula(text);
    const call = calls.find(
      ({ key }) => !Object.hasOwn(BUILT_IN, key) && !functions.includes(`${key}`),
    );
    if (call) return { ...call, reason: 'unknownFunction', subject: `${call.key}` };
    for (const steps of references) {
      const way = resolve(field, { start: 'name', keys: steps.map(({ key }) => key) });
      const [last, missing] = [way.at(-1), steps[way.length]];
      const isOpen = last && /group|other/.test(kindOf(last)) && !last.members.size;
      if (missing && !isOpen)
        return { ...missing, reason: 'unknownField', subject: `${missing.key}` };
      if (computes && readsItself(field, last!))
        return { ...steps.at(-1)!, reason: 'circle', subject: last!.key };
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { reason: 'syntax', subject: error.message, start: error.offset, end: error.offset + 1 };
  }
}

/** A total for `group`: the sum of the last column of numbers in its last table, if it has one. */
export function totalFor(group: Field): Recipe {
  const columns = [...group.members.values()].flatMap(({ row }) => [
    ...(row?.members.values() ?? []),
  ]);
  const column = columns.findLast((each) => isNumeric(kindOf(each)));
  if (!column) return RECIPES.number;
  const numberFormat = hintOf(column, 'numberFormat');
  const compute = `sum(${spell([column.parent!.parent!.key, column.key])})`;
  return { ...RECIPES.number, hints: numberFormat ? { compute, numberFormat } : { compute } };
}
