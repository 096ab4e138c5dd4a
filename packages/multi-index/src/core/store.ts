/** A stack of whatever undoing needs. Changes are undone newest first, so each pops what it pushed. */
export type UndoLog = unknown[];

/**
 * The storage of one index. A change to a slot is split into a step that may fail and a step that cannot, and
 * every store takes the first before any takes the second.
 */
export interface Store<T, Plan = unknown> {
  readonly name: string;
  /** Runs user code and checks constraints, changing nothing. No `record` means deletion. */
  prepare(slot: number, record: T | undefined): Plan;
  /** Carries out a plan. Only a custom store runs user code here or throws, having changed nothing. */
  commit(slot: number, plan: Plan, log: UndoLog | undefined): void;
  /** Undoes the last commit in `log`. Never throws, and calls no key function or comparator. */
  revert(slot: number, log: UndoLog): void;
  /** Follows a compaction of the rows. */
  compact(moves: Int32Array): void;
  isValid(): boolean;
}
