// A live view reads its feed on demand, and keeps a result for as long as a fresh one would be the same.
//
// Invariants:
// 1. While it has listeners, the hub refreshes it after each commit that may have changed it. Outside a
//    transaction, it then has nothing to check.
// 2. What is read inside a transaction never replaces the committed reading, so a rollback brings back the very
//    value from before.
import type { Printable, Writer } from "@holdfast/writer";
import {
  describeValue,
  INSPECT,
  type Inspect,
  type InspectOptions,
  Subscribers,
} from "@holdfast/writer/internal";
import type { Feed, Result } from "./feed.js";
import { type FollowedView, hubOf } from "./hub.js";

/** The result of a query, kept up to date. `get` and `subscribe` work unbound. */
export interface Live<Value> extends Printable {
  /** The current result, which must not be changed. It is the same object until the result changes. */
  readonly get: () => Value;
  /**
   * Calls `listener` with the new result, once after each commit that changes it, and never for a rollback.
   * Returns the function that unsubscribes.
   * @throws `ERR_INVALID_ARGUMENT` if `listener` is not a function.
   */
  readonly subscribe: (listener: (value: Value) => void) => () => void;
  /** Writes the current result, with a line for each row. */
  writeTo(out: Writer): void;
}

/** How deep `console.log` goes at most. */
const MAX_DEPTH = 8;

interface Reading<Value> {
  /** The value of `result`, or an earlier one that is the same. */
  readonly value: Value;
  readonly result: Result<Value>;
  /** The version of the rows when it was read. */
  readonly version: number;
}

/** The state of a view. Users hold only a {@link LiveView} of it. */
class ViewState<Value> implements FollowedView {
  readonly feed: Feed<Value>;
  isStale = false;
  route: FollowedView["route"];
  readonly #subscribers: Subscribers<Value>;
  #latest: Reading<Value> | undefined;
  /** The latest reading from outside any transaction. */
  #committed: Reading<Value> | undefined;
  /** What the listeners know. */
  #announced: Value | undefined;
  /** Whether there has been a commit that the listeners may not have heard of. */
  #isBehind = false;

  constructor(feed: Feed<Value>) {
    this.feed = feed;
    this.#subscribers = new Subscribers(feed.engine.announcer.onError);
  }

  get(): Value {
    const engine = this.feed.engine;
    engine.rows.forReading();
    const isKeptCurrent = this.route !== undefined && !this.isStale && !engine.isInTransaction;
    return isKeptCurrent ? this.#committed!.value : this.#read().value;
  }

  subscribe(listener: (value: Value) => void): () => void {
    // Reading comes first, since a comparator may throw.
    const first = this.route === undefined ? this.#read() : undefined;
    const unsubscribe = this.#subscribers.subscribe(listener);
    const hub = hubOf(this.feed.engine);
    if (first !== undefined) {
      this.#announced = first.value;
      hub.follow(this, first.result.region);
      // The hub has missed the earlier writes of this transaction, and they may yet be undone.
      if (this.feed.engine.isInTransaction) hub.markStale(this);
    }
    return (): void => {
      unsubscribe();
      if (this.#subscribers.size > 0 || this.route === undefined) return;
      hub.unfollow(this);
      this.#announced = undefined;
      this.#isBehind = false;
    };
  }

  refresh(isCommitted: boolean): void {
    const engine = this.feed.engine;
    const hub = hubOf(engine);
    this.#isBehind ||= isCommitted;
    try {
      const { value, result } = this.#read();
      hub.follow(this, result.region);
      if (this.#isBehind && value !== this.#announced) {
        engine.announcer.enqueue(() => this.#subscribers.publish(value));
      }
      this.#announced = value;
      this.#isBehind = false;
    } catch (error) {
      // A comparator or a `where` threw. The view tries again after the next call, and whenever it is read.
      engine.announcer.reportLater(error);
      hub.markStale(this);
    }
  }

  #read(): Reading<Value> {
    const engine = this.feed.engine;
    const version = engine.rows.version;
    if (this.#latest?.version !== version) {
      const result = this.feed.read();
      this.#latest = { value: this.#valueOf(result), result, version };
    }
    if (!engine.isInTransaction) this.#committed = this.#latest;
    return this.#latest;
  }

  /** The value that users already have, if that of `fresh` is the same. */
  #valueOf(fresh: Result<Value>): Value {
    const latest = this.#latest;
    const committed = this.#committed;
    if (fresh === latest?.result) return latest.value;
    if (this.#isStillRight(committed, fresh)) return committed!.value;
    return latest !== committed && this.#isStillRight(latest, fresh) ? latest!.value : fresh.value;
  }

  #isStillRight(known: Reading<Value> | undefined, fresh: Result<Value>): boolean {
    return (
      known !== undefined && fresh.lastWrite <= known.version && this.feed.isSame(known.value, fresh.value)
    );
  }
}

/** A list is its own rows, facets have their entries, and a page of a query has a field. A total is one row. */
function rowsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value) || value instanceof Map) return [...value];
  return (value as { rows?: readonly unknown[] }).rows ?? [value];
}

export class LiveView<Value> implements Live<Value> {
  readonly get: () => Value;
  readonly subscribe: (listener: (value: Value) => void) => () => void;

  constructor(feed: Feed<Value>) {
    const state = new ViewState(feed);
    this.get = () => state.get();
    this.subscribe = (listener) => state.subscribe(listener);
  }

  writeTo(out: Writer): void {
    const value = this.get();
    const rows = rowsOf(value);
    out.write(`Live(${rows.length})\n`);
    for (const row of rows) out.write(`  ${describeValue(row)}\n`);
  }

  get [Symbol.toStringTag](): string {
    return "Live";
  }

  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    if (depth !== null && depth < 0) return "[Live]";
    // The runtime cannot see a cycle that passes through this method, so the depth has to be finite.
    return `Live ${inspect(this.get(), { ...options, depth: Math.min(depth ?? MAX_DEPTH, MAX_DEPTH) })}`;
  }
}
