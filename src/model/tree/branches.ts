import type { BranchMemory } from '../../schema/apply.js';
import type { Union } from '../../schema/node.js';
import { allowsType } from '../../schema/outline.js';
import { bestBranch, readUnion, tagScore, typesOf } from '../../schema/union.js';
import type { Pick } from './field-state.js';
import type { Field } from './field.js';

/**
 * How firmly a field holds to its branches. A `pick` is final. During an `edit`, a branch stays
 * unless the value's type or tag rules it out. A `load` looks for the best match.
 */
export type Hold = 'pick' | 'edit' | 'load';

export function setPick(field: Field, union: Union, pick: Pick): void {
  field.remember({ picks: new Map(field.memory.picks).set(union.id, pick) });
}

export function branchMemory(field: Field, hold: Hold): BranchMemory {
  return {
    current: (union) => field.memory.picks?.get(union.id)?.index,
    choose(union, value) {
      const last = field.memory.picks?.get(union.id);
      const branch = last && union.branches[last.index];
      if (branch && hold !== 'load') {
        const types = typesOf(branch);
        const fits =
          value == null || !types.length || allowsType(types, value) || field.screen.draft;
        const agrees = tagScore(branch, readUnion(union).tags, value) >= 0;
        if (hold === 'pick' || (fits && agrees)) return last.index;
      }
      const index = bestBranch(union, value, last?.index, last?.picked);
      if (index !== last?.index) setPick(field, union, { index, picked: false });
      return index;
    },
  };
}

/** Pointer → the branches of the field there, for each field where the user has picked one. */
export type Picks = ReadonlyMap<string, ReadonlyMap<string, Pick>>;

export function picksOf(root: Field): Picks {
  const all = new Map<string, ReadonlyMap<string, Pick>>();
  root.walk((field) => {
    const { picks } = field.memory;
    if (picks && [...picks.values()].some(({ picked }) => picked)) all.set(field.path, picks);
  });
  return all;
}
