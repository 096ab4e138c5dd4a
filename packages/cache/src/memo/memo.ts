import type { CacheStats } from "../types.js";
import type { AnyFunction, Calls, Results } from "./calls.js";

/** A memoized function, and the parts from which its methods are made. */
export interface Memo<Id> {
  readonly memoized: AnyFunction;
  readonly results: Results<Id>;
  readonly calls: Calls<Id>;
  idOf(self: unknown, args: unknown[]): Id;
  stats(): CacheStats;
}
