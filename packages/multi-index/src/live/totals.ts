import type { Printable, Writer } from "@holdfast/writer";
import {
  BOOLEAN,
  checkArgument,
  checkFunction,
  checkStrictOptions,
  codedError,
  compareBy,
  describeValue,
  INSPECT,
  type Inspect,
  type InspectOptions,
  ITERABLE,
  inspectCollection,
  writeCompactTable,
} from "@holdfast/writer/internal";
import type { CustomEntry, CustomIndex, KeyOf } from "../index.js";
import { firstSighting, KeyMap } from "../keys/key-map.js";
import { compareKeys, copyKey, isValidKey } from "../keys/keys.js";
import { ATTACH, type Attachable, type Internals, SOURCE } from "../source.js";
import { ExactSum } from "./exact-sum.js";
import { SortedTotals } from "./sorted-totals.js";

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
  /**
   * Calls `callback` with each total and its group, as a Map does.
   * @throws `ERR_INVALID_ARGUMENT` if `callback` is not a function.
   */
  forEach(callback: (total: Total, group: Group, totals: this) => void, thisArg?: unknown): void;
  /** The entries, in a new array. */
  toJSON(): [Group, Total][];
  /** Writes a table of the groups, their counts and their sums. */
  writeTo(out: Writer): void;
}

/** @internal */
export interface TotalsInternals extends Internals<object> {
  readonly sorted: SortedTotals<Total>;
}

/** @internal What a record adds to the totals. */
export interface Share<Group> {
  readonly groups: readonly Group[];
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

function count<Group>(tallies: KeyMap<Tally<Group>>, group: Group, amount: number, sign: 1 | -1): void {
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
  readonly #sorted: SortedTotals<Total>;
  #source: TotalsInternals | undefined;

  constructor(tallies: KeyMap<Tally<Group>>, sorted: SortedTotals<Total>) {
    this.#tallies = tallies;
    this.#sorted = sorted;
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
    this.#source = { ...source, sorted: this.#sorted };
  }

  [SOURCE](): TotalsInternals | undefined {
    return this.#source;
  }

  get [Symbol.toStringTag](): string {
    return "Totals";
  }

  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    return inspectCollection("Totals", this.size, this, args);
  }
}

function readGroups(given: unknown, isMulti: boolean): unknown[] {
  if (isMulti) checkArgument("A record's groups", given ?? [], ITERABLE);
  const groups = isMulti ? [...((given ?? []) as Iterable<unknown>)] : [given];
  for (let i = 0; i < groups.length; i++) {
    if (!isValidKey(groups[i], true))
      throw invalidShare("group", groups[i], "Use a primitive, Date or tuple");
    groups[i] = copyKey(groups[i]);
  }
  return groups.length > 1 ? groups.filter(firstSighting()) : groups;
}

function totalsIndex<T>(
  shareOf: (record: T) => Share<unknown>,
): CustomIndex<T, Share<unknown>, Totals<unknown>> & Attachable<object> {
  const tallies = new KeyMap<Tally<unknown>>();
  const sorted = new SortedTotals<Total>({
    groups: () => tallies.values().map(({ group }) => group),
    totalOf: (group) => (view.has(group) ? view.get(group) : undefined),
  });
  const view: TotalsView<unknown> = new TotalsView(tallies, sorted);
  function countShare({ groups, amount }: Share<unknown>, sign: 1 | -1): void {
    for (const group of groups) {
      count(tallies, group, amount, sign);
      sorted.noteChange(group);
    }
  }
  return {
    view,
    key: shareOf,
    add: ({ key }) => countShare(key, 1),
    remove: ({ key }) => countShare(key, -1),
    isValid(entries: readonly CustomEntry<T, Share<unknown>>[]): boolean {
      const expected = new KeyMap<Tally<unknown>>();
      for (const { key } of entries) for (const group of key.groups) count(expected, group, key.amount, 1);
      const isKept = (tally: Tally<unknown>): boolean => isSameTotal(totalOf(tally), view.get(tally.group));
      return expected.size === view.size && expected.values().every(isKept);
    },
    [ATTACH]: (source) => view[ATTACH](source),
  };
}

/** Options of {@link totals}. */
export interface TotalsOptions<Multi extends boolean = boolean> {
  /** Reads the group as a list of groups, such as labels, and counts the record once in each. */
  multi?: Multi | undefined;
}

/**
 * A count for each group, with options.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION`.
 */
export function totals<T, const Group, Multi extends boolean = false>(
  groupOf: (record: T) => Group,
  options: TotalsOptions<Multi>,
): () => CustomIndex<T, unknown, Totals<KeyOf<Group, Multi>>>;
/**
 * A count and a sum for each group, with options.
 * @throws `ERR_INVALID_ARGUMENT` or `ERR_INVALID_OPTION`.
 */
export function totals<T, const Group, Multi extends boolean = false>(
  groupOf: (record: T) => Group,
  amountOf: ((record: T) => number) | undefined,
  options: TotalsOptions<Multi>,
): () => CustomIndex<T, unknown, Totals<KeyOf<Group, Multi>>>;
/**
 * A count and a sum for each group, for a builder's `custom` method:
 * `.custom("scores", totals((p) => p.group, (p) => p.score))`. Without `amountOf`, it only counts. A write is
 * refused with `ERR_INVALID_KEY` if its amount is not a finite number.
 * @throws `ERR_INVALID_ARGUMENT` if an argument is not a function.
 */
export function totals<T, const Group>(
  groupOf: (record: T) => Group,
  amountOf?: (record: T) => number,
): () => CustomIndex<T, unknown, Totals<Group>>;
export function totals<T>(
  groupOf: (record: T) => unknown,
  ...rest: unknown[]
): () => CustomIndex<T, unknown, Totals<unknown>> {
  const startsWithOptions = typeof rest[0] === "object" && rest[0] !== null;
  const [amountOf = () => 0, options] = (startsWithOptions ? [undefined, rest[0]] : rest) as [
    ((record: T) => number)?,
    TotalsOptions?,
  ];
  checkFunction("groupOf", groupOf);
  checkFunction("amountOf", amountOf);
  checkStrictOptions(options, { multi: BOOLEAN });
  const isMulti = options?.multi ?? false;
  function shareOf(record: T): Share<unknown> {
    const groups = readGroups(groupOf(record), isMulti);
    const amount = amountOf(record);
    if (Number.isFinite(amount)) return { groups, amount };
    throw invalidShare(
      "amount",
      amount,
      "Use a finite number, or leave the record out with the where option",
    );
  }
  return () => totalsIndex(shareOf);
}
