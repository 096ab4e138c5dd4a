import { IS_WORKERD } from "../loading/workerd.js";
import { Backlog, isTemporaryRefusal, MAX_REMEMBERED } from "./backlog.js";
import type { Breaker, Call } from "./breaker.js";
import { isLive, removal, type TrustedValue } from "./entry.js";
import { ignore } from "./errors.js";
import type { Reporter } from "./reporter.js";
import type { SendWrite, SharedStore } from "./store.js";

/** A set or a removal that is ready to be sent. */
export interface PreparedWrite<V> {
  readonly key: string;
  readonly entry: TrustedValue<V>;
  readonly send: SendWrite;
}

/** The writes of one key. It exists for as long as any of them is waiting or unanswered. */
interface Lane<V> {
  /** What the store should end up with. */
  latest: PreparedWrite<V>;
  /** The last write that was handed to the store. */
  lastSent: PreparedWrite<V> | undefined;
  /** The send that has its turn, until it is answered or times out. */
  current: Promise<boolean> | undefined;
  /** The one send behind it, shared by all who write meanwhile. It takes `latest` when its turn comes. */
  next: Promise<boolean> | undefined;
  /** Sends and clears that timed out and may still land. */
  overdue: number;
  /** One of those has landed since the last send. The next one repairs that, even during an outage. */
  needsRepair: boolean;
}

export interface WritesOptions<V> {
  readonly store: SharedStore<V>;
  readonly breaker: Breaker;
  readonly reporter: Reporter;
  /** Until when what is known at this moment may be trusted. */
  trustedUntil(): number;
  /** Hears of a key whose overdue send was answered, so that what was read meanwhile is in doubt. */
  onLate(key: string): void;
}

/**
 * Makes the store end up with each key's last write, in whatever order it applies concurrent calls.
 *
 * A key has one send at a time. A send that times out gives up its turn, since it may never be answered; if
 * it is answered after all, it may have overwritten a later write, and that is repaired. A store that keeps the
 * order needs no repair, and gets none: the repair itself could overwrite another process's newer write.
 */
export class Writes<V> {
  readonly #options: WritesOptions<V>;
  readonly #lanes = new Map<string, Lane<V>>();
  readonly #tagDeletions = new Set<Promise<void>>();
  readonly #backlog: Backlog;
  /** For each Keyv clear that timed out and may still be running, the lanes that have been written since. */
  readonly #overdueClears = new Set<Set<Lane<V>>>();
  /** Set while the store is being cleared. Sends wait for it. Never rejects. */
  #clearing: Promise<void> | undefined;
  /** Nothing is sent again once closed: it would make a store that was disconnected connect anew. */
  #isClosed = false;

