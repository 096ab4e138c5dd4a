// The same three indexes with keys that are not integers: strings, and tuples.
import type { TimeBenchmark, Trial } from "../../suite.js";
import { HandWritten } from "./by-hand.js";
import { CITY_COUNT, type City, loadCities, sample } from "./cities.js";
import { asking, atLeast, BY_HAND, OURS, PRESORTED } from "./contenders.js";

const UPDATES = 30_000;
const ID_LOOKUPS = 500_000;
const KEY_LOOKUPS = 50_000;

interface Town extends City {
  /** A string id, as in "FR-2988507". */
  code: string;
  /** A long string whose start all share, as in "org/region/FR". */
  region: string;
}

interface TownTable {
  get(town: Town): Town;
  /** Gives a town the sorted key of `model`, as far as that leaves its country as it is. */
  update(town: Town, model: Town): void;
  /** The population of the towns with the same sorted key as `town`. */
  sumLike(town: Town): number;
}

type LoadTowns = (towns: Town[]) => TownTable;

interface KeyKind {
  ours(): Promise<LoadTowns>;
  byHand(presort: boolean): LoadTowns;
}

/** They pass through JSON, as a program's records do, which leaves each string in one piece. */
function loadTowns(): Town[] {
  const towns = loadCities().map((city) => ({
    code: `${city.country}-${city.id}`,
    region: `org/region/${city.country}`,
    ...city,
  }));
  return JSON.parse(JSON.stringify(towns));
}

function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function sumOf(towns: Iterable<Town>): number {
  let sum = 0;
  for (const town of towns) sum += town.population;
  return sum;
}

/** Both comparators end with the id, so the ids -1 and 2^30 enclose a key. */
function sumByHand(table: HandWritten<unknown, Town>, town: Town): number {
  const { code, region, name, country, population } = town;
  let sum = 0;
  const low = { code, region, id: -1, name, country, population };
  const high = { code, region, id: 2 ** 30, name, country, population };
  table.sorted.forRange(low, high, false, (found) => {
    sum += found.population;
  });
  return sum;
}

const strings: KeyKind = {
  async ours() {
    const { MultiIndex } = await import("@holdfast/multi-index");
    return (towns) => {
      const table = MultiIndex.of<Town>().unique("code").hashed("country").ordered("name").build();
      table.insertAll(towns);
      return {
        get: ({ code }) => table.by.code.get(code)!,
        update: ({ code }, { name }) => table.by.code.update(code, (town) => ({ ...town, name })),
        sumLike: ({ name }) => sumOf(table.by.name.getAll(name)),
      };
    };
  },
  byHand: (presort) => (towns) => {
    const compare = (a: Town, b: Town): number => compareText(a.name, b.name) || a.id - b.id;
    const table = new HandWritten(towns, (town) => town.code, compare, presort);
    const byCode = table.byId;
    return {
      get: ({ code }) => byCode.get(code)!,
      update({ code }, { name }) {
        const old = byCode.get(code)!;
        table.replace(old, { ...old, name });
      },
      sumLike: (town) => sumByHand(table as HandWritten<unknown, Town>, town),
    };
  },
};

/** The sorted key is a string of the town and then its population. */
function pairs(keyOf: (town: Town) => [string, number], compare: (a: Town, b: Town) => number): KeyKind {
  return {
    async ours() {
      const { MultiIndex } = await import("@holdfast/multi-index");
      return (towns) => {
        const table = MultiIndex.of<Town>().unique("id").hashed("country").ordered("size", keyOf).build();
        table.insertAll(towns);
        return {
          get: ({ id }) => table.by.id.get(id)!,
          update: ({ id }, { population }) => table.by.id.update(id, (town) => ({ ...town, population })),
          sumLike: (town) => sumOf(table.by.size.getAll(keyOf(town))),
        };
      };
    },
    byHand: (presort) => (towns) => {
      const table = new HandWritten(towns, (town) => town.id, compare, presort);
      const byId = table.byId;
      return {
        get: ({ id }) => byId.get(id)!,
        update({ id }, { population }) {
          const old = byId.get(id)!;
          table.replace(old, { ...old, population });
        },
        sumLike: (town) => sumByHand(table as HandWritten<unknown, Town>, town),
      };
    },
  };
}

