import type { KeyClaim } from "../loading/load.js";
import { NO_TAGS, type StoredValue } from "./entry.js";

/**
 * A load's progress on one key, and the invalidations that have arrived since it asked the store. They come on a
 * connection of their own, so one may be about a change that the store's answer already shows.
 */
export class KeyWatch<V> {
  readonly key: string;
  readonly claim: KeyClaim<string, V>;
  /** Those of the value that will be stored. */
  tags: readonly string[] = NO_TAGS;
  /** Whether the store may have a value, which has to go if the loader gives none to replace it. */
  hasOldValue = false;
  /** It waits for another's lease, and will ask the store again. */
  isWaiting = false;
  /** Asking the store again may give another answer. */
  isWoken = false;
  onWake: (() => void) | undefined;
  /** The holders of the leases that a caller has waited for. */
  readonly holdersAwaited: string[] = [];

  #invalidated: "no" | "by writes" | "by anything" = "no";
  #lastWriteId: string | undefined;

  constructor(claim: KeyClaim<string, V>) {
    this.key = claim.key;
    this.claim = claim;
  }

  /** Whether the key is not known to have changed, here or elsewhere. */
  get isSure(): boolean {
    return this.claim.mayStore && this.#invalidated === "no";
  }

  /** Whether a value may become the local copy: nothing was invalidated, or only by the write that stored it. */
  trusts({ writeId }: StoredValue<V>): boolean {
    const isLastWrite = this.#invalidated === "by writes" && writeId === this.#lastWriteId;
    return this.isSure || (this.claim.mayStore && isLastWrite);
  }

  /** The key may have changed: by the write with this id, or in a way that is not known. */
  invalidate(writeId: string | undefined): void {
    this.#invalidated =
      writeId === undefined || this.#invalidated === "by anything" ? "by anything" : "by writes";
    this.#lastWriteId = writeId;
  }

  /** Forgets the invalidations so far, before the store is asked anew. */
  reset(): void {
    this.#invalidated = "no";
    this.isWaiting = false;
    this.isWoken = false;
  }

  wake(): void {
    this.isWoken = true;
    this.onWake?.();
  }
}

const NO_WATCHES: readonly never[] = [];

/** The watches of the loads under way. A key has several if it changed during a load and was fetched again. */
export class Watches<V> {
  readonly #byKey = new Map<string, readonly KeyWatch<V>[]>();

  keys(): Iterable<string> {
    return this.#byKey.keys();
  }

  of(key: string): readonly KeyWatch<V>[] {
    return this.#byKey.get(key) ?? NO_WATCHES;
  }

  open(claim: KeyClaim<string, V>): KeyWatch<V> {
    const watch = new KeyWatch(claim);
    this.#byKey.set(claim.key, [...this.of(claim.key), watch]);
    return watch;
  }

  close(watch: KeyWatch<V>): void {
    const others = this.of(watch.key).filter((other) => other !== watch);
    if (others.length > 0) this.#byKey.set(watch.key, others);
    else this.#byKey.delete(watch.key);
  }
}
