/** Why a key's loader is not to be called for a while. */
export interface LoadPause {
  /**
   * - "failed": by `retryAfter` while the key has a stale value, and by `retryMissingAfter` while it has none.
   * - "failed elsewhere": by the `retryAfter` of another process, so there is no error to pass on.
   * - "absent": by `missingTtl`.
   */
  readonly reason: "failed" | "failed elsewhere" | "absent";
  readonly since: number;
  readonly until: number;
  readonly error: unknown;
  /** Until when the shared store need not be asked whether an absent key still is. */
  trustedUntil: number;
}

/** Callers choose the keys, so memory needs a bound. Between one and two generations are remembered. */
const GENERATION_SIZE = 50_000;

/** The pause of each key. They are dropped a generation at a time, which needs neither a timer nor an order. */
export class LoadPauses<K> {
  isEmpty = true;
  #young = new Map<K, LoadPause>();
  #old = new Map<K, LoadPause>();
  /** When the last pause of each generation ends. */
  #youngEnds = -Infinity;
  #oldEnds = -Infinity;

  get(key: K, now: number): LoadPause | undefined {
    if (now >= this.#youngEnds && now >= this.#oldEnds) this.clear();
    const pause = this.#young.get(key) ?? this.#old.get(key);
    return pause !== undefined && now < pause.until ? pause : undefined;
  }

  set(key: K, pause: LoadPause): void {
    if (pause.since >= this.#oldEnds || this.#young.size >= GENERATION_SIZE) {
      this.#old = this.#young;
      this.#oldEnds = this.#youngEnds;
      this.#young = new Map();
      this.#youngEnds = -Infinity;
    }
    this.#young.set(key, pause);
    this.#youngEnds = Math.max(this.#youngEnds, pause.until);
    this.isEmpty = false;
  }

  delete(key: K): void {
    if (this.isEmpty) return;
    this.#young.delete(key);
    this.#old.delete(key);
  }

  /** For a change that may have brought any missing key into being. O(n). */
  forgetAbsences(): void {
    for (const generation of [this.#young, this.#old]) {
      for (const [key, { reason }] of generation) if (reason === "absent") generation.delete(key);
    }
  }

  clear(): void {
    this.#young.clear();
    this.#old.clear();
    this.#youngEnds = -Infinity;
    this.#oldEnds = -Infinity;
    this.isEmpty = true;
  }
}
