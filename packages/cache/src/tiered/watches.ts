import type { StoredValue } from "./entry.js";

/** What a fetch has heard of one of its keys since it asked the store. */
export class Watch {
  /** This process has set or dropped the key, or the fetch is over. What the fetch loads must be stored nowhere. */
  isOverruled = false;
  /** The fetch has nothing in hand, and waits for another's lease. */
  isWaiting = false;
  /** Asking the store again may give another answer. */
  hasNews = false;
  onNews: (() => void) | undefined;
  #isInDoubt = false;
  /** The last write that was announced, if writes are all that has put the key in doubt. */
  #announcedWrite: string | undefined;

  /** Whether nothing has been heard that puts the key in doubt. */
  get isSure(): boolean {
    return !this.isOverruled && !this.#isInDoubt;
  }

  /** Whether a value may become the local copy. The news of its own write is nothing against it. */
  trusts({ writeId }: StoredValue<unknown>): boolean {
    return this.isSure || (!this.isOverruled && writeId !== undefined && writeId === this.#announcedWrite);
  }

  /** The key may have changed: by the write with this id, or in a way that is not known. */
  doubt(writeId: string | undefined): void {
    const isUnexplained = this.#isInDoubt && this.#announcedWrite === undefined;
    if (!isUnexplained) this.#announcedWrite = writeId;
    this.#isInDoubt = true;
  }

  /** Forgets what was heard, before the store is asked anew. */
  reset(): void {
    this.isOverruled = false;
    this.#isInDoubt = false;
    this.#announcedWrite = undefined;
    this.isWaiting = false;
    this.hasNews = false;
  }

  overrule(): void {
    this.isOverruled = true;
    this.wake();
  }

  wake(): void {
    this.hasNews = true;
    this.onNews?.();
  }
}

const NO_WATCHES: readonly Watch[] = [];

/** The watches of the fetches under way. A key has several if it changed during a fetch and was fetched again. */
export class Watches {
  readonly #byKey = new Map<string, readonly Watch[]>();

  keys(): Iterable<string> {
    return this.#byKey.keys();
  }

  /** Oldest first. */
  of(key: string): readonly Watch[] {
    return this.#byKey.get(key) ?? NO_WATCHES;
  }

  open(key: string): Watch {
    const watch = new Watch();
    this.#byKey.set(key, [...this.of(key), watch]);
    return watch;
  }

  close(key: string, watch: Watch): void {
    const others = this.of(key).filter((other) => other !== watch);
    if (others.length > 0) this.#byKey.set(key, others);
    else this.#byKey.delete(key);
  }
}
