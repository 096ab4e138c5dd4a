// The disposers of all holders form one chain, and nest for as long as the stack has room.
//
// A fixed depth would not do. A low one changes the order of chains that fit, and a high one overflows where
// each disposer makes many calls of its own. JavaScript cannot ask how much stack is left, so `isStackLow` finds out by
// making calls and catching the overflow. That never reaches a disposer.
import { DisposerChain, isThenable } from "@holdfast/writer/internal";

/** Looking at the stack takes microseconds, so it is done only from this depth on, and only at intervals. */
const FIRST_CHECKED_DEPTH = 64;
const CHECK_INTERVAL = 8;
/** The room that is left for the disposers, in small calls. V8 has room for about 10,000. */
const SPARE_CALLS = 2000;

/** A promise if a disposer has not finished yet. */
export type DisposerResult = void | Promise<void>;

const chain = /* @__PURE__ */ new DisposerChain(isStackLow);

/** Throws what `dispose` throws. If it is async or postponed, returns a promise of its end. */
export function runDisposer<T>(dispose: (value: T) => unknown, value: T): DisposerResult {
  return chain.mustPostpone ? postpone(dispose, value) : disposalOf(chain.run(dispose, value));
}

function isStackLow(depth: number): boolean {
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

/** An error that `dispose` throws comes out of the deepest release, so the promise does not reject with it too. */
function postpone<T>(dispose: (value: T) => unknown, value: T): Promise<void> {
  return new Promise((resolve) =>
    chain.postpone(() => {
      try {
        resolve(disposalOf(dispose(value)));
      } catch (error) {
        resolve();
        throw error;
      }
    }),
  );
}

/** Drops what a disposer returned, but for the fact that it is still at work. */
function disposalOf(result: unknown): DisposerResult {
  if (isThenable(result)) return Promise.resolve(result).then(() => {});
}
