import type { Report } from "../notifier.js";
import type { Load } from "./load.js";

export type Predicate<K, V> = (key: K, value: V) => unknown;

/** A load's right to store one key. */
export interface Claim<K, V> {
  readonly load: Load<K, V>;
  /** When the value that is being reloaded expires. A reload that takes longer counts as hung. */
  readonly hungAfter: number;
  /** The predicates of `deleteWhere` that have yet to see the loaded value. */
  vetoes?: Predicate<K, V>[];
}

/** A claim with more vetoes is dropped, so that they do not pile up on a load that hangs. */
const MAX_VETOES = 32;

/** Which load may store each key. A write by the user drops the claim, and so a late load never overwrites it. */
export class Claims<K, V> {
  readonly #byKey = new Map<K, Claim<K, V>>();

  get(key: K): Claim<K, V> | undefined {
    return this.#byKey.get(key);
  }

  /** Takes the key from any earlier load. */
  grant(key: K, load: Load<K, V>, hungAfter: number): void {
    load.keys.push(key);
    this.#byKey.set(key, { load, hungAfter });
  }

  isHeldBy(key: K, load: Load<K, V>): boolean {
    return this.#byKey.get(key)?.load === load;
  }

  drop(key: K): void {
    if (this.#byKey.size > 0) this.#byKey.delete(key);
  }

  dropAll(): void {
    this.#byKey.clear();
  }

  release(load: Load<K, V>): void {
    for (const key of load.keys) if (this.isHeldBy(key, load)) this.#byKey.delete(key);
  }

  /**
   * Runs what can be run now of a predicate, and gives the function that applies the result. A predicate that
   * declares only the key is asked at once. Any other has to wait for the value.
   */
  prepareVeto(predicate: Predicate<K, V>): () => void {
    const asksAtOnce = predicate.length === 1;
    let claims = [...this.#byKey];
    if (asksAtOnce) claims = claims.filter(([key]) => (predicate as (key: K) => unknown)(key));
    return (): void => {
      for (const [key, claim] of claims) {
        if (this.#byKey.get(key) !== claim) continue;
        claim.vetoes ??= [];
        if (asksAtOnce || claim.vetoes.length === MAX_VETOES) this.#byKey.delete(key);
        else claim.vetoes.push(predicate);
      }
    };
  }

  /** Whether the key's loaded value must stay out. A predicate that throws is reported, and counts as a match. */
  isVetoed(key: K, value: V, report: Report): boolean {
    const claim = this.#byKey.get(key);
    const vetoes = claim?.vetoes;
    if (vetoes === undefined) return false;
    delete claim!.vetoes;
    try {
      return vetoes.some((predicate) => predicate(key, value));
    } catch (error) {
      report(error);
      return true;
    }
  }
}
