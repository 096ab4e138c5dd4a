// A disposer may release a holder, whose disposer releases the next, and so on down a chain of any length.
//
// Up to MAX_DEPTH, disposers nest like any calls. One that would go deeper is postponed until the deepest has
// returned, and then runs in its place. So the stack is bounded, and the whole chain has still run by the time
// the outermost release returns.
import { combinedError, isThenable } from "@holdfast/writer/internal";

/** Engines allow about 10,000 small frames, so this leaves the disposers most of the stack. */
const MAX_DEPTH = 256;

/** A promise if a disposer has not finished yet. */
export type Disposal = void | Promise<void>;

interface Postponed {
  readonly dispose: () => unknown;
  readonly resolve: (disposal: Disposal) => void;
}

/** How many disposers are on the stack. */
let depth = 0;
const postponed: Postponed[] = [];

/** Throws what `dispose` throws. If it is async or postponed, returns a promise of its end. */
export function runDisposer(dispose: () => unknown): Disposal {
  if (depth === MAX_DEPTH) return postpone(dispose);
  depth++;
  try {
    return depth < MAX_DEPTH ? disposalOf(dispose()) : runDeepest(dispose);
  } finally {
    depth--;
  }
}

function postpone(dispose: () => unknown): Promise<void> {
  return new Promise((resolve) => postponed.push({ dispose, resolve }));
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
  const disposal = run(dispose);
  while (postponed.length > 0) {
    for (const next of postponed.splice(0)) next.resolve(run(next.dispose));
  }
  if (errors.length > 0) throw combinedError(errors, "Disposers failed.");
  return disposal;
}

/** Drops what a disposer returned, but for the fact that it is still at work. */
function disposalOf(result: unknown): Disposal {
  if (isThenable(result)) return Promise.resolve(result).then(() => {});
}
