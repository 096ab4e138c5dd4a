// Notes where holders and guards are taken, for `trackLeaks` and for a `RefCell` with `debug`.
import { listEntries } from "./summary.js";

/** Unreleased holders, each with the stack of the call that took it. */
export type HolderLedger = Map<object, string>;

/** Adds a holder to the ledgers, and returns the function that removes it. */
export type Trace = (holder: object) => () => void;

interface Tracking {
  /** The ledgers of the running trackers. The list is replaced, never changed, so that a trace can keep it. */
  ledgers: readonly HolderLedger[];
}

const TRACKING = Symbol.for("holdfast.refs.tracking");

/** The heading of a stack, and the frames of `traceInto` and `traceCall`. */
const OWN_STACK_LINES = /.*\n.*\n.*/;

/** Every copy of the package shares it, so that a test which imports one sees the leaks of code that requires another. */
function globalTracking(): Tracking {
  const globals = globalThis as { [TRACKING]?: Tracking };
  globals[TRACKING] ??= { ledgers: [] };
  return globals[TRACKING];
}

const tracking = globalTracking();

export function startTracing(ledger: HolderLedger): void {
  tracking.ledgers = [...tracking.ledgers, ledger];
}

export function stopTracing(ledger: HolderLedger): void {
  tracking.ledgers = tracking.ledgers.filter((other) => other !== ledger);
}

/**
 * Captures the stack of a public method's caller, if any ledger is open. Call it before waiting: by the time the
 * holder is made, that caller is no longer on the stack.
 */
export function traceCall(ownLedger?: HolderLedger): Trace | undefined {
  const ledgers = ownLedger === undefined ? tracking.ledgers : [...tracking.ledgers, ownLedger];
  return ledgers.length > 0 ? traceInto(ledgers) : undefined;
}

function traceInto(ledgers: readonly HolderLedger[]): Trace {
  const stack = `${new Error().stack}`.replace(OWN_STACK_LINES, "");
  return (holder) => {
    for (const ledger of ledgers) ledger.set(holder, stack);
    return () => {
      for (const ledger of ledgers) ledger.delete(holder);
    };
  };
}

/** A paragraph for each holder, each starting on a new line. */
export function listHolders(ledger: HolderLedger, maxEntries: number): string {
  return listEntries(ledger, ([holder, stack]) => `${holder}, taken${stack}`, maxEntries);
}
