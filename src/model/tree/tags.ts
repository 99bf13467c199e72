import { memo } from '../../json/memo.js';
import type { Json } from '../../json/values.js';
import { flatten, type Union } from '../../schema/node.js';
import { tagsOf } from '../../schema/outline.js';
import { readUnion } from '../../schema/union.js';

/** For each branch: key → the one value that stands for that branch. */
const ownTags = memo((union: Union): Map<string, Json>[] => {
  const { real, tags } = readUnion(union);
  const pinning = new Map(
    tags.map((key) => [key, real.filter((each) => tagsOf(each).has(key)).length]),
  );
  return union.branches.map((branch) => {
    const required = flatten(branch).flatMap((part) => part.required ?? []);
    // A constant that only one branch has may be a setting, or a box to tick such as consent.
    const names = (key: string, value: Json): boolean =>
      pinning.get(key)! > 1 || (typeof value === 'string' && required.includes(key));
    const pinned = [...tagsOf(branch)].filter(
      ([key, values]) => pinning.has(key) && values.length === 1 && names(key, values[0]!),
    );
    return new Map(pinned.map(([key, [value]]) => [key, value!]));
  });
});

/** The members that picking this branch writes, and that are not asked for again. */
export function tagsOfBranch({ union, index }: { union: Union; index: number }): Map<string, Json> {
  return ownTags(union)[index] ?? new Map();
}
