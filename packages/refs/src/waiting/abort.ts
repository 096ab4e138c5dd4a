// One listener serves all waiters on a signal: in Node, adding a listener costs as much as there are
// listeners already, and the eleventh prints a warning.

type Watcher = () => void;

interface SignalWatch {
  readonly watchers: Set<Watcher>;
  readonly listener: () => void;
}

/** A signal is in here exactly while it has watchers. */
const watches = new WeakMap<AbortSignal, SignalWatch>();

/** Calls `watcher` when the signal aborts. O(1). */
export function watchSignal(signal: AbortSignal, watcher: Watcher): void {
  const { watchers } = watches.get(signal) ?? startWatch(signal);
  watchers.add(watcher);
}

/** O(1). The watcher must be watching that signal. */
export function unwatchSignal(signal: AbortSignal, watcher: Watcher): void {
  const { watchers, listener } = watches.get(signal)!;
  watchers.delete(watcher);
  if (watchers.size > 0) return;
  watches.delete(signal);
  signal.removeEventListener("abort", listener);
}

function startWatch(signal: AbortSignal): SignalWatch {
  const watchers = new Set<Watcher>();
  const listener = (): void => {
    // Anyone can dispatch an event of this name.
    if (!signal.aborted) return;
    for (const watcher of watchers) watcher();
  };
  signal.addEventListener("abort", listener);
  const watch = { watchers, listener };
  watches.set(signal, watch);
  return watch;
}
