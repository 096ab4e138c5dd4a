import type { Ownership } from "../holders/ownership.js";
import type { Linked } from "../support/linked-list.js";
import type { Show } from "../support/summary.js";
import { WaitQueue } from "../waiting/wait-queue.js";

/**
 * ```text
 * queued ─► opening ─► held ◄─► idle
 *    │         │        └► closing ◄┘
 *    └─────────┴─► ended ◄────┘
 * ```
 * - queued: waits for room under `max`. Every other state but the last takes up room.
 * - opening: waits for the key's running disposers, then for `create`.
 * - held: has holders, or has just lost the last and is about to become idle or closing.
 * - idle: is in the idle list.
 * - closing: waits for `dispose`.
 */
export type ResourceState = "queued" | "opening" | "held" | "idle" | "closing" | "ended";

/** Hears of the callers that wait for a resource. */
export interface WaiterWatcher<K, V> {
  /** The last one has aborted. */
  onDeserted(resource: Resource<K, V>): void;
  /** One has joined or left. */
  onResize(resource: Resource<K, V>): void;
}

/** One value of a `SharedMap`, from the first request for it to the end of its disposer. The pool moves it along. */
export class Resource<K, V> implements Linked<Resource<K, V>> {
  readonly key: K;
  state: ResourceState = "queued";
  /** Whether new callers are kept from it. It is never idle then. */
  isRetired = false;
  /** Set from "held" on. */
  value!: V;
  /** Present exactly while there are holders. */
  ownership: Ownership | undefined;
  /** The callers that wait for the value. */
  readonly waiters: WaitQueue;
  /** How many of them the pool's `waiting` includes. */
  countedWaiters = 0;
  /** Whether there was an idle value to close when it was first asked for. */
  replacesIdle = false;
  /** Present until there is a value. Its signal is the one that `create` gets. */
  opening: AbortController | undefined = new AbortController();

  // These belong to the idle list.
  previous: Resource<K, V> | undefined;
  next: Resource<K, V> | undefined;
  weight = 0;
  cancelTimer: (() => void) | undefined;

  constructor(key: K, watcher: WaiterWatcher<K, V>) {
    this.key = key;
    this.waiters = new WaitQueue(
      () => watcher.onDeserted(this),
      () => watcher.onResize(this),
    );
  }

  /** Whether it has room under `max`, or an idle value is being closed for it. */
  get hasRoom(): boolean {
    return this.state !== "queued" || this.replacesIdle;
  }

  /** Whether there is a value that can be held. */
  get isOpen(): boolean {
    return this.state === "held" || this.state === "idle";
  }

  get holders(): number {
    return this.ownership?.count ?? 0;
  }

  /** Rejects the waiters and aborts the signal of `create`, unless there is a value already. */
  cancelOpening(reason: unknown): void {
    this.waiters.rejectAll(reason);
    this.opening?.abort(reason);
  }

  describe(show: Show): string {
    const state = this.isOpen ? `holders: ${this.holders}` : this.state;
    const value = this.opening === undefined ? ` ${show(this.value)}` : "";
    return `${show(this.key)} => (${state})${value}`;
  }
}
