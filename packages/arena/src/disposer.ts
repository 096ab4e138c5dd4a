import { combinedError, DisposerChain } from "@holdfast/writer/internal";

/** How many disposers may run inside one another. */
const MAX_NESTED = 100;

/** Disposes of `[handle, value]` pairs. Every one has its turn, and the errors are thrown together afterwards. */
export type Disposer<H, T> = (entries: [H, T][]) => void;

export function disposerFor<H, T>(dispose: (value: T, handle: H) => void): Disposer<H, T> {
  const chain = new DisposerChain((depth) => depth === MAX_NESTED - 1);
  /** The call that set off a postponed disposer has returned, so the outermost call throws its error. */
  const postponedErrors: unknown[] = [];

  function disposeAll(entries: [H, T][], errors: unknown[] = []): unknown[] {
    for (const [handle, value] of entries) {
      try {
        dispose(value, handle);
      } catch (error) {
        errors.push(error);
      }
    }
    return errors;
  }

  return (entries) => {
    if (chain.mustPostpone) {
      chain.postpone(() => disposeAll(entries, postponedErrors));
      return;
    }
    let errors = chain.run(disposeAll, entries);
    if (chain.depth === 0 && postponedErrors.length > 0) errors = errors.concat(postponedErrors.splice(0));
    if (errors.length > 0) {
      const message = `${errors.length} disposers threw; see the errors property. The entries are gone.`;
      throw combinedError(errors, message);
    }
  };
}
