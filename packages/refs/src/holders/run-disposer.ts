// A disposer may release a holder, whose disposer releases the next, and so on down a chain of any length.
//
// Disposers nest like any calls while the stack has room. The one that finds it low is the deepest: those that it
// sets off are postponed until it has returned, and then run in its place. So the stack does not overflow, and
// the whole chain has still run by the time the outermost release returns.
//
// A fixed depth would not do. A low one changes the order of chains that fit, and a high one overflows where
// each disposer makes many calls of its own.
import { combinedError, isThenable } from "@holdfast/writer/internal";

/** Looking at the stack takes microseconds, so it is done only from this depth on, and only at intervals. */
const FIRST_CHECKED_DEPTH = 64;
const CHECK_INTERVAL = 8;
/** The room that is left for the disposers, in small calls. V8 has room for about 10,000. */
const SPARE_CALLS = 2000;

/** A promise if a disposer has not finished yet. */
export type Disposal = void | Promise<void>;

interface Postponed {
  readonly dispose: () => unknown;
  readonly resolve: (disposal: Disposal) => void;
}

/** How many disposers are on the stack. */
let depth = 0;
/** Present while the deepest disposer, or one that runs in its place, is on the stack. */
let postponed: Postponed[] | undefined;

/** Throws what `dispose` throws. If it is async or postponed, returns a promise of its end. */
export function runDisposer<T>(dispose: (value: T) => unknown, value: T): Disposal {
  if (postponed !== undefined || isStackLow()) return runFlat(dispose, value);
  depth++;
  try {
    return disposalOf(dispose(value));
  } finally {
    depth--;
  }
}

function isStackLow(): boolean {
  if (depth < FIRST_CHECKED_DEPTH || depth % CHECK_INTERVAL !== 0) return false;
  try {
    return nestCalls(SPARE_CALLS) < SPARE_CALLS;
  } catch {
    return true;
  }
}

/** Returns `count`, or overflows the stack. The addition keeps an engine from making it a tail call. */
function nestCalls(count: number): number {
  return count === 0 ? 0 : nestCalls(count - 1) + 1;
}

function runFlat<T>(disposer: (value: T) => unknown, value: T): Disposal {
  const dispose = (): unknown => disposer(value);
  const queue = postponed;
  if (queue === undefined) return runDeepest(dispose);
  return new Promise((resolve) => queue.push({ dispose, resolve }));
}

/** Runs `dispose`, then all that it postpones. Their errors come out here, where nested calls would have thrown them. */
function runDeepest(dispose: () => unknown): Disposal {
  const errors: unknown[] = [];
  const run = (next: () => unknown): Disposal => {
    try {
      return disposalOf(next());
    } catch (error) {
      errors.push(error);
    }
  };
  postponed = [];
  try {
    const disposal = run(dispose);
    while (postponed.length > 0) {
      for (const next of postponed.splice(0)) next.resolve(run(next.dispose));
    }
    if (errors.length > 0) throw combinedError(errors, "Disposers failed.");
    return disposal;
  } finally {
    postponed = undefined;
  }
}

/** Drops what a disposer returned, but for the fact that it is still at work. */
function disposalOf(result: unknown): Disposal {
  if (isThenable(result)) return Promise.resolve(result).then(() => {});
}
