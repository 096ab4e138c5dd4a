import type { Engine } from "../core/engine.js";
import type { Slot } from "../core/ids.js";
import type { Feed, Result } from "../live/feed.js";
import type { Filter } from "./filter.js";
import { cacheOf } from "./query-cache.js";
import { NEVER_READ } from "./slot-log.js";

/** Past a change to this share of the slots, and a few more, running the query again is quicker than following. */
const SHARE_WORTH_FOLLOWING = 1 / 128;
const FEWEST_WORTH_RELOADING = 32;

/** The feed of a live query. It runs the query once, and then looks only at the slots that have changed. */
export abstract class QueryFeed<Value> implements Feed<Value> {
  readonly engine: Engine<object>;
  readonly store = undefined;
  readonly addressing = undefined;
  protected readonly filter: Filter;
  #position = NEVER_READ;
  #result!: Result<Value>;

  constructor(filter: Filter) {
    this.engine = filter.engine;
    this.filter = filter;
  }

  read(): Result<Value> {
    const { lock, rows } = this.engine;
    const { log } = cacheOf(this.engine);
    const changed = log.since(this.#position, rows.nextSlot * SHARE_WORTH_FOLLOWING + FEWEST_WORTH_RELOADING);
    // If user code throws halfway, the next read starts anew.
    this.#position = NEVER_READ;
    lock.hold();
    try {
      if (changed === undefined) this.load();
      if (changed === undefined || this.apply(changed.length > 1 ? [...new Set(changed)] : changed))
        this.#result = this.result();
    } finally {
      lock.release();
    }
    this.#position = log.end;
    return this.#result;
  }

  abstract isSame(known: Value, current: Value): boolean;

  /** Runs the query. */
  protected abstract load(): void;

  /** Follows a change to each of these distinct slots. Returns whether the result may have changed. */
  protected abstract apply(changed: readonly Slot[]): boolean;

  protected abstract result(): Result<Value>;
}
