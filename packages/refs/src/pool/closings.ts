import { TransientMap } from "../support/transient-map.js";
import { WaitQueue } from "../waiting/wait-queue.js";
import type { Resource } from "./resource.js";

interface KeyClosings<K, V> {
  readonly key: K;
  /** Invalidation can give one key several. */
  readonly resources: Set<Resource<K, V>>;
  readonly waiters: WaitQueue;
}

/** The running disposers of each key, which its next `create` waits for. */
export class Closings<K, V> {
  readonly #byKey = new TransientMap<K, KeyClosings<K, V>>();

  has(key: K): boolean {
    return this.#byKey.get(key) !== undefined;
  }

  of(key: K): Iterable<Resource<K, V>> {
    return this.#byKey.get(key)?.resources ?? [];
  }

  add(resource: Resource<K, V>): void {
    let closings = this.#byKey.get(resource.key);
    if (closings === undefined) {
      closings = { key: resource.key, resources: new Set(), waiters: new WaitQueue() };
      this.#byKey.add(closings);
    }
    closings.resources.add(resource);
  }

  delete(resource: Resource<K, V>): void {
    const closings = this.#byKey.get(resource.key)!;
    closings.resources.delete(resource);
    if (closings.resources.size > 0) return;
    this.#byKey.delete(closings);
    closings.waiters.serve();
  }

  /** Resolves when the key has no running disposer. It must have one now. */
  wait(key: K, signal: AbortSignal): Promise<unknown> {
    const { resources, waiters } = this.#byKey.get(key)!;
    return waiters.wait(() => resources.size === 0, signal);
  }
}
