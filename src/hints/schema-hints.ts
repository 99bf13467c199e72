/** The hints that a schema carries: its `ui:` keys, and beneath them other products' keywords. */
import { memo } from '../json/memo.js';
import type { Loose } from '../json/values.js';
import type { SchemaNode } from '../schema/node.js';
import { NO_HINTS, type Hints } from './hints.js';
import { ORDER_KEYWORDS, productHints } from './product-keywords.js';
import { checkHints, hintsIn, mergeHints } from './read.js';

const writtenHints = memo((source: Loose): Hints => {
  const borrowed = productHints(source);
  // A field that the table has honoured is no unknown hint.
  const own = hintsIn(borrowed?.secret ? { ...source, 'ui:field': undefined } : source);
  return borrowed ? mergeHints(checkHints(borrowed), own) : own;
});

/** The hints that one subschema carries. Called for every field, so it must stay cheap. */
export function hintsOfNode(node: SchemaNode): Hints {
  const { source, isAnnotated } = node;
  return isAnnotated || source.format ? writtenHints(source) : NO_HINTS;
}

/** The keys of an object by the places that its members claim, if any of them does. */
export function memberOrder(
  members: ReadonlyMap<string, readonly Pick<SchemaNode, 'source' | 'isAnnotated'>[]>,
): string[] | undefined {
  let ranks: Map<string, number> | undefined;
  let unranked = Number.MAX_VALUE;
  members.forEach((nodes, key) => {
    for (const { source, isAnnotated } of nodes) {
      const keyword = isAnnotated && ORDER_KEYWORDS.find((each) => Number.isFinite(source[each]));
      if (!keyword) continue;
      // json-editor gives the others this place, so that a higher number goes after them.
      if (keyword === 'propertyOrder') unranked = 1000;
      (ranks ??= new Map()).set(key, source[keyword] as number);
      break;
    }
  });
  const rank = (key: string): number => ranks!.get(key) ?? unranked;
  return ranks && [...members.keys()].sort((left, right) => rank(left) - rank(right));
}
