import { KeyClaim, type Load } from "./load.js";

/** The newest claim on each key: exactly those that are open or questioned. */
export class Claims<K, V> {
  readonly #byKey = new Map<K, KeyClaim<K, V>>();

  get size(): number {
    return this.#byKey.size;
  }

  get(key: K): KeyClaim<K, V> | undefined {
    return this.#byKey.get(key);
  }

  all(): KeyClaim<K, V>[] {
    return [...this.#byKey.values()];
  }

  /** The key must have no claim here. */
  grant(key: K, load: Load<K, V>): KeyClaim<K, V> {
    const claim = new KeyClaim(key, load);
    claim.state = "open";
    this.#byKey.set(key, claim);
    return claim;
  }

  /** Moves a claim to a state in which no caller can find it. A settled claim stays as it is. */
  withdraw(claim: KeyClaim<K, V>, state: "detached" | "revoked" | "settled"): void {
    if (claim.state === "open" || claim.state === "questioned") this.#byKey.delete(claim.key);
    if (claim.state !== "settled") claim.state = state;
  }

  /** Tells whether the key had a claim. */
  revoke(key: K): boolean {
    const claim = this.#byKey.size === 0 ? undefined : this.#byKey.get(key);
    if (claim !== undefined) this.withdraw(claim, "revoked");
    return claim !== undefined;
  }

  /** For a load that is about to settle. Emptying a Map at once is much quicker than a key at a time. */
  detachAll(load: Load<K, V>): void {
    if (load.unsettled < 2) return;
    const open = load.claims.filter(({ state }) => state === "open");
    if (open.length !== this.#byKey.size) return;
    for (const claim of open) claim.state = "detached";
    this.#byKey.clear();
  }

  revokeAll(): void {
    for (const claim of this.#byKey.values()) claim.state = "revoked";
    this.#byKey.clear();
  }
}
