import { createRequire } from "node:module";
import type { City } from "./cities.js";

/** The same three indexes, whoever keeps them. The two scans return the sum of the populations they visit. */
export interface CityTable {
  size(): number;
  get(id: number): City | undefined;
  setPopulation(id: number, population: number): void;
  delete(id: number): void;
  sumCountry(country: string): number;
  sumRange(from: number, below: number): number;
}

export type LoadTable = (cities: City[]) => CityTable;

/** With `oneByOne`, each row is a call to `insert`, which also builds the map by identity. */
export async function holdfast(oneByOne = false): Promise<LoadTable> {
  const { MultiIndex } = await import("@holdfast/multi-index");
  return (cities) => {
    const table = MultiIndex.of<City>().unique("id").hashed("country").ordered("population").build();
    if (oneByOne) for (const city of cities) table.insert(city);
    else table.insertAll(cities);
    return {
      size: () => table.size,
      get: (id) => table.by.id.get(id),
      setPopulation: (id, population) => table.by.id.update(id, (city) => ({ ...city, population })),
      delete: (id) => table.by.id.delete(id),
      sumCountry(country) {
        let sum = 0;
        for (const city of table.by.country.getAll(country)) sum += city.population;
        return sum;
      },
      sumRange(from, below) {
        let sum = 0;
        for (const city of table.by.population.range({ gte: from, lt: below })) sum += city.population;
        return sum;
      },
    };
  };
}

type SortKey = Pick<City, "id" | "population">;

function compareCities(a: SortKey, b: SortKey): number {
  return a.population - b.population || a.id - b.id;
}

/** With `presort`, the tree is built by sorted-btree's bulk loader and not by one insertion a row. */
export async function handWritten(presort = false): Promise<LoadTable> {
  const require = createRequire(import.meta.url);
  const { default: BTree }: typeof import("sorted-btree") = require("sorted-btree");
  const {
    bulkLoad,
  }: typeof import("sorted-btree/extended/bulkLoad.js") = require("sorted-btree/extended/bulkLoad");
  return (cities) => {
    const byId = new Map<number, City>();
    const byCountry = new Map<string, Set<City>>();
    // The records are the keys and there are no values, which is the tree's smallest form.
    const byPopulation = presort
      ? bulkLoad<SortKey, undefined>(
          [...cities].sort(compareCities),
          new Array(cities.length),
          32,
          compareCities,
        )
      : new BTree<SortKey, undefined>(undefined, compareCities);
    for (const city of cities) {
      if (byId.has(city.id)) throw new Error(`Duplicate id ${city.id}.`);
      byId.set(city.id, city);
      const compatriots = byCountry.get(city.country);
      if (compatriots) compatriots.add(city);
      else byCountry.set(city.country, new Set([city]));
      if (!presort) byPopulation.set(city, undefined);
    }
    return {
      size: () => byPopulation.size,
      get: (id) => byId.get(id),
      setPopulation(id, population) {
        const old = byId.get(id)!;
        const city = { ...old, population };
        const compatriots = byCountry.get(old.country)!;
        byId.set(id, city);
        compatriots.delete(old);
        compatriots.add(city);
        byPopulation.delete(old);
        byPopulation.set(city, undefined);
      },
      delete(id) {
        const city = byId.get(id)!;
        const compatriots = byCountry.get(city.country)!;
        byId.delete(id);
        compatriots.delete(city);
        if (!compatriots.size) byCountry.delete(city.country);
        byPopulation.delete(city);
      },
      sumCountry(country) {
        let sum = 0;
        for (const city of byCountry.get(country)!) sum += city.population;
        return sum;
      },
      sumRange(from, below) {
        let sum = 0;
        // Bounds of the records' own shape keep the comparator monomorphic.
        const low: City = { id: -1, name: "", country: "", population: from };
        const high: City = { id: -1, name: "", country: "", population: below };
        byPopulation.forRange(low, high, false, (city) => {
          sum += city.population;
        });
        return sum;
      },
    };
  };
}

export async function loki(): Promise<LoadTable> {
  const { default: Loki } = await import("lokijs");
  const total = (cities: City[]): number => cities.reduce((sum, city) => sum + city.population, 0);
  return (cities) => {
    const table = new Loki("cities").addCollection<City>("cities", {
      unique: ["id"],
      indices: ["country", "population"],
      disableMeta: true,
    });
    // Loki writes its own id into each record, and refuses a record that has one.
    table.insert(cities.map(({ id, name, country, population }) => ({ id, name, country, population })));
    return {
      size: () => table.count(),
      get: (id) => table.by("id", id),
      setPopulation(id, population) {
        table.update({ ...table.by("id", id)!, population });
      },
      delete: (id) => table.remove(table.by("id", id)!),
      sumCountry: (country) => total(table.find({ country })),
      sumRange: (from, below) => total(table.find({ population: { $between: [from, below - 1] } })),
    };
  };
}
