import type { Report } from "../notifier.js";
import type { Claims } from "./claims.js";
import type { KeyClaim } from "./load.js";

export type Predicate<K, V> = (key: K, value: V) => unknown;

/** A claim with more predicates is revoked, so that they do not pile up on a load that hangs. */
const MAX_VETOES = 32;

/** The start of a function's text if it has one parameter at most: `key =>`, `(key)` or `function name({ id })`. */
const ONE_PARAMETER = /^(?:[\w$]+\s*=>|[\w$\s]*\([^,()"'`/]*\))/;
/** The text of a bound or compiled function says nothing of what it reads. */
const HIDDEN_PARAMETERS = /\barguments\b|\[(?:native code|bytecode)\]/;

/**
 * Whether a predicate cannot see the value. `length` alone does not tell, since it leaves out default and rest
 * parameters. A wrong "no" only puts the question off until the value has come.
 */
function takesOnlyKey(predicate: Predicate<never, never>): boolean {
  if (predicate.length !== 1) return false;
  const text = Function.prototype.toString.call(predicate);
  return ONE_PARAMETER.test(text) && !HIDDEN_PARAMETERS.test(text);
}

/** Applies the predicates of `deleteWhere` to loads that are under way, whose values are not known yet. */
export class Vetoes<K, V> {
  readonly #claims: Claims<K, V>;
  /** For each questioned claim, the predicates that have yet to see its value. */
  readonly #predicates = new WeakMap<KeyClaim<K, V>, Predicate<K, V>[]>();

  constructor(claims: Claims<K, V>) {
    this.#claims = claims;
  }

  /** Runs what can be run now of a predicate, and gives the function that applies the result. */
  prepare(predicate: Predicate<K, V>): () => void {
    const claims = this.#claims.all();
    const isAskedNow = claims.length > 0 && takesOnlyKey(predicate);
    const affected = isAskedNow
      ? claims.filter(({ key }) => (predicate as (key: K) => unknown)(key))
      : claims;
    return (): void => {
      for (const claim of affected) {
        const predicates = this.#predicates.get(claim) ?? [];
        if (isAskedNow || predicates.length === MAX_VETOES) {
          this.#claims.withdraw(claim, "revoked");
        } else if (claim.mayStore) {
          claim.state = "questioned";
          this.#predicates.set(claim, [...predicates, predicate]);
        }
      }
    };
  }

  /** Revokes or reopens a questioned claim. A predicate that throws is reported, and counts as a match. */
  judge(claim: KeyClaim<K, V>, value: V, report: Report): void {
    const predicates = this.#predicates.get(claim)!;
    this.#predicates.delete(claim);
    claim.state = "open";
    let isMatch = true;
    try {
      isMatch = predicates.some((predicate) => predicate(claim.key, value));
    } catch (error) {
      report(error);
    }
    if (isMatch) this.#claims.withdraw(claim, "revoked");
  }
}
