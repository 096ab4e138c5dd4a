import type { Printable, Writer } from "@holdfast/writer";
import {
  checkFunction,
  codedError,
  compareBy,
  describeValue,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  writeCompactTable,
} from "@holdfast/writer/internal";
import type { CustomEntry, CustomIndex } from "../index.js";
import { KeyMap } from "../keys/key-map.js";
import { compareKeys, copyKey, isValidKey } from "../keys/keys.js";
import { ATTACH, type Attachable, type Internals, SOURCE } from "../source.js";
import { ExactSum } from "./exact-sum.js";

/** What a group adds up to. */
export interface Total {
  /** How many records the group has. */
  readonly count: number;
  /** The exact sum of their amounts, rounded once to the nearest number. */
  readonly sum: number;
}

/** The count and the sum of each group of records. Groups are equal as the keys of a hashed index are. */
export interface Totals<Group> extends Iterable<[Group, Total]>, Printable {
  /** How many groups have records. */
  readonly size: number;
  /** The total of a group, in O(1). A group with no records has a count and a sum of 0. */
  get(group: Group): Total;
  /** Whether the group has records. */
  has(group: Group): boolean;
  /** The groups that have records, in the built-in order of keys. They are sorted when iteration starts. */
  keys(): IteratorObject<Group, undefined>;
  /** The totals, in the order of {@link keys}. */
  values(): IteratorObject<Total, undefined>;
  /** Each group with its total, in the order of {@link keys}. */
  entries(): IteratorObject<[Group, Total], undefined>;
  /** Calls `callback` with each total and its group, as a Map does. */
  forEach(callback: (total: Total, group: Group, totals: this) => void, thisArg?: unknown): void;
  /** The entries, in a new array. */
  toJSON(): [Group, Total][];
  /** Writes a table of the groups, their counts and their sums. */
  writeTo(out: Writer): void;
}

/** What a record adds to the totals. */
interface Share<Group> {
  readonly group: Group;
  readonly amount: number;
}

interface Tally<Group> {
  readonly group: Group;
  count: number;
  readonly sum: ExactSum;
  /** Made when it is first read after a change. */
  total: Total | undefined;
}

const NOTHING: Total = /* @__PURE__ */ Object.freeze({ count: 0, sum: 0 });

/** @internal */
export function isSameTotal(a: Total, b: Total): boolean {
  return a.count === b.count && a.sum === b.sum;
}

function invalidShare(what: string, value: unknown, advice: string): Error {
  return codedError(
    "ERR_INVALID_KEY",
    `Totals cannot take the ${what} ${describeValue(value)}. ${advice}.`,
    TypeError,
  );
}

function count<Group>(tallies: KeyMap<Tally<Group>>, { group, amount }: Share<Group>, sign: 1 | -1): void {
  let tally = tallies.get(group);
  if (tally === undefined) {
    tally = { group, count: 0, sum: new ExactSum(), total: undefined };
    tallies.add(group, tally);
  }
  tally.count += sign;
  tally.sum.add(sign * amount);
  tally.total = undefined;
  if (tally.count === 0) tallies.delete(group);
}

function totalOf(tally: Tally<unknown> | undefined): Total {
  if (tally === undefined) return NOTHING;
  tally.total ??= Object.freeze({ count: tally.count, sum: tally.sum.toNumber() });
  return tally.total;
}

class TotalsView<Group> implements Totals<Group> {
  readonly #tallies: KeyMap<Tally<Group>>;
  #source: Internals<object> | undefined;

  constructor(tallies: KeyMap<Tally<Group>>) {
    this.#tallies = tallies;
    compareBy(this, () => this.toJSON());
  }

  get size(): number {
    return this.#tallies.size;
  }

  get(group: Group): Total {
    return totalOf(this.#tallies.get(group));
  }

  has(group: Group): boolean {
    return this.#tallies.get(group) !== undefined;
  }

  *keys(): IteratorObject<Group, undefined> {
    for (const [group] of this.entries()) yield group;
  }

  *values(): IteratorObject<Total, undefined> {
    for (const [, total] of this.entries()) yield total;
  }

  *entries(): IteratorObject<[Group, Total], undefined> {
    for (const { group } of this.#tallies.values().sort((a, b) => compareKeys(a.group, b.group))) {
      if (this.has(group)) yield [copyKey(group), this.get(group)];
    }
  }

  [Symbol.iterator](): IteratorObject<[Group, Total], undefined> {
    return this.entries();
  }

  forEach(callback: (total: Total, group: Group, totals: this) => void, thisArg?: unknown): void {
    checkFunction("callback", callback);
    for (const [group, total] of this) callback.call(thisArg, total, group, this);
  }

  toJSON(): [Group, Total][] {
    return [...this];
  }

  writeTo(out: Writer): void {
    const rows = Array.from(this, ([group, total]) => [group, total.count, total.sum]);
    writeCompactTable(out, rows, { header: ["group", "count", "sum"] });
  }

  [ATTACH](source: Internals<object>): void {
    this.#source = source;
  }

  [SOURCE](): Internals<object> | undefined {
    return this.#source;
  }

  get [Symbol.toStringTag](): string {
    return "Totals";
  }

  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection("Totals", this.size, this, args);
  }
}

/**
 * A count and a sum for each group, for a builder's `custom` method:
 * `.custom("scores", totals((p) => p.group, (p) => p.score))`. An amount must be a finite number. Without
 * `amountOf`, it only counts.
 */
export function totals<T, const Group>(
  groupOf: (record: T) => Group,
  amountOf: (record: T) => number = () => 0,
): () => CustomIndex<T, unknown, Totals<Group>> {
  checkFunction("groupOf", groupOf);
  checkFunction("amountOf", amountOf);
  return () => {
    const tallies = new KeyMap<Tally<Group>>();
    const view = new TotalsView(tallies);
    const index: CustomIndex<T, Share<Group>, Totals<Group>> & Attachable<object> = {
      view,
      key(record: T): Share<Group> {
        const group = groupOf(record);
        if (!isValidKey(group, true)) throw invalidShare("group", group, "Use a primitive, Date or tuple");
        const amount = amountOf(record);
        if (!Number.isFinite(amount)) {
          throw invalidShare(
            "amount",
            amount,
            "Use a finite number, or leave the record out with the where option",
          );
        }
        return { group: copyKey(group), amount };
      },
      add: ({ key }) => count(tallies, key, 1),
      remove: ({ key }) => count(tallies, key, -1),
      isValid(entries: readonly CustomEntry<T, Share<Group>>[]): boolean {
        const expected = new KeyMap<Tally<Group>>();
        for (const { key } of entries) count(expected, key, 1);
        const isKept = (tally: Tally<Group>): boolean => isSameTotal(totalOf(tally), view.get(tally.group));
        return expected.size === view.size && expected.values().every(isKept);
      },
      [ATTACH]: (source) => view[ATTACH](source),
    };
    return index;
  };
}
