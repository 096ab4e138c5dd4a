// The React hook of the examples. A view needs no clean-up: once React has unsubscribed, nothing refers to it.
import type { Live } from "@holdfast/multi-index/live";
import { useSyncExternalStore } from "react";

export function useLive<Value>(view: Live<Value>): Value {
  // The third argument lets the component render on a server too.
  return useSyncExternalStore(view.subscribe, view.get, view.get);
}
