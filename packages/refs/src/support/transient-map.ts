// An ordered map for entries that mostly last a moment, such as locks. A ChurnMap has no order, and would spend its
// time sweeping out keys that never come back. A plain Map is slow here in V8:
//
// - A deleted entry stays in its hash chain until the Map is rebuilt, and a large Map is seldom rebuilt. Adding and
//   deleting one key beside 100,000 others would soon take tens of thousands of steps each time.
// - A small Map is rebuilt all the time, and once it has grown old, each rebuild is garbage of the costly kind.
//
// So a key moves through three places, and most are deleted before they reach the last:
// `newest` (one entry) ─► `recent` (a small Map, replaced regularly) ─► `settled` (a Map of any size).
//
// 1. An entry is in exactly one of the three.
// 2. Read from `settled` to `newest`, the entries are in order of addition.

/** How many entries pass into `recent` before it is replaced. */
const RENEWAL_PERIOD = 1024;
/** If `recent` has more entries than this when it is replaced, they settle. */
const MAX_CARRIED_OVER = 256;

export class TransientMap<K, Entry extends { readonly key: K }> {
  size = 0;
  #newest: Entry | undefined;
  #recent = new Map<K, Entry>();
  readonly #settled = new Map<K, Entry>();
  #untilRenewal = RENEWAL_PERIOD;

  get(key: K): Entry | undefined {
    if (this.size === 0) return undefined;
    if (this.#newest !== undefined && isSameKey(this.#newest.key, key)) return this.#newest;
    const recent = this.#recent.get(key);
    return recent === undefined && this.#settled.size > 0 ? this.#settled.get(key) : recent;
  }

  /** The entry's key must be absent. */
  add(entry: Entry): void {
    if (this.#newest !== undefined) this.#addRecent(this.#newest);
    this.#newest = entry;
    this.size++;
  }

  /** The entry must be present. */
  delete(entry: Entry): void {
    if (entry === this.#newest) this.#newest = undefined;
    else if (!this.#recent.delete(entry.key)) this.#settled.delete(entry.key);
    this.size--;
  }

  /** In order of addition. The table must not change during the walk. */
  *values(): Generator<Entry, undefined> {
    yield* this.#settled.values();
    yield* this.#recent.values();
    if (this.#newest !== undefined) yield this.#newest;
  }

  #addRecent(entry: Entry): void {
    this.#recent.set(entry.key, entry);
    this.#untilRenewal--;
    if (this.#untilRenewal === 0) this.#renewRecent();
  }

  #renewRecent(): void {
    const old = this.#recent;
    this.#recent = new Map();
    this.#untilRenewal = RENEWAL_PERIOD;
    const target = old.size > MAX_CARRIED_OVER ? this.#settled : this.#recent;
    for (const entry of old.values()) target.set(entry.key, entry);
  }
}

/** As in a Map: NaN is itself, and -0 is 0. */
function isSameKey(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}
