import { HandWritten } from "./by-hand.js";
import type { City } from "./cities.js";

/** The same three indexes, whoever keeps them. The scans return the sum of the populations they visit. */
export interface CityTable {
  size(): number;
  get(id: number): City | undefined;
  setPopulation(id: number, population: number): void;
  delete(id: number): void;
  sumCountry(country: string): number;
  /** The same sum, by a callback where `sumCountry` uses an iterator. */
  sumCountryByCallback(country: string): number;
  sumRange(from: number, below: number): number;
}

export type LoadTable = (cities: City[]) => CityTable;

/** A call to `insert` also builds the map by identity. */
export async function holdfast(
  loading: "insertAll" | "insert" | "insert and read" = "insertAll",
): Promise<LoadTable> {
  const { MultiIndex } = await import("@holdfast/multi-index");
  return (cities) => {
    const table = MultiIndex.of<City>().unique("id").hashed("country").ordered("population").build();
    if (loading === "insertAll") {
      table.insertAll(cities);
    } else {
      for (const city of cities) {
        table.insert(city);
        if (loading === "insert and read") table.by.population.first();
      }
    }
    // An ordered index files a run of insertions when it is next read, and that is part of loading.
    table.by.population.first();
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
      sumCountryByCallback(country) {
        let sum = 0;
        table.by.country.forEachOf(country, (city) => {
          sum += city.population;
        });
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

function compareCities(a: City, b: City): number {
  return a.population - b.population || a.id - b.id;
}

export async function handWritten(presort = false): Promise<LoadTable> {
  return (cities) => {
    const table = new HandWritten(cities, (city) => city.id, compareCities, presort);
    const { byId, byCountry, sorted } = table;
    return {
      size: () => sorted.size,
      get: (id) => byId.get(id),
      setPopulation(id, population) {
        const old = byId.get(id)!;
        table.replace(old, { ...old, population });
      },
      delete: (id) => table.delete(id),
      sumCountry(country) {
        let sum = 0;
        for (const city of byCountry.get(country)!) sum += city.population;
        return sum;
      },
      sumCountryByCallback(country) {
        let sum = 0;
        byCountry.get(country)!.forEach((city) => {
          sum += city.population;
        });
        return sum;
      },
      sumRange(from, below) {
        let sum = 0;
        // Bounds of the records' own shape keep the comparator monomorphic.
        const low: City = { id: -1, name: "", country: "", population: from };
        const high: City = { id: -1, name: "", country: "", population: below };
        sorted.forRange(low, high, false, (city) => {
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
      sumCountryByCallback: (country) => total(table.find({ country })),
      sumRange: (from, below) => total(table.find({ population: { $between: [from, below - 1] } })),
    };
  };
}