const tuples = pairs(
  (town) => [town.country, town.population],
  (a, b) => compareText(a.country, b.country) || a.population - b.population || a.id - b.id,
);

const longTuples = pairs(
  (town) => [town.region, town.population],
  (a, b) => compareText(a.region, b.region) || a.population - b.population || a.id - b.id,
);

type Workload = (load: LoadTowns, towns: Town[]) => Trial;

function summary(table: TownTable, towns: Town[]): number[] {
  return sample(towns, 20).map((town) => table.sumLike(table.get(town)));
}

const loading: Workload = (load, towns) => {
  let table: TownTable;
  return { run: () => (table = load(towns)), result: () => summary(table, towns) };
};

const updating: Workload = (load, towns) => {
  const table = load(towns);
  const picks = sample(towns, UPDATES).map((town) => ({ ...town }));
  let models: Town[];
  let seed = 1;
  return {
    // New values for each run, or every update after the first run would leave its key as it was.
    prepare: () => (models = sample(towns, UPDATES, ++seed).map((town) => ({ ...town }))),
    run() {
      for (let i = 0; i < UPDATES; i++) table.update(picks[i]!, models[i]!);
    },
    result: () => summary(table, towns),
  };
};

/** The queries are copies, so that reading one does not bring its record into the processor's cache. */
const findingById: Workload = (load, towns) => {
  const queries = sample(towns, ID_LOOKUPS).map((town) => ({ ...town }));
  return asking(load(towns), queries, (table, town) => table.get(town).population);
};

/** A tenth of the towns have a population of 0, which would turn a lookup into a long scan. */
const findingByKey: Workload = (load, towns) => {
  const peopled = towns.filter((town) => town.population > 0);
  const queries = sample(peopled, KEY_LOOKUPS).map((town) => ({ ...town }));
  return asking(load(towns), queries, (table, town) => table.sumLike(town));
};

function benchmark(
  name: string,
  method: string,
  operations: number,
  kind: KeyKind,
  work: Workload,
  speedup = 1,
): TimeBenchmark {
  // Sorting first is the faster way to load by hand. It also packs the tree, which suits the other work.
  const peer = work === loading ? PRESORTED : BY_HAND;
  return {
    kind: "time",
    name,
    method,
    operations,
    warmups: 1,
    samples: 3,
    contenders: {
      [OURS]: async () => work(await kind.ours(), loadTowns()),
      [peer]: () => work(kind.byHand(true), loadTowns()),
    },
    targets: atLeast(speedup, [peer]),
  };
}

export const keyKindBenchmarks: TimeBenchmark[] = [
  benchmark(
    "Bulk load with string ids and keys",
    "Loads the cities under a unique string such as `FR-2988507`, a hashed country and an ordered name.",
    CITY_COUNT,
    strings,
    loading,
  ),
  benchmark(
    "Updates with string ids and keys",
    "Finds a random city by its string id, and gives it another city's name.",
    UPDATES,
    strings,
    updating,
  ),
  benchmark(
    "Lookups by string id",
    "Finds a random city, and reads a field.",
    ID_LOOKUPS,
    strings,
    findingById,
    0.9,
  ),
  benchmark(
    "Lookups by sorted string key",
    "Sums the populations of the cities with a random city's name.",
    KEY_LOOKUPS,
    strings,
    findingByKey,
  ),
  benchmark(
    "Bulk load with tuple keys",
    "Loads the cities under a unique id, a hashed country and an ordered `[country, population]`. The " +
      "hand-written comparator reads both fields from the records, and makes no tuple.",
    CITY_COUNT,
    tuples,
    loading,
  ),
  benchmark(
    "Updates with tuple keys",
    "Finds a random city by its id, and gives it another city's population.",
    UPDATES,
    tuples,
    updating,
    1.2,
  ),
  benchmark(
    "Lookups by sorted tuple key",
    "Sums the populations of the cities with a random city's country and population.",
    KEY_LOOKUPS,
    tuples,
    findingByKey,
    1.2,
  ),
  benchmark(
    "Updates with a long string first",
    "The same updates, where the key is `[region, population]` and a region is a string such as `org/region/FR`.",
    UPDATES,
    longTuples,
    updating,
  ),
  benchmark(
    "Lookups with a long string first",
    "Sums the populations of the cities with a random city's region and population.",
    KEY_LOOKUPS,
    longTuples,
    findingByKey,
  ),
];
