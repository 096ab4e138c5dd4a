import { ASYNC_DISPOSE, DISPOSE } from "@holdfast/writer/internal";

// On Node 20 and 22 the dispose symbols are these, and only the main realm has them on `Symbol`. Code in
// another realm, as under Jest, still gets file handles and sockets that carry them.
const NODE_DISPOSE = Symbol.for("nodejs.dispose");
const NODE_ASYNC_DISPOSE = Symbol.for("nodejs.asyncDispose");

/** The default disposer: the value's own, sync before async. A value with neither needs no cleaning up. */
export function disposeOwn(value: unknown): unknown {
  if (value === undefined || value === null) return undefined;
  const methods = value as Record<symbol, (() => unknown) | undefined>;
  const dispose =
    methods[DISPOSE] ?? methods[NODE_DISPOSE] ?? methods[ASYNC_DISPOSE] ?? methods[NODE_ASYNC_DISPOSE];
  return dispose?.call(value);
}
