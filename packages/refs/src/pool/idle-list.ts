import { startBackgroundTimer } from "@holdfast/writer/internal";
import { LinkedList } from "../support/linked-list.js";
import type { Resource } from "./resource.js";

/** The values that no one holds, longest idle first, with their timers and their total weight. */
export class IdleList<K, V> {
  weight = 0;
  readonly #resources = new LinkedList<Resource<K, V>>();
  readonly #onExpiry: (resource: Resource<K, V>) => void;

  constructor(onExpiry: (resource: Resource<K, V>) => void) {
    this.#onExpiry = onExpiry;
  }

  get longestIdle(): Resource<K, V> | undefined {
    return this.#resources.first;
  }

  add(resource: Resource<K, V>, weight: number, idleMs: number): void {
    this.#resources.push(resource);
    resource.weight = weight;
    this.weight += weight;
    if (idleMs < Infinity)
      resource.cancelTimer = startBackgroundTimer(() => this.#onExpiry(resource), idleMs);
  }

  remove(resource: Resource<K, V>): void {
    this.#resources.remove(resource);
    // Fractions leave rounding errors, which must not make an empty list look too heavy.
    this.weight = this.#resources.size === 0 ? 0 : this.weight - resource.weight;
    resource.cancelTimer?.();
    resource.cancelTimer = undefined;
  }
}
