// The totals of all groups in the built-in order, kept between reads. A write only notes its group, and the next
// read finds that group by a binary search.
import { KeyMap } from "../keys/key-map.js";
import { compareKeys, copyKey, isValidKey } from "../keys/keys.js";

/** Past a change to this share of the groups, and a few more, sorting them anew is quicker than editing the list. */
const SHARE_WORTH_EDITING = 1 / 16;
const FEWEST_WORTH_SORTING = 16;

/** The start of a string, or the leading parts of a tuple. */
export type GroupPrefix = string | readonly unknown[];

/** A frozen pair that live views share. */
export type GroupEntry<Total> = readonly [group: unknown, total: Total];

/** The totals, in no order. */
interface UnsortedTotals<Total> {
  groups(): unknown[];
  /** `undefined` for a group with no records. */
  totalOf(group: unknown): Total | undefined;
}

export function hasPrefix(group: unknown, prefix: GroupPrefix): boolean {
  if (typeof prefix === "string") return typeof group === "string" && group.startsWith(prefix);
  return Array.isArray(group) && compareKeys(group.slice(0, prefix.length), prefix) === 0;
}

export class SortedTotals<Total> {
  readonly #totals: UnsortedTotals<Total>;
  /** Private copies, since a user can change the Date or the tuple in an entry. */
  #groups: unknown[] = [];
  /** In the same order. */
  #entries: GroupEntry<Total>[] = [];
  /** The groups changed since the last read. Absent while there is no list to edit. */
  #changed: KeyMap<{ group: unknown }> | undefined;

  constructor(totals: UnsortedTotals<Total>) {
    this.#totals = totals;
  }

  noteChange(group: unknown): void {
    const changed = this.#changed;
    if (changed === undefined || changed.get(group) !== undefined) return;
    changed.add(group, { group });
    if (changed.size <= this.#groups.length * SHARE_WORTH_EDITING + FEWEST_WORTH_SORTING) return;
    this.#changed = undefined;
    this.#groups = [];
    this.#entries = [];
  }

  /** The entries whose groups have `prefix`, from position `offset` on, counted from either end. */
  page(
    prefix: GroupPrefix | undefined,
    isReverse: boolean,
    offset: number,
    limit: number,
  ): GroupEntry<Total>[] {
    this.#catchUp();
    let entries = this.#entries;
    let from = 0;
    let to = entries.length;
    if (prefix !== undefined && isValidKey(prefix, false)) {
      from = this.#countWhile((group) => compareKeys(group, prefix) < 0);
      to = this.#countWhile((group) => compareKeys(group, prefix) < 0 || hasPrefix(group, prefix));
    } else if (prefix !== undefined) {
      // Objects have no order, so the tuples that start with one do not lie together.
      entries = entries.filter((_, i) => hasPrefix(this.#groups[i], prefix));
      to = entries.length;
    }
    const skipped = Math.min(offset, to - from);
    const length = Math.min(limit, to - from - skipped);
    if (isReverse) return entries.slice(to - skipped - length, to - skipped).reverse();
    return entries.slice(from + skipped, from + skipped + length);
  }

  #catchUp(): void {
    if (this.#changed?.size === 0) return;
    if (this.#changed === undefined) {
      // In boxes, because `sort` would put the group `undefined` last.
      const boxes = this.#totals.groups().map((group) => ({ group }));
      this.#groups = boxes.sort((a, b) => compareKeys(a.group, b.group)).map(({ group }) => group);
      this.#entries = this.#groups.map((group) => this.#entryOf(group)!);
    } else {
      for (const { group } of this.#changed.values()) this.#edit(group);
    }
    this.#changed = new KeyMap();
  }

  #edit(group: unknown): void {
    const groups = this.#groups;
    const isGroup = (other: unknown): boolean => compareKeys(other, group) === 0;
    // A search cannot find a group that holds an object.
    let at = isValidKey(group, false) ? -1 : groups.findIndex(isGroup);
    if (at < 0) at = this.#countWhile((other) => compareKeys(other, group) < 0);
    const isListed = at < groups.length && isGroup(groups[at]);
    const entry = this.#entryOf(group);
    if (entry !== undefined && isListed) {
      this.#entries[at] = entry;
    } else if (entry !== undefined) {
      groups.splice(at, 0, group);
      this.#entries.splice(at, 0, entry);
    } else if (isListed) {
      groups.splice(at, 1);
      this.#entries.splice(at, 1);
    }
  }

  #entryOf(group: unknown): GroupEntry<Total> | undefined {
    const total = this.#totals.totalOf(group);
    return total === undefined ? undefined : Object.freeze([copyKey(group), total] as const);
  }

  /** `test` must hold for the groups up to some point, and for none after it. */
  #countWhile(test: (group: unknown) => boolean): number {
    let low = 0;
    for (let high = this.#groups.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (test(this.#groups[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
