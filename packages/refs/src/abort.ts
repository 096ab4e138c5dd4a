// One listener serves all waiters on a signal: in Node, adding a listener costs as much as there are
// listeners already, and the eleventh prints a warning.
const watchers = new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const watcher of watchers.get(this)!) watcher();
}

/** Calls `watcher` when `signal` aborts, and returns the function that unsubscribes. O(1). */
export function onAbort(signal: AbortSignal, watcher: () => void): () => void {
  const group = watchers.get(signal) ?? new Set();
  watchers.set(signal, group.add(watcher));
  signal.addEventListener("abort", notify);
  return () => {
    group.delete(watcher);
    if (!group.size) signal.removeEventListener("abort", notify);
  };
}
