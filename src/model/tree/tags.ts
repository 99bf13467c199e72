import { memo } from '../../json/memo.js';
import type { Json } from '../../json/values.js';
import type { Union } from '../../schema/node.js';
import { tagsOf } from '../../schema/outline.js';
import { readUnion } from '../../schema/union.js';

/** For each branch: key → the one value that stands for that branch. */
const ownTags = memo((union: Union): Map<string, Json>[] => {
  const { real, tags } = readUnion(union);
  const keys = new Set(tags);
  const isShared = (key: string): boolean => real.every((branch) => tagsOf(branch).has(key));
  return union.branches.map((branch) => {
    const pinned = [...tagsOf(branch)].filter(
      ([key, values]) => keys.has(key) && values.length === 1,
    );
    // A lone `const: true` is a box to tick, such as consent, and not the name of a branch.
    const naming = pinned.filter(([key, [value]]) => typeof value === 'string' || isShared(key));
    return new Map(naming.map(([key, [value]]) => [key, value!]));
  });
});

/** The members that picking this branch writes, and that are not asked for again. */
export function tagsOfBranch({ union, index }: { union: Union; index: number }): Map<string, Json> {
  return ownTags(union)[index] ?? new Map();
}
