import { startBackgroundTimer } from "@holdfast/writer/internal";
import { ignore } from "./errors.js";

/** The most keys, and the most tags, to remember. Memory must stay bounded however long an outage lasts. */
export const MAX_REMEMBERED = 10_000;
/** Milliseconds between attempts, while the store is up but refuses writes. */
const RETRY_INTERVAL = 500;

/** The replies by which Redis, directly or through Keyv, refuses every write for the time being. */
const TEMPORARY_REFUSAL =
  /\b(OOM|READONLY|MISCONF|NOREPLICAS|BUSY|LOADING|MASTERDOWN|CLUSTERDOWN|TRYAGAIN)\b/;

/** Whether a write failed through the state of the store, and not through its value or the user's rights. */
export function isTemporaryRefusal(error: unknown): boolean {
  const { message, code, isMasterDown } = (error ?? {}) as Record<string, unknown>;
  // The cache's own errors quote keys, which may hold any word.
  if (typeof code === "string" && code.startsWith("ERR_")) return isMasterDown === true;
  return typeof message === "string" && TEMPORARY_REFUSAL.test(message);
}

export interface BacklogOptions {
  deleteKey(key: string): Promise<unknown>;
  deleteTag(tag: string): Promise<unknown>;
  clear(): Promise<unknown>;
  isWriting(key: string): boolean;
  isBreakerOpen(): boolean;
  onError(error: unknown): void;
}

/**
 * What this process failed to change, because the store was down or refused writes. It is removed from the store as
 * soon as that is possible.
 *
 * A failed `set` is made up for by a removal too. The store's value is known to be out of date, but another
 * process may have a newer one than ours by then.
 */
export class Backlog {
  readonly #options: BacklogOptions;
  readonly #keys = new Set<string>();
  readonly #tags = new Set<string>();
  #needsClear = false;
  /** Set from when a retry is scheduled until it has ended. */
  #cancelRetry: (() => void) | undefined;
  #isClosed = false;

  constructor(options: BacklogOptions) {
    this.#options = options;
  }

  hasKey(key: string): boolean {
    return this.#keys.has(key);
  }

  addKey(key: string): void {
    if (this.#keys.size < MAX_REMEMBERED) this.#keys.add(key);
    this.#scheduleRetry();
  }

  addTag(tag: string): void {
    if (this.#tags.size < MAX_REMEMBERED) this.#tags.add(tag);
    this.#scheduleRetry();
  }

  addClear(): void {
    this.#needsClear = true;
  }

  /** For when a later write of the key has succeeded. */
  dropKey(key: string): void {
    this.#keys.delete(key);
  }

  dropTag(tag: string): void {
    this.#tags.delete(tag);
  }

  /** Sends all the removals. */
  catchUp(): void {
    if (this.#isClosed) return;
    const { deleteKey, deleteTag, clear, onError } = this.#options;
    if (this.#needsClear) {
      this.#needsClear = false;
      clear().catch(onError);
    }
    for (const tag of [...this.#tags]) deleteTag(tag).catch(onError);
    for (const key of this.#idleKeys()) deleteKey(key).catch(onError);
    this.#scheduleRetry();
  }

  close(): void {
    this.#isClosed = true;
    this.#cancelRetry?.();
  }

  /** A write in progress may be newer than the one that failed, and must not be removed. */
  #idleKeys(): string[] {
    return [...this.#keys].filter((key) => !this.#options.isWriting(key));
  }

  /** An open breaker does its own probing, and calls `catchUp` when it closes. */
  #scheduleRetry(): void {
    const isEmpty = this.#keys.size === 0 && this.#tags.size === 0;
    if (isEmpty || this.#cancelRetry || this.#isClosed || this.#options.isBreakerOpen()) return;
    this.#cancelRetry = startBackgroundTimer(async () => {
      await this.#tryOneRemoval()?.then(() => this.catchUp(), ignore);
      this.#cancelRetry = undefined;
      this.#scheduleRetry();
    }, RETRY_INTERVAL);
  }

  /** Picks at random, since only some nodes of a cluster may be at fault. */
  #tryOneRemoval(): Promise<unknown> | undefined {
    const keys = this.#idleKeys();
    const names = [...keys, ...this.#tags];
    if (names.length === 0 || this.#options.isBreakerOpen()) return undefined;
    const index = Math.floor(Math.random() * names.length);
    return index < keys.length
      ? this.#options.deleteKey(names[index]!)
      : this.#options.deleteTag(names[index]!);
  }
}
