/** Tells where a definition has formulas, without the code that reads them. */
import type { Hints } from '../../hints/hints.js';
import type { Condition } from '../../hints/logic-hints.js';
import { checkHints, hintsIn } from '../../hints/read.js';
import { hintsOfNode } from '../../hints/schema-hints.js';
import { memo } from '../../json/memo.js';
import { asList, isContainer, isObject, type Loose } from '../../json/values.js';
import type { Blueprint } from '../tree/tree.js';

function inCondition(condition: Condition | undefined): string[] {
  if (typeof condition === 'string') return [condition];
  if (typeof condition !== 'object' || !condition) return [];
  return [condition.all, condition.any, condition.not]
    .flatMap(asList<Condition>)
    .flatMap(inCondition);
}

/** Each formula among some hints, with the name of its hint. */
export const formulasIn = memo((hints: Hints): [hint: string, text: string][] => {
  const { showIf, enableIf, readonlyIf, requiredIf, compute, rules, clearOn } = hints;
  const conditions = Object.entries({ showIf, enableIf, readonlyIf, requiredIf });
  const texts = [
    ...conditions.map(([hint, condition]) => [hint, inCondition(condition)] as const),
    ...Object.entries({ compute: compute || undefined, clearOn, ...hints.textFormulas }),
    ['rules', rules?.flatMap(({ test }) => test ?? [])] as const,
  ];
  const translations = Object.values(hints.translations ?? {}).filter(isObject);
  return [
    ...texts.flatMap(([hint, each]) => asList(each).map((text): [string, string] => [hint, text])),
    ...translations.flatMap((each) => formulasIn(checkHints(each))),
  ];
});

export const uiHasFormulas: (ui: object) => boolean = memo(
  (ui) =>
    formulasIn(hintsIn(ui as Loose)).length > 0 ||
    Object.entries(ui).some(
      ([key, member]) => !key.startsWith('ui:') && isContainer(member) && uiHasFormulas(member),
    ),
);

/** The boxes of a layout have conditions too. */
function hasShowIfFormula(given: unknown): boolean {
  if (!isContainer(given)) return false;
  return Object.entries(given).some(([key, member]) =>
    key === 'showIf' ? inCondition(member as Condition).length > 0 : hasShowIfFormula(member),
  );
}

export function mentionsFormulas({ node, uis, rootHints }: Blueprint): boolean {
  const inHints = (hints: Hints): boolean =>
    formulasIn(hints).length > 0 || hasShowIfFormula(hints.layout);
  return (
    [...uis, rootHints.definitions ?? {}].some((ui) => uiHasFormulas(ui) || hasShowIfFormula(ui)) ||
    !!node.hinted?.some((each) => inHints(hintsOfNode(each)))
  );
}
