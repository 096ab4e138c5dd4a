import { type Entry, removal } from "./entry.js";
import type { Remote } from "./remote.js";

/** The writes of one key. It exists for as long as any of them is waiting or unanswered. */
interface Lane<V> {
  /** What the store should end up with. */
  latest: Entry<V>;
  /** The send that has its turn, until it is answered or times out. */
  current: Promise<boolean> | undefined;
  /** The one send behind it, shared by all who write meanwhile. It takes `latest` when its turn comes. */
  next: Promise<boolean> | undefined;
  /** Sends that timed out and may still land. */
  overdue: number;
}

function ignore(): void {}

/**
 * Makes the store end up with each key's last write, in whatever order it applies concurrent calls.
 *
 * A key has one send at a time. A send that times out gives up its turn, since it may never be answered; if
 * it is answered after all, it may have overwritten a later write, which is then sent again.
 */
export class Writes<V> {
  readonly #remote: Remote<V>;
  readonly #onLate: (key: string) => void;
  readonly #lanes = new Map<string, Lane<V>>();
  /** Set while the store is being cleared. Sends wait for it. Never rejects. */
  #clearing: Promise<void> | undefined;
  /** Nothing is sent again once closed: it would make a store that was disconnected connect anew. */
  #closed = false;

  /** `onLate` hears of a key whose overdue send was answered, so that what was read meanwhile is in doubt. */
  constructor(remote: Remote<V>, onLate: (key: string) => void) {
    this.#remote = remote;
    this.#onLate = onLate;
  }

  /** The key's last write, if the store cannot be relied on to show it yet. */
  unconfirmed(key: string): Entry<V> | undefined {
    const lane = this.#lanes.get(key);
    // An overdue send may never be answered, so it cannot hide the store for good.
    if (lane && (lane.current || lane.next || lane.latest.trustedUntil > Date.now())) return lane.latest;
    return this.#clearing && removal(0);
  }

  /** Settles with the send that carries this entry or a later one: `true` if that removed a value. */
  write(key: string, entry: Entry<V>): Promise<boolean> {
    const lane = this.#lanes.get(key) ?? { latest: entry, current: undefined, next: undefined, overdue: 0 };
    lane.latest = entry;
    this.#lanes.set(key, lane);
    return this.#schedule(key, lane);
  }

  async clear(removed: Entry<V>): Promise<void> {
    const cleared = this.#remote.limit(this.#remote.clear(), "clear");
    const clearing: Promise<void> = Promise.allSettled([this.#clearing, cleared]).then(() => {
      if (this.#clearing === clearing) this.#clearing = undefined;
    });
    this.#clearing = clearing;
    // A write that is under way could land after the clear.
    const removals = [...this.#lanes.keys()].map((key) => this.write(key, removed));
    await Promise.all([cleared, clearing, ...removals]);
  }

  /** Resolves once each write so far has been answered or has timed out. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled([
      this.#clearing,
      ...[...this.#lanes.values()].map((lane) => lane.next ?? lane.current),
    ]);
  }

  #schedule(key: string, lane: Lane<V>): Promise<boolean> {
    if (!lane.next && !lane.current && !this.#clearing) return this.#send(key, lane);
    lane.next ??= this.#sendInTurn(key, lane);
    return lane.next;
  }

  async #sendInTurn(key: string, lane: Lane<V>): Promise<boolean> {
    await lane.current?.catch(ignore);
    while (this.#clearing) await this.#clearing;
    lane.next = undefined;
    return this.#send(key, lane);
  }

  #send(key: string, lane: Lane<V>): Promise<boolean> {
    const entry = lane.latest;
    let answered = false;
    const answer = this.#remote.write(key, entry).finally(() => {
      answered = true;
    });
    lane.current = this.#remote.limit(answer, "write", key).finally(() => {
      lane.current = undefined;
      if (!answered) this.#follow(key, lane, entry, answer);
      this.#dropIfDone(key, lane);
    });
    return lane.current;
  }

  async #follow(key: string, lane: Lane<V>, entry: Entry<V>, answer: Promise<unknown>): Promise<void> {
    lane.overdue++;
    // Even a send that fails may have been applied.
    await answer.catch(ignore);
    lane.overdue--;
    if (lane.latest !== entry && !lane.next && !this.#closed)
      this.#schedule(key, lane).catch(this.#remote.report);
    this.#dropIfDone(key, lane);
    this.#onLate(key);
  }

  #dropIfDone(key: string, lane: Lane<V>): void {
    if (!lane.current && !lane.next && !lane.overdue) this.#lanes.delete(key);
  }
}
