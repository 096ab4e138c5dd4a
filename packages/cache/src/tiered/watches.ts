/** What a fetch has heard of one of its keys since it asked the store. */
export class Watch {
  /** This process has set or dropped the key. What the fetch loads must be stored nowhere. */
  isOverruled = false;
  /** The key may have changed. What the fetch has in hand must not become a local copy. */
  isInDoubt = false;
  /** The fetch has nothing in hand, and waits for another's lease. */
  isWaiting = false;
  /** Asking the store again may give another answer. */
  hasNews = false;
  onNews: (() => void) | undefined;

  /** Whether nothing has been heard that puts the key in doubt. */
  get isSure(): boolean {
    return !this.isOverruled && !this.isInDoubt;
  }

  /** Forgets what was heard, before the store is asked anew. */
  reset(): void {
    this.isOverruled = false;
    this.isInDoubt = false;
    this.isWaiting = false;
    this.hasNews = false;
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