  constructor(options: WritesOptions<V>) {
    this.#options = options;
    this.#backlog = new Backlog({
      deleteKey: (key) => this.delete(key),
      deleteTag: (tag) => this.deleteTag(tag),
      clear: () => this.clear(),
      isWriting: (key) => this.sendInProgress(key) !== undefined,
      isBreakerOpen: () => options.breaker.isOpen,
      onError: options.reporter.failure,
    });
  }

  /** The key's last write, if the store cannot be relied on to show it yet. */
  unconfirmed(key: string): TrustedValue<V> | undefined {
    const lane = this.#lanes.get(key);
    if (IS_WORKERD) this.#dropOrphans(lane);
    // An overdue send may never be answered, so it cannot hide the store for good.
    if (lane && (lane.current || lane.next || lane.latest.entry.trustedUntil > Date.now())) {
      return lane.latest.entry;
    }
    return this.#clearing || this.#backlog.hasKey(key) ? removal(0) : undefined;
  }

  /** The send of the key's last write if that is a removal, unless it is over or has to wait for a clear. */
  removalInProgress(key: string): Promise<unknown> | undefined {
    const lane = this.#clearing ? undefined : this.#lanes.get(key);
    return lane && !isLive(lane.latest.entry) ? (lane.next ?? lane.current) : undefined;
  }

  /** Whether a write would have to wait for a clear, which may take long. */
  get isClearing(): boolean {
    return this.#clearing !== undefined;
  }

  /** The send of the key's last write, unless it is over. */
  sendInProgress(key: string): Promise<unknown> | undefined {
    const lane = this.#lanes.get(key);
    return lane?.next ?? lane?.current;
  }

  /** Changes nothing. Throws if the store knows that it cannot take the value. */
  prepare(key: string, entry: TrustedValue<V>): PreparedWrite<V> {
    return { key, entry, send: this.#options.store.prepareWrite(key, entry) };
  }

  /** Settles with the send that carries this write or a later one: `true` if that removed a value. */
  write(write: PreparedWrite<V>): Promise<boolean> {
    return this.#enqueue(write).catch(async (error) => {
      // A store that is full still takes removals, so the old value can be gone before the caller hears.
      const leftOldValue =
        isTemporaryRefusal(error) && isLive(write.entry) && !this.sendInProgress(write.key);
      if (leftOldValue && !this.#isClosed) await this.delete(write.key).catch(ignore);
      throw error;
    });
  }

  #enqueue(write: PreparedWrite<V>): Promise<boolean> {
    let lane = this.#lanes.get(write.key);
    if (IS_WORKERD) this.#dropOrphans(lane);
    if (lane) {
      lane.latest = write;
    } else {
      lane = {
        latest: write,
        lastSent: undefined,
        current: undefined,
        next: undefined,
        overdue: 0,
        needsRepair: false,
      };
      this.#lanes.set(write.key, lane);
    }
    return this.#schedule(lane);
  }

  delete(key: string): Promise<boolean> {
    return this.#enqueue(this.#prepareRemoval(key));
  }

  async deleteTag(tag: string): Promise<void> {
    const { store, breaker } = this.#options;
    const onLost = (): void => this.#backlog.addTag(tag);
    const deletion = breaker.call({
      action: "delete the tag",
      names: [tag],
      send: () => {
        this.#backlog.dropTag(tag);
        return onRefusal(store.coordinator!.deleteTag(tag), onLost);
      },
      onLost,
    });
    // A write that is under way could land after the deletion.
    const tagged = [...this.#lanes].filter(([, lane]) => lane.latest.entry.tags.includes(tag));
    this.#tagDeletions.add(deletion);
    const forget = (): boolean => this.#tagDeletions.delete(deletion);
    await Promise.all([deletion.finally(forget), ...tagged.map(([key]) => this.delete(key))]);
  }

  async clear(): Promise<void> {
    const cleared = this.#options.store.clear((send) => this.#sendClearStep(send));
    const clearing: Promise<void> = Promise.allSettled([this.#clearing, cleared]).then(() => {
      if (this.#clearing === clearing) this.#clearing = undefined;
    });
    this.#clearing = clearing;
    // A write that is under way could land after the clear.
    const removals = [...this.#lanes.keys()].map((key) => this.delete(key));
    await Promise.all([cleared, clearing, ...removals]);
  }

  /** Removes from the store what could not be changed during the outage that has just ended. */
  catchUp(): void {
    this.#backlog.catchUp();
  }

  /** Resolves once each write so far has been answered or has timed out. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#backlog.close();
    const sends = [...this.#lanes.values()].map((lane) => lane.next ?? lane.current);
    await Promise.allSettled([this.#clearing, ...this.#tagDeletions, ...sends]);
  }

  #prepareRemoval(key: string): PreparedWrite<V> {
    return this.prepare(key, removal(this.#options.trustedUntil()));
  }

  #schedule(lane: Lane<V>): Promise<boolean> {
    if (!lane.next && !lane.current && !this.#clearing) return this.#send(lane);
    lane.next ??= this.#sendInTurn(lane);
    return lane.next;
  }

  async #sendInTurn(lane: Lane<V>): Promise<boolean> {
    await lane.current?.catch(ignore);
    while (this.#clearing) await this.#clearing;
    lane.next = undefined;
    return this.#send(lane);
  }

  #send(lane: Lane<V>): Promise<boolean> {
    const { breaker } = this.#options;
    const { latest: write, needsRepair } = lane;
    lane.needsRepair = false;
    let unanswered: Promise<boolean> | undefined;
    const onLost = (): void => this.#backlog.addKey(write.key);
    const call: Call<boolean> = {
      action: "write",
      names: [write.key],
      send: () => {
        lane.lastSent = write;
        for (const written of this.#overdueClears) this.#exposeToClear(lane, written);
        const isOvertaken = (): boolean => lane.lastSent !== write;
        unanswered = onRefusal(write.send(isOvertaken), () => isOvertaken() || onLost()).finally(() => {
          unanswered = undefined;
        });
        return unanswered;
      },
      onLost,
    };
    const endTurn = (): void => {
      lane.current = undefined;
      if (unanswered) this.#follow(lane, write, unanswered);
      this.#dropIfDone(lane);
    };
    lane.current = (needsRepair ? breaker.force(call) : breaker.call(call)).then(
      (hadValue) => {
        this.#backlog.dropKey(write.key);
        endTurn();
        return hadValue;
      },
      (error) => {
        endTurn();
        throw error;
      },
    );
    return lane.current;
  }

  async #follow(lane: Lane<V>, write: PreparedWrite<V>, answer: Promise<unknown>): Promise<void> {
    lane.overdue++;
    // Even a send that fails may have been applied.
    await answer.catch(ignore);
    lane.overdue--;
    if (lane.latest !== write && !this.#options.store.keepsOrder && !this.#isClosed) this.#repair(lane);
    this.#dropIfDone(lane);
    this.#options.onLate(write.key);
  }

  /** A Keyv's clear is one call that cannot be stopped, and takes as long as the whole database is large. */
  #sendClearStep<T>(send: () => Promise<T>): Promise<T> {
    const { store, breaker } = this.#options;
    const canRunLong = store.coordinator === undefined;
    let unanswered: Promise<T> | undefined;
    const call: Call<T> = {
      action: "clear",
      names: [],
      canRunLong,
      send: () => {
        unanswered = send().finally(() => {
          unanswered = undefined;
        });
        return unanswered;
      },
      onLost: () => this.#backlog.addClear(),
    };
    return breaker.call(call).finally(() => {
      if (unanswered && canRunLong) this.#followClear(unanswered);
    });
  }

  /** Once a clear that timed out has ended, sends again what it may have erased. */
  async #followClear(answer: Promise<unknown>): Promise<void> {
    const written = new Set<Lane<V>>();
    this.#overdueClears.add(written);
    await answer.catch(ignore);
    this.#overdueClears.delete(written);
    for (const lane of written) {
      lane.overdue--;
      if (!this.#isClosed) this.#repair(lane);
      this.#dropIfDone(lane);
    }
  }

  #exposeToClear(lane: Lane<V>, written: Set<Lane<V>>): void {
    if (written.has(lane) || written.size === MAX_REMEMBERED) return;
    written.add(lane);
    lane.overdue++;
  }

  #repair(lane: Lane<V>): void {
    const { store, reporter } = this.#options;
    lane.needsRepair = true;
    if (lane.next) return;
    // Another process may have changed the key since. Where such a change is promised to stand, only a removal is safe.
    if (store.coordinator) lane.latest = this.#prepareRemoval(lane.latest.key);
    this.#schedule(lane).catch(reporter.failure);
  }

  /**
   * In workerd a send or a clear stops when its request ends, and its promise then rejects for any other request.
   * One that fails in the usual way has been forgotten by the time it rejects.
   */
  #dropOrphans(lane: Lane<V> | undefined): void {
    this.#clearing?.catch(() => {
      this.#clearing = undefined;
    });
    for (const turn of ["current", "next"] as const) {
      const send = lane?.[turn];
      send?.catch(() => {
        if (lane?.[turn] !== send) return;
        lane[turn] = undefined;
        this.#dropIfDone(lane);
      });
    }
  }

  #dropIfDone(lane: Lane<V>): void {
    if (!lane.current && !lane.next && !lane.overdue) this.#lanes.delete(lane.latest.key);
  }
}

function onRefusal<T>(reply: Promise<T>, callback: () => void): Promise<T> {
  return reply.catch((error) => {
    if (isTemporaryRefusal(error)) callback();
    throw error;
  });
}
