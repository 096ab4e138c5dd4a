// The life of the values of a SharedMap. The states are drawn in resource.ts.
//
// 1. `alive` has every resource that has not ended.
// 2. A resource that is not retired is under its key in `queued` or `current`, by its state. A key has at most one.
// 3. Nothing stays idle while the queue for room needs it, or while the idle list weighs more than `maxIdle`.
// 4. The user's code may call back in, so it runs only when 1 and 2 hold, and the state is read again after it.
import { codedError, reportUncaught, throwIfAborted } from "@holdfast/writer/internal";
import { Ownership } from "../holders/ownership.js";
import { type Disposal, runDisposer } from "../holders/run-disposer.js";
import { Shared } from "../holders/shared.js";
import { attempt } from "../support/attempt.js";
import { KeyTable } from "../support/key-table.js";
import type { Trace } from "../support/tracing.js";
import { Capacity } from "./capacity.js";
import { Closings } from "./closings.js";
import { IdleList } from "./idle-list.js";
import type { Settings } from "./options.js";
import { Resource } from "./resource.js";
import { Shutdown } from "./shutdown.js";

export class Pool<K, V> {
  isClosed = false;
  readonly alive = new Set<Resource<K, V>>();
  /** What is opening, held or idle, and not retired. */
  readonly current = new KeyTable<K, Resource<K, V>>();
  readonly #queued = new KeyTable<K, Resource<K, V>>();
  readonly #idle = new IdleList<K, V>((resource) => void this.#close(resource));
  readonly #closings = new Closings<K, V>();
  readonly #shutdown = new Shutdown(this.alive);
  readonly #capacity: Capacity;
  readonly #settings: Settings<K, V>;
  readonly #onLastRelease = this.#rest.bind(this);

  constructor(settings: Settings<K, V>) {
    this.#settings = settings;
    this.#capacity = new Capacity(settings.max);
  }

  acquire(key: K, signal: AbortSignal | undefined, trace: Trace | undefined): Shared<V> | Promise<Shared<V>> {
    const existing = this.current.get(key) ?? this.#queued.get(key);
    if (existing?.isOpen) return this.hold(existing, trace);
    if (existing !== undefined) return this.#waitFor(existing, signal, trace);

    const resource = new Resource<K, V>(key, (deserted) => this.#cancelIfUnwanted(deserted));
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
        if (resource.state === "idle") this.#closeUnattended(resource);
        else if (resource.opening !== undefined) resource.cancelOpening(closedError());
      }
    }, signal);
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
    if (resource.holders === 0) await this.#rest(resource);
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
    // The key's old value has to be waited for anyway, so its room will do.
    const [predecessor] = this.#closings.of(resource.key);
    if (predecessor !== undefined) this.#capacity.expectRoomFrom(predecessor);
    this.#trimIdle();
    return admitted;
  }

  #admit(resource: Resource<K, V>): void {
    resource.state = "opening";
    if (resource.isRetired) return;
    this.#queued.delete(resource);
    this.current.add(resource);
  }

  /** A `create` goes on without callers, for those who come next, unless none can come or it has not begun. */
  #cancelIfUnwanted(resource: Resource<K, V>): void {
    if (resource.opening === undefined || resource.waiters.size > 0) return;
    if (resource.state === "opening" && !resource.isRetired) return;
    this.#retire(resource);
    resource.opening.abort();
  }

  #failOpening(resource: Resource<K, V>, error: unknown): void {
    const isUnheard = resource.waiters.size === 0 && !this.isClosed;
    const isFault = !isCausedByAbort(error, resource.opening!.signal);
    this.#retire(resource);
    // A listener of the signal may clean up after `create`, so it runs before the room is passed on.
    resource.cancelOpening(error);
    this.#end(resource);
    // Without `onError` it is dropped: nothing was opened and no one asks, so it is not worth ending a process.
    if (isUnheard && isFault) this.#settings.onError?.(error, resource.key);
  }

  /** Keeps or closes a value that has no holders. Throws and returns as its last `release()` does. */
  #rest(resource: Resource<K, V>): Disposal {
    resource.ownership = undefined;
    if (resource.isRetired) return this.#close(resource);

    const { key, value } = resource;
    let idleMs: number;
    let weight: number;
    try {
      idleMs = this.#settings.idleMsOf(key, value);
      weight = idleMs > 0 ? this.#settings.weightOf(value, key) : 0;
    } catch (error) {
      if (isUnclaimed(resource)) this.#closeUnattended(resource);
      return this.#report(error, key);
    }
    if (!isUnclaimed(resource)) return;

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
      this.#closeUnattended(longestIdle);
    }
  }

  #close(resource: Resource<K, V>): Disposal {
    this.#retire(resource);
    if (resource.state === "idle") this.#idle.remove(resource);
    resource.state = "closing";
    this.#closings.add(resource);
    this.#capacity.expectRoomFrom(resource);
    return runDisposer(this.#dispose.bind(this), resource);
  }

  #dispose(resource: Resource<K, V>): Disposal {
    return attempt(
      () => this.#settings.dispose(resource.value, resource.key),
      () => this.#end(resource),
      (error) => {
        this.#end(resource);
        this.#report(error, resource.key);
      },
    );
  }

  /** Closes a value that the current call is not about, and so must not fail for. */
  #closeUnattended(resource: Resource<K, V>): void {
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
function isUnclaimed<K, V>(resource: Resource<K, V>): boolean {
  return resource.state === "held" && resource.holders === 0;
}

/** The web's APIs reject with the signal's reason, and Node's with an error that has the reason as its cause. */
function isCausedByAbort(error: unknown, signal: AbortSignal): boolean {
  if (!signal.aborted) return false;
  const { name, cause } = (error ?? {}) as Partial<Error>;
  return error === signal.reason || cause === signal.reason || name === "AbortError";
}
