/** What the palette adds, in the author's words, and where each thing goes. */
import { addField } from './core/add.js';
import { addBox, groupAt, type Spot } from './core/arrange.js';
import type { Design, Outcome } from './core/design.js';
import { everyField } from './core/field.js';
import { totalFor } from './core/formulas.js';
import { recipeFor, type Recipe, type RECIPES } from './core/kinds.js';
import type { BoxKind } from './core/layout.js';
import { spotAt } from './core/move.js';
import { entryOf, type Entry } from './core/outline.js';
import { SETTINGS } from './core/settings.js';
import type { Say } from './texts/words.js';

export type Tool = keyof typeof RECIPES | BoxKind | 'total' | { widget: string; title: string };

interface Author {
  design: Design;
  locale: string;
  say: Say;
}

const isBox = (tool: Tool): tool is BoxKind =>
  typeof tool === 'string' && /^(step|tab|section|columns|note)$/.test(tool);

/** A first guess from the locale, for a form that has no money yet. */
const CURRENCIES = Object.entries({
  GBP: /-GB/,
  CHF: /-CH/,
  BRL: /-BR/,
  JPY: /^ja/,
  CNY: /^zh/,
  EUR: /^(de|fr|es|pt|it|nl)/,
});

export function recipeOf({ design, locale, say }: Author, kind: keyof typeof RECIPES): Recipe {
  const used = kind === 'money' && everyField(design).map(SETTINGS.currency.read).findLast(Boolean);
  const guess = CURRENCIES.find(([, locales]) => locales.test(locale))?.[0] ?? 'USD';
  const currency = typeof used === 'string' ? used : guess;
  return recipeFor(kind, { option: (number) => say('option', { number }), currency });
}

/** Steps divide the whole form, a table holds only columns, and a total goes under its table. */
export function spotFor(tool: Tool, selected: Entry): Spot {
  const { trail, container } = selected;
  if (tool === 'step') {
    const step = trail.findLast(({ box }) => box?.kind === 'step');
    return step ? { entry: step, where: 'after' } : spotAt(trail[0]!);
  }
  const row = (container ?? selected).trail.findLast(
    ({ field, box }) => !box && field.relation === 'row',
  );
  const leavesRow = isBox(tool) || tool === 'total' || tool === 'table';
  return leavesRow && row?.parent?.isLoose
    ? { entry: row.parent, where: 'after' }
    : spotAt(selected);
}

export function use(author: Author, tool: Tool, spot: Spot): Outcome {
  const { say } = author;
  if (typeof tool === 'object') {
    // Only the widget knows which type of value it stores.
    return addField({ schema: {}, hints: { widget: tool.widget } }, tool.title, 'field', spot);
  }
  if (isBox(tool)) {
    const name = (number: number): string =>
      tool === 'note' ? say(tool) : `${say(tool)} ${number}`;
    return addBox(tool, spot, name, say('general'));
  }
  const recipe = tool === 'total' ? totalFor(groupAt(spot)) : recipeOf(author, tool);
  const outcome = addField(recipe, say(tool), tool, spot);
  if (tool !== 'table') return outcome;
  const inside = spotAt(entryOf(outcome.design, outcome.select!)!);
  return {
    ...outcome,
    design: addField(recipeOf(author, 'text'), say('item'), 'item', inside).design,
  };
}
