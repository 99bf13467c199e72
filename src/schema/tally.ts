import type { Json } from '../json/values.js';

/** Up to this length, counting afresh is as quick as comparing. */
const SHORT = 32;

/** Returns how many rows are of each kind. The result holds until the next call. */
export type Tally<Kind> = (rows: readonly Json[]) => ReadonlyMap<Kind, number>;

/**
 * Counts the rows of a list by kind. Of a long list it keeps the last version, which shares its
 * unchanged rows with the next, so that `kindOf` is asked only about the rows that came or went.
 */
export function tally<Kind>(kindOf: (row: Json) => Kind): Tally<Kind> {
  let last: [rows: readonly Json[], counts: Map<Kind, number>] | undefined;
  return (rows) => {
    const isLong = rows.length > SHORT;
    const [old, counts] = (isLong && last) || [[], new Map<Kind, number>()];
    // Under a recursive schema, `kindOf` comes back here for the lists inside a row.
    if (isLong) last = undefined;
    const count = (row: Json, step: number): void => {
      const kind = kindOf(row);
      const total = (counts.get(kind) ?? 0) + step;
      if (total) counts.set(kind, total);
      else counts.delete(kind);
    };
    let [oldEnd, end] = [old.length, rows.length];
    while (oldEnd && end && old[oldEnd - 1] === rows[end - 1]) {
      oldEnd--;
      end--;
    }
    for (let index = 0; index < oldEnd || index < end; index++) {
      if (index < oldEnd && index < end && old[index] === rows[index]) continue;
      if (index < oldEnd) count(old[index]!, -1);
      if (index < end) count(rows[index]!, 1);
    }
    if (isLong) last = [rows, counts];
    return counts;
  };
}
