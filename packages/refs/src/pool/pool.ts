// The life of the values of a SharedMap. The states are drawn in resource.ts.
//
// 1. `alive` has every resource that has not ended.
// 2. A resource that is not retired is under its key in `queued` or `current`, by its state. A key has at most one.
// 3. Nothing stays idle while the queue for room needs it, or while the idle list weighs more than `maxIdle`.
// 4. `waiting` counts every waiter, except for the first of each resource that has room.
// 5. The user's code may call back in, so it runs only when 1, 2 and 4 hold, and the state is read again after it.
import { codedError, describeValue, reportUncaught, throwIfAborted } from "@holdfast/writer/internal";
import { Ownership } from "../holders/ownership.js";
import { type DisposerResult, runDisposer } from "../holders/run-disposer.js";
import { Shared } from "../holders/shared.js";
import { attempt } from "../support/attempt.js";
import type { Trace } from "../support/tracing.js";
import { TransientMap } from "../support/transient-map.js";
import { Capacity } from "./capacity.js";
import { Closings } from "./closings.js";
import { IdleList } from "./idle-list.js";
import type { PoolSettings } from "./options.js";
import { Resource, type WaiterWatcher } from "./resource.js";
import { Shutdown } from "./shutdown.js";

export class Pool<K, V> {
  isClosed = false;
  waiting = 0;
  readonly alive = new Set<Resource<K, V>>();
  /** What is opening, held or idle, and not retired. */
  readonly current = new TransientMap<K, Resource<K, V>>();
  readonly #queued = new TransientMap<K, Resource<K, V>>();
  readonly #idle = new IdleList<K, V>((resource) => void this.#close(resource));
  readonly #closings = new Closings<K, V>();
  readonly #shutdown = new Shutdown(this.alive);
  readonly #capacity: Capacity;
  readonly #settings: PoolSettings<K, V>;
  readonly #onLastRelease = this.#keepOrClose.bind(this);
  readonly #waiterWatcher: WaiterWatcher<K, V> = {
    onDeserted: (resource) => this.#cancelIfUnwanted(resource),
    onResize: (resource) => this.#recountWaiters(resource),
  };

  constructor(settings: PoolSettings<K, V>) {
    this.#settings = settings;
    this.#capacity = new Capacity(settings.max);
  }

  acquire(key: K, signal: AbortSignal | undefined, trace: Trace | undefined): Shared<V> | Promise<Shared<V>> {
    const existing = this.current.get(key) ?? this.#queued.get(key);
    if (existing?.isOpen) return this.hold(existing, trace);
    if (this.waiting >= this.#settings.maxWaiting && this.#wouldWait(existing)) throw this.#overloaded(key);
    if (existing !== undefined) return this.#waitFor(existing, signal, trace);

    const resource = new Resource<K, V>(key, this.#waiterWatcher);
    resource.replacesIdle = this.#idle.longestIdle !== undefined;
    // The caller joins first, so that a `create` which calls back in finds the value wanted.
    const holder = this.#waitFor(resource, signal, trace);
    this.alive.add(resource);
    this.#queued.add(resource);
    void this.#open(resource);
    return holder;
  }

  /** The resource must be open. */
  hold(resource: Resource<K, V>, trace: Trace | undefined): Shared<V> {
    if (resource.state === "idle") this.#idle.remove(resource);
    resource.state = "held";
    // Holders own the resource and see the value as a part of it, so none can unwrap it from the map.
    resource.ownership ??= new Ownership(resource, this.#onLastRelease);
    return new Shared(resource.ownership, resource.value, trace);
  }

  invalidate(resource: Resource<K, V>): void {
    this.#retire(resource);
    if (resource.state === "idle") this.#close(resource);
    else this.#cancelIfUnwanted(resource);
  }

  close(signal: AbortSignal | undefined): Promise<void> {
    return this.#shutdown.run(() => {
      if (this.isClosed) return;
      this.isClosed = true;
      for (const resource of this.alive) this.#retire(resource);
      for (const resource of this.alive) {
        if (resource.state === "idle") this.#closeInBackground(resource);
        else if (resource.opening !== undefined) resource.cancelOpening(closedError());
      }
    }, signal);
  }

  /** Whether one more caller would count towards `waiting`. `resource` is what its key has, if anything. */
  #wouldWait(resource: Resource<K, V> | undefined): boolean {
    if (resource !== undefined) return resource.waiters.size > 0 || !resource.hasRoom;
    return !this.#capacity.hasFreeRoom && this.#idle.longestIdle === undefined;
  }

  /** Restores invariant 4. */
  #recountWaiters(resource: Resource<K, V>): void {
    const counted = Math.max(0, resource.waiters.size - (resource.hasRoom ? 1 : 0));
    this.waiting += counted - resource.countedWaiters;
    resource.countedWaiters = counted;
  }

  #overloaded(key: K): Error {
    const message =
      `Cannot wait for ${describeValue(key)}: the SharedMap has reached its maxWaiting of ` +
      `${this.#settings.maxWaiting}. Try again later.`;
    return codedError("ERR_LIMIT", message, RangeError);
  }

  #waitFor(
    resource: Resource<K, V>,
    signal: AbortSignal | undefined,
    trace: Trace | undefined,
  ): Promise<Shared<V>> {
    return resource.waiters.wait(() => resource.isOpen && this.hold(resource, trace), signal);
  }

  /** Rejects only with an error that has no caller to go to. */
  async #open(resource: Resource<K, V>): Promise<void> {
    try {
      resource.value = await this.#create(resource, resource.opening!.signal);
    } catch (error) {
      return this.#failOpening(resource, error);
    }
    resource.opening = undefined;
    resource.state = "held";
    resource.waiters.serve();
    if (resource.holders === 0) await this.#keepOrClose(resource);
  }

  /** However long it waits, `create` runs in this one async call, and so in the context of the first caller. */
  async #create(resource: Resource<K, V>, signal: AbortSignal): Promise<V> {
    const { key } = resource;
    if (this.#capacity.tryTake()) this.#admit(resource);
    else await this.#waitForRoom(resource, signal);
    while (this.#closings.has(key)) await this.#closings.wait(key, signal);
    throwIfAborted(signal);
    return this.#settings.create(key, { signal });
  }

  #waitForRoom(resource: Resource<K, V>, signal: AbortSignal): Promise<unknown> {
    const admitted = this.#capacity.wait(() => this.#admit(resource), signal);
    // `create` must wait for the key's old value to close anyway, so no other value is closed to make room.
    const [predecessor] = this.#closings.of(resource.key);
    if (predecessor !== undefined) this.#capacity.expectRoomFrom(predecessor);
    this.#trimIdle();
    return admitted;
  }

  #admit(resource: Resource<K, V>): void {
    resource.state = "opening";
    this.#recountWaiters(resource);
    if (resource.isRetired) return;
    this.#queued.delete(resource);
    this.current.add(resource);
  }

  /** A `create` whose callers have all aborted goes on for later ones. It is cancelled if it is queued or retired. */
  #cancelIfUnwanted(resource: Resource<K, V>): void {
    if (resource.opening === undefined || resource.waiters.size > 0) return;
    if (resource.state === "opening" && !resource.isRetired) return;
    this.#retire(resource);
    resource.opening.abort();
  }

  #failOpening(resource: Resource<K, V>, error: unknown): void {
    const hasNoCaller = resource.waiters.size === 0 && !this.isClosed;
    const isOwnFailure = !isCausedByAbort(error, resource.opening!.signal);
    this.#retire(resource);
    // A listener of the signal may clean up after `create`, so it runs before the room is passed on.
    resource.cancelOpening(error);
    this.#end(resource);
    // Without `onError` it is dropped: nothing was opened and no caller is left, so it should not end the process.
    if (hasNoCaller && isOwnFailure) this.#settings.onError?.(error, resource.key);
  }

  /** Keeps or closes a value that has no holders. Throws and returns as its last `release()` does. */
  #keepOrClose(resource: Resource<K, V>): DisposerResult {
    resource.ownership = undefined;
    if (resource.isRetired) return this.#close(resource);

    const { key, value } = resource;
    let idleMs: number;
    let weight: number;
    try {
      idleMs = this.#settings.idleMsOf(key, value);
      weight = idleMs > 0 ? this.#settings.weightOf(value, key) : 0;
    } catch (error) {
      if (isStillUnheld(resource)) this.#closeInBackground(resource);
      return this.#report(error, key);
    }
    if (!isStillUnheld(resource)) return;

    const fits = idleMs > 0 && weight <= this.#settings.maxIdle;
    if (!fits || resource.isRetired || this.#capacity.needsRoom) return this.#close(resource);
    resource.state = "idle";
    this.#idle.add(resource, weight, idleMs);
    this.#trimIdle();
  }

  /** Restores invariant 3. */
  #trimIdle(): void {
    while (this.#capacity.needsRoom || this.#idle.weight > this.#settings.maxIdle) {
      const { longestIdle } = this.#idle;
      if (longestIdle === undefined) return;
      this.#closeInBackground(longestIdle);
    }
  }

  #close(resource: Resource<K, V>): DisposerResult {
    this.#retire(resource);
    if (resource.state === "idle") this.#idle.remove(resource);
    resource.state = "closing";
    this.#closings.add(resource);
    this.#capacity.expectRoomFrom(resource);
    return runDisposer(this.#dispose.bind(this), resource);
  }

  #dispose(resource: Resource<K, V>): DisposerResult {
    return attempt(
      () => this.#settings.dispose(resource.value, resource.key),
      () => this.#end(resource),
      (error) => {
        this.#end(resource);
        this.#report(error, resource.key);
      },
    );
  }

  /** Closes a value on behalf of no caller, so an error is reported as uncaught and is not thrown. */
  #closeInBackground(resource: Resource<K, V>): void {
    try {
      void this.#close(resource);
    } catch (error) {
      reportUncaught(error);
    }
  }

  /** Keeps new callers from the resource. */
  #retire(resource: Resource<K, V>): void {
    if (resource.isRetired) return;
    resource.isRetired = true;
    const table = resource.state === "queued" ? this.#queued : this.current;
    table.delete(resource);
  }

  #end(resource: Resource<K, V>): void {
    const lastState = resource.state;
    resource.state = "ended";
    this.alive.delete(resource);
    if (lastState === "closing") this.#closings.delete(resource);
    if (lastState !== "queued") this.#capacity.giveBack(resource);
    this.#shutdown.onResourceEnded();
  }

  /** Gives an error to `onError`, or else to a waiting `close`, or else throws it. */
  #report(error: unknown, key: K): void {
    const { onError } = this.#settings;
    try {
      if (onError === undefined) throw error;
      onError(error, key);
    } catch (unhandled) {
      if (!this.#shutdown.collect(unhandled)) throw unhandled;
    }
  }
}

export function closedError(): Error {
  return codedError("ERR_CLOSED", "This SharedMap is closed.");
}

/** Whether a value that lost its last holder is still so, after callbacks that may have taken it again. */
function isStillUnheld<K, V>(resource: Resource<K, V>): boolean {
  return resource.state === "held" && resource.holders === 0;
}

/** The web's APIs reject with the signal's reason, and Node's with an error that has the reason as its cause. */
function isCausedByAbort(error: unknown, signal: AbortSignal): boolean {
  if (!signal.aborted) return false;
  const { name, cause } = (error ?? {}) as Partial<Error>;
  return error === signal.reason || cause === signal.reason || name === "AbortError";
}
