import type { Target, Trial } from "../../suite.js";

export const OURS = "holdfast MultiIndex";
export const BY_HAND = "Map + Map of Sets + sorted-btree";
export const PRESORTED = "Map + Map of Sets + sorted-btree, sorted first and bulk-loaded";

export function atLeast(speedup: number, against = [BY_HAND]): Target[] {
  return [{ of: OURS, against, speedup }];
}

/** A trial that asks each query in turn. Its result is the sum of the answers. */
export function asking<Table, Query>(
  table: Table,
  queries: Query[],
  ask: (table: Table, query: Query) => number,
): Trial {
  let total = 0;
  return {
    run() {
      let sum = 0;
      for (let i = 0; i < queries.length; i++) sum += ask(table, queries[i]!);
      total = sum;
    },
    result: () => total,
  };
}
