// Finds the records that pass every term, in one of two ways. Take 100,000 issues:
//
//   status in [todo, doing], owner in [ada, bo]    Each term has thousands of records. Each gives a bitset, and the
//                                                  bitsets are intersected, 32 slots at a step.
//   status in [todo, doing], parent = 7            One term has ten records. Those are tested against the others,
//                                                  at a cost that does not depend on the size of the collection.
import type { Engine } from "../core/engine.js";
import type { Slot } from "../core/ids.js";
import type { KeyedStore } from "../stores/keyed-store.js";
import type { Stretch } from "../structures/rank-tree.js";
import { Bitset } from "./bitset.js";
import { cacheOf } from "./query-cache.js";
import type { Term } from "./terms.js";

/** Testing a record takes about as long as intersecting the bitsets of this many slots. */
const SLOTS_PER_TEST = 256;

/** Some slots, each once: a list in no order if they are few, and otherwise a set. Nobody may change either. */
export type Matches = Slot[] | Bitset;

export function countOf(matches: Matches): number {
  return Array.isArray(matches) ? matches.length : matches.count();
}

function sizeOf(stretches: readonly Stretch[]): number {
  return stretches.reduce((sum, { from, to }) => sum + to - from, 0);
}

function distinctSlotsOf(stretches: readonly Stretch[]): Slot[] {
  const distinct = new Set<Slot>();
  for (const { tree, from, to } of stretches) {
    tree.forEachRun(from, to, false, (slots, start, end) => {
      for (let i = start; i < end; i++) distinct.add(slots[i] as Slot);
    });
  }
  return [...distinct];
}

/** Its methods run user code, so the caller holds the write lock. */
export class Filter {
  readonly engine: Engine<object>;
  readonly terms: readonly Term[];
  readonly #where: ((record: object) => unknown) | undefined;
  /** A count and a page are usually asked for together. */
  #latest: { readonly version: number; readonly candidates: Matches; count?: number } | undefined;

  constructor(
    engine: Engine<object>,
    terms: readonly Term[],
    where: ((record: object) => unknown) | undefined,
  ) {
    this.engine = engine;
    this.terms = terms;
    this.#where = where;
  }

  get takesAll(): boolean {
    return this.terms.length === 0 && this.#where === undefined;
  }

  /** The same filter, less the terms on one store. */
  without(store: KeyedStore<object>): Filter {
    const terms = this.terms.filter((term) => term.store !== store);
    return terms.length === this.terms.length ? this : new Filter(this.engine, terms, this.#where);
  }

  /** Whether `slot` holds a record that passes the terms and `where`. */
  test(slot: Slot): boolean {
    return this.engine.rows.at(slot) !== undefined && this.#passesTerms(slot) && this.passesWhere(slot);
  }

  readonly passesWhere = (slot: Slot): boolean => {
    const where = this.#where;
    return where === undefined || Boolean(where(this.engine.rows.records[slot]!));
  };

  /** The records that pass the terms. */
  candidates(): Matches {
    const version = this.engine.rows.version;
    if (this.#latest?.version !== version) {
      this.#latest = { version, candidates: this.#testSmallestLookup() ?? this.#intersectSets() };
    }
    return this.#latest.candidates;
  }

  candidateCount(): number {
    const candidates = this.candidates();
    this.#latest!.count ??= countOf(candidates);
    return this.#latest!.count;
  }

  count(): number {
    return this.#where === undefined ? this.candidateCount() : countOf(this.matches());
  }

  /** The records that pass the terms and `where`. Its answers are never kept, since it may read anything. */
  matches(): Matches {
    const candidates = this.candidates();
    if (this.#where === undefined) return candidates;
    if (Array.isArray(candidates)) return candidates.filter(this.passesWhere);
    const matches = candidates.copy();
    matches.retain(this.passesWhere);
    return matches;
  }

  #passesTerms(slot: Slot): boolean {
    const terms = this.terms;
    for (let i = 0; i < terms.length; i++) if (!terms[i]!.test(slot)) return false;
    return true;
  }

  /** `undefined` if no lookup is small enough. */
  #testSmallestLookup(): Slot[] | undefined {
    let smallest: readonly Stretch[] | undefined;
    let mostEntries = this.engine.rows.nextSlot / SLOTS_PER_TEST + 1;
    for (const term of this.terms) {
      const stretches = term.lookUp();
      if (stretches === undefined || sizeOf(stretches) > mostEntries) continue;
      smallest = stretches;
      mostEntries = sizeOf(stretches);
    }
    return smallest && distinctSlotsOf(smallest).filter((slot) => this.#passesTerms(slot));
  }

  #intersectSets(): Bitset {
    const cache = cacheOf(this.engine);
    const [first, ...others] = this.terms;
    if (first === undefined) return cache.held();
    const set = new Bitset(this.engine.rows.nextSlot);
    first.fill(set, cache);
    for (const term of others) {
      cache.withSpareSet((passing) => {
        term.fill(passing, cache);
        set.intersect(passing);
      });
    }
    return set;
  }
}
