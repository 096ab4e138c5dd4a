import { combinedError } from "@holdfast/writer/internal";

/** How deep disposers may call one another before the rest waits for the outermost call, to spare the stack. */
const MAX_DEPTH = 100;

/** Disposes of `[handle, value]` pairs. Every one has its turn, and the errors are thrown together afterwards. */
export type Disposer<H, T> = (entries: [H, T][]) => void;

export function disposerFor<H, T>(dispose: (value: T, handle: H) => void): Disposer<H, T> {
  const waiting: [H, T][][] = [];
  let depth = 0;
  return (entries) => {
    if (depth === MAX_DEPTH) {
      waiting.push(entries);
      return;
    }
    const errors: unknown[] = [];
    depth++;
    try {
      for (
        let batch: [H, T][] | undefined = entries;
        batch;
        batch = depth === 1 ? waiting.pop() : undefined
      ) {
        for (const [handle, value] of batch) {
          try {
            dispose(value, handle);
          } catch (error) {
            errors.push(error);
          }
        }
      }
    } finally {
      depth--;
    }
    if (errors.length > 0) {
      const message = `${errors.length} disposers threw; see the errors property. The entries are gone.`;
      throw combinedError(errors, message);
    }
  };
}
