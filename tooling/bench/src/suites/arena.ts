import { randomIntegers } from "../random.js";
import type { Load, Suite, TimeBenchmark, Trial } from "../suite.js";

const ENTRIES = 1_000_000;
const OURS = "@holdfast/arena";
const MAP = "Map with a counter";
const BARE = "bare array with a free list";

/** What the contenders have in common: the store picks the key. */
interface Store {
  insert(value: number): number;
  get(key: number): number | undefined;
  delete(key: number): unknown;
  values(): Iterable<number>;
  forEach(visit: (value: number) => void): void;
}

class CountedMap implements Store {
  readonly #entries: Map<number, number> = new Map();
  #nextKey = 1;

  insert(value: number): number {
    this.#entries.set(this.#nextKey, value);
    return this.#nextKey++;
  }
  get(key: number): number | undefined {
    return this.#entries.get(key);
  }
  delete(key: number): boolean {
    return this.#entries.delete(key);
  }
  values(): Iterable<number> {
    return this.#entries.values();
  }
  forEach(visit: (value: number) => void): void {
    this.#entries.forEach(visit);
  }
}

/** The floor: it checks nothing, so a stale index reads another entry. */
class BareArray implements Store {
  readonly #values: number[] = [];
  readonly #free: number[] = [];

  insert(value: number): number {
    const index = this.#free.pop() ?? this.#values.length;
    this.#values[index] = value;
    return index;
  }
  get(index: number): number | undefined {
    return this.#values[index];
  }
  delete(index: number): void {
    this.#values[index] = 0;
    this.#free.push(index);
  }
  values(): Iterable<number> {
    return this.#values;
  }
  forEach(visit: (value: number) => void): void {
    this.#values.forEach(visit);
  }
}

function eachStore<Work>(work: (create: () => Store) => Work): Record<string, () => Promise<Work>> {
  return {
    [OURS]: async () => {
      const { Arena } = await import("@holdfast/arena");
      // The other contenders have no branded keys.
      return work(() => new Arena<number>() as Store);
    },
    [MAP]: async () => work(() => new CountedMap()),
    [BARE]: async () => work(() => new BareArray()),
  };
}

/** Inserts an entry for each element of `keys`, and puts its key there. */
function fill(store: Store, keys: number[]): void {
  for (let value = 0; value < keys.length; value++) keys[value] = store.insert(value);
}

function sumOf(store: Store): number {
  let sum = 0;
  for (const value of store.values()) sum += value;
  return sum;
}

function sumByForEach(store: Store): number {
  const total = new Float64Array(1);
  store.forEach((value) => {
    total[0]! += value;
  });
  return total[0]!;
}

/** Two gets, a delete and an insert for every three picks. Returns the sum of what it read. */
function churn(store: Store, keys: number[], picks: Int32Array): number {
  let sum = 0;
  for (let pick = 0; pick < picks.length; pick += 3) {
    sum += store.get(keys[picks[pick]!]!)! + store.get(keys[picks[pick + 1]!]!)!;
    const replaced = picks[pick + 2]!;
    store.delete(keys[replaced]!);
    keys[replaced] = store.insert(pick);
  }
  return sum;
}

function fillAndChurn(entries: number): (create: () => Store) => Trial {
  return (create) => {
    const picks = randomIntegers(3_000_000, entries);
    const keys = new Array<number>(entries).fill(0);
    let sum = 0;
    return {
      run() {
        const store = create();
        fill(store, keys);
        sum = churn(store, keys, picks);
      },
      result: () => sum,
    };
  };
}

function iteration(name: string, method: string, read: (store: Store) => number, deletes = 0): TimeBenchmark {
  const { [BARE]: _floor, ...contenders } = eachStore((create): Trial => {
    const store = create();
    const keys = new Array<number>(ENTRIES);
    fill(store, keys);
    for (const pick of randomIntegers(deletes, ENTRIES)) store.delete(keys[pick]!);
    let sum = 0;
    return { run: () => (sum = read(store)), result: () => sum };
  });
  // An arena never moves an entry, so it cannot pass gaps as quickly as a Map, which closes them.
  const targets = deletes === 0 ? [{ of: OURS, against: [MAP], speedup: 0.9 }] : [];
  return { kind: "time", name, method, operations: ENTRIES, warmups: 15, samples: 31, contenders, targets };
}

function weigh(create: () => Store): Load {
  const store = create();
  return { fill: () => fill(store, new Array(ENTRIES)), result: () => sumOf(store) };
}

const suite: Suite = [
  {
    kind: "time",
    name: "A million entries, with churn",
    method:
      "Insert 1,000,000 integers, then make 2,000,000 random gets mixed with 1,000,000 random " +
      "delete-and-inserts. Each store starts empty; the list of keys to pick from is allocated beforehand. " +
      "The bare array shows the limit, and is no peer: a stale index there reads another entry.",
    contenders: eachStore(fillAndChurn(ENTRIES)),
    warmups: 1,
    samples: 3,
    targets: [{ of: OURS, against: [MAP], speedup: 3 }],
  },
  {
    kind: "time",
    name: "A thousand entries, with churn",
    method:
      "The same gets, deletes and inserts on 1,000 entries. Each slot is reused about 1,000 times, so most " +
      "handles are too large to be small integers in V8.",
    contenders: eachStore(fillAndChurn(1000)),
  },
  iteration("Iterate values()", "Sum 1,000,000 values with `for…of` over `values()`.", sumOf),
  iteration("Iterate with forEach", "Sum the same values with `forEach`.", sumByForEach),
  iteration(
    "Iterate values() past gaps",
    "Sum with `for…of` over `values()`, after 100,000 deletes at random.",
    sumOf,
    ENTRIES / 10,
  ),
  {
    kind: "memory",
    name: "Memory of a million entries",
    method: "1,000,000 small integers, inserted one by one. Spare capacity is counted.",
    entries: ENTRIES,
    contenders: eachStore(weigh),
    targets: [{ of: OURS, bytes: 20 }],
  },
];

export default suite;
