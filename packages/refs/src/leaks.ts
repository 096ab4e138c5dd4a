import { codedError, DISPOSE } from "@holdfast/writer/internal";
import { listEntries, type Show, Summarized } from "./summary.js";

/** Unreleased holders, each with the stack of the call that took it. */
export type Ledger = Map<object, string>;

/** Enters a holder in the ledgers, and returns the function that strikes it out. */
export type Trace = (holder: object) => () => void;

const TRACKING = Symbol.for("holdfast.refs.tracking");

/**
 * The ledgers of the running trackers. They are global, so that a test which imports this package also sees
 * the leaks of code that requires it. The list is replaced, never changed, so that a trace can keep it.
 */
// biome-ignore lint/suspicious/noAssignInExpressions: the first copy of the package makes it for all
const tracking = ((globalThis as { [TRACKING]?: { ledgers: Ledger[] } })[TRACKING] ??= { ledgers: [] });

/**
 * Notes who called a public method, unless no one is asking. It is a step apart from making the holder,
 * since a caller that has to wait is no longer on the stack by then.
 */
export function traceCall(own?: Ledger): Trace | undefined {
  const ledgers = own ? [...tracking.ledgers, own] : tracking.ledgers;
  return ledgers.length ? traceInto(ledgers) : undefined;
}

function traceInto(ledgers: readonly Ledger[]): Trace {
  // The first three lines are the heading and this module's two frames.
  const stack = `${new Error().stack}`.replace(/.*\n.*\n.*/, "");
  return (holder) => {
    for (const ledger of ledgers) ledger.set(holder, stack);
    return () => {
      for (const ledger of ledgers) ledger.delete(holder);
    };
  };
}

/** A paragraph for each holder, each starting on a new line. */
export function listHolders(ledger: Ledger, maxEntries: number): string {
  return listEntries(ledger, (holder, stack) => `${holder}, taken${stack}`, maxEntries);
}

/**
 * The holders and guards that were taken since {@link trackLeaks} and are not released yet. `writeTo` and
 * `toString` list each with the stack of the call that took it.
 */
export class LeakTracker extends Summarized {
  readonly #ledger: Ledger = new Map();

  /** @internal */
  constructor() {
    super();
    tracking.ledgers = [...tracking.ledgers, this.#ledger];
  }

  /** How many are unreleased. */
  get size(): number {
    return this.#ledger.size;
  }

  /** Throws `ERR_LEAK`, with the report as its message, if any is unreleased. */
  assertNone(): void {
    if (this.size) throw codedError("ERR_LEAK", `${this}`);
  }

  /** Stops noting new holders. Those already noted stay listed until they are released. */
  stop(): void {
    tracking.ledgers = tracking.ledgers.filter((ledger) => ledger !== this.#ledger);
  }

  /** Calls `stop()` and `assertNone()`, for `using`. */
  [DISPOSE](): void {
    this.stop();
    this.assertNone();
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
