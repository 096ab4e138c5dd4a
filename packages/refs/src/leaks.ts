import { codedError, DISPOSE } from "@holdfast/writer/internal";
import { type Show, Summarized } from "./support/summary.js";
import { type HolderLedger, listHolders, startTracing, stopTracing } from "./support/tracing.js";

/**
 * The holders and guards that were taken since {@link trackLeaks} and are not released yet. `writeTo` and
 * `toString` list each with the stack of the call that took it.
 */
export class LeakTracker extends Summarized {
  readonly #ledger: HolderLedger = new Map();

  /** @internal */
  constructor() {
    super();
    startTracing(this.#ledger);
  }

  /** How many are unreleased. */
  get size(): number {
    return this.#ledger.size;
  }

  /**
   * Checks that all are released.
   * @throws `ERR_LEAK` if any is unreleased, with the report as its message.
   */
  assertNone(): void {
    if (this.size > 0) throw codedError("ERR_LEAK", `${this}`);
  }

  /** Stops noting new holders. Those already noted stay listed until they are released. */
  stop(): void {
    stopTracing(this.#ledger);
  }

  /**
   * Calls `stop()` and `assertNone()`, for `using`.
   * @throws `ERR_LEAK` if any is unreleased, with the report as its message.
   */
  [DISPOSE](): void {
    this.stop();
    this.assertNone();
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return "LeakTracker";
  }

  /** @internal */
  override summarize(_show: Show, maxEntries: number): string {
    return `Unreleased holders: ${this.size}${listHolders(this.#ledger, maxEntries)}`;
  }
}

/**
 * Starts noting where each holder and guard is taken, at the cost of a stack trace for each.
 * `using _ = trackLeaks();` makes the enclosing block throw if it leaves any unreleased.
 */
export function trackLeaks(): LeakTracker {
  return new LeakTracker();
}
