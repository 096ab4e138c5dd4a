// The order of a user's comparator. It places a bound that is cut short if it can. Many comparators of tuples expect
// whole keys, and for those the bound is completed with the remaining parts of the key that it is compared with.
import { invalidArgument } from "@holdfast/writer/internal";
import type { WriteLock } from "../core/write-lock.js";
import type { Direction } from "../options.js";
import type { KeyOrder, KeyStart, PrefixMatch } from "./key-order.js";
import { compareKeys } from "./keys.js";

type Tuple = readonly unknown[];

function complete(start: Tuple, key: Tuple): unknown[] {
  return [...start, ...key.slice(start.length)];
}

function withPart(tuple: Tuple, index: number, part: unknown): unknown[] {
  const copy = [...tuple];
  copy[index] = part;
  return copy;
}

/** False for NaN, which is no answer. */
function isUnequal(order: number): boolean {
  return order < 0 || order > 0;
}

export class CustomOrder implements KeyOrder {
  readonly isCustom = true;
  readonly sign: number;
  readonly partSigns = [];
  readonly #comparator: (a: unknown, b: unknown) => number;
  readonly #lock: WriteLock;
  /** The length of every tuple so far. Where lengths are mixed, a short bound is a whole key. */
  #tupleLength: number | "unknown" | "mixed" = "unknown";
  /** By the length of a short bound: whether the comparator misreads it. Each is worked out once. */
  readonly #misreadsByLength: (boolean | undefined)[] = [];

  constructor(comparator: (a: unknown, b: unknown) => number, direction: Direction, lock: WriteLock) {
    this.#comparator = comparator;
    this.sign = direction === "desc" ? -1 : 1;
    this.#lock = lock;
  }

  readonly compare = (a: unknown, b: unknown): number => {
    const isCutShort =
      Array.isArray(a) && Array.isArray(b) && a.length === this.#tupleLength && b.length < a.length;
    return this.sign * (isCutShort ? this.#compareWithStart(a, b) : this.#ask(a, b));
  };

  admit(key: unknown): undefined {
    if (!Array.isArray(key) || key.length === this.#tupleLength) return;
    this.#tupleLength = this.#tupleLength === "unknown" ? key.length : "mixed";
  }

  /** The matches need not lie together: a numeric collator puts "2" between "1" and "10". */
  match({ prefix, startsWith }: KeyStart): PrefixMatch {
    if (typeof prefix === "string") {
      return {
        accepts: (key) => typeof key === "string" && this.#ask(key.slice(0, prefix.length), prefix) === 0,
      };
    }
    if (startsWith === undefined)
      return { accepts: (key) => Array.isArray(key) && this.#startsWith(key, prefix) };
    const start = [...prefix, startsWith];
    return {
      accepts: (key) => {
        if (!Array.isArray(key)) return false;
        const text: unknown = key[prefix.length];
        if (typeof text !== "string") return false;
        return this.#startsWith(withPart(key, prefix.length, text.slice(0, startsWith.length)), start);
      },
    };
  }

  #compareWithStart(key: Tuple, start: Tuple): number {
    this.#misreadsByLength[start.length] ??= this.#misreads(start, key);
    if (!this.#misreadsByLength[start.length]) {
      const answer = this.#probe(key, start);
      if (answer === 0 || isUnequal(answer)) return answer;
    }
    const order = this.#ask(key, complete(start, key));
    return order === 0 ? 1 : order;
  }

  /** Whether the comparator takes a part that `start` lacks for the word "undefined", as a collator does. */
  #misreads(start: Tuple, key: Tuple): boolean {
    const padded = Array.from(key, (_, index) => start[index]);
    const looksAtLengths = isUnequal(this.#probe(padded, start));
    const spellsOut = (index: number): boolean => {
      const against = (word: string): number =>
        this.#probe(withPart(key, index, word), withPart(key, index, undefined));
      return against("undefined") === 0 && isUnequal(against("another word"));
    };
    return !looksAtLengths && key.some((_, index) => index >= start.length && spellsOut(index));
  }

  /** A comparator that ignores a part says nothing about it, so such a part has to be equal by itself. */
  #startsWith(key: Tuple, start: Tuple): boolean {
    if (key.length < start.length) return false;
    const isSame = (part: unknown, index: number): boolean => compareKeys(part, key[index]) === 0;
    if (start.every(isSame)) return true;
    if (this.#call(key, complete(start, key)) !== 0) return false;
    const isIgnored = (index: number): boolean => this.#probe(key, withPart(key, index, undefined)) === 0;
    return start.every((part, index) => isSame(part, index) || !isIgnored(index));
  }

  #ask(a: unknown, b: unknown): number {
    const result = Object.is(a, b) ? 0 : this.#call(a, b);
    if (typeof result === "number" && !Number.isNaN(result)) return result;
    throw invalidArgument("The result of compare", "a number", result);
  }

  /** Asks about a made-up tuple, which the comparator has every right to refuse. A refusal is NaN. */
  #probe(a: Tuple, b: Tuple): number {
    try {
      return this.#call(a, b);
    } catch {
      return Number.NaN;
    }
  }

  #call(a: unknown, b: unknown): number {
    const comparator = this.#comparator;
    this.#lock.hold();
    try {
      return comparator(a, b);
    } finally {
      this.#lock.release();
    }
  }
}
