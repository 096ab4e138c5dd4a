import { checkFunction, invalidArgument } from "@holdfast/writer/internal";
import { checkOptions } from "./core/checks.js";
import { Engine } from "./core/engine.js";
import type { Definition } from "./core/store.js";
import type { CustomIndex } from "./custom.js";
import { HashedIndex, UniqueIndex } from "./indexes/hashed-index.js";
import { OrderedIndex, UniqueOrderedIndex } from "./indexes/ordered-index.js";
import { SequencedIndex } from "./indexes/sequenced-index.js";
import type { MultiIndex } from "./multi-index.js";
import type {
  HashedOptions,
  IndexOptions,
  KeyOf,
  MultiIndexOptions,
  OrderedOptions,
  WithIndex,
} from "./options.js";
import { customStore } from "./stores/custom-store.js";
import { hashedStore } from "./stores/hashed-store.js";
import { orderedStore } from "./stores/ordered-store.js";
import { sequencedStore } from "./stores/sequenced-store.js";

/** Adds an index to a new collection, and returns what users see of it. */
type IndexFactory<T> = (engine: Engine<T>) => unknown;

type CollectionFactory<T> = (engine: Engine<T>, indexes: object) => unknown;

const INDEX_OPTIONS = { where: "function" };
const HASHED_OPTIONS = { where: "function", multi: "boolean" };
const ORDERED_OPTIONS = { where: "function", multi: "boolean", unique: "boolean", compare: "function" };

/** Reads the arguments `(name, keyOrField?, options?)`. */
function define<T>(name: string, args: unknown[], optionTypes: Record<string, string>): Definition<T> {
  if (typeof args[0] === "object" && !Array.isArray(args[0])) args.unshift(name);
  const [source = name, options = {}] = args as [(keyof T)?, Partial<Definition<T>>?];
  const isField = ["string", "number", "symbol"].includes(typeof source);
  const key = (isField ? (record: T): unknown => record[source as keyof T] : source) as Definition<T>["key"];
  checkFunction("key", key);
  checkOptions(options, optionTypes);
  // Every definition has the same shape, which keeps the code that reads them fast.
  const { where, unique, multi, compare } = options;
  return { name, key, where, unique, multi, compare, isCustom: false };
}

/**
 * Declares the indexes of a collection. {@link MultiIndex.of} makes one. Each method returns a new builder, so
 * one can be shared, extended and built many times.
 */
export class MultiIndexBuilder<T extends object, Indexes> {
  readonly #createCollection: CollectionFactory<T>;
  readonly #factories: ReadonlyMap<string, IndexFactory<T>>;

  /** @internal */
  constructor(createCollection: CollectionFactory<T>, factories: ReadonlyMap<string, IndexFactory<T>>) {
    this.#createCollection = createCollection;
    this.#factories = factories;
  }

  /** Adds a hashed index that allows one record for each key, keyed on the field `name`. */
  unique<Name extends keyof T & string, Multi extends boolean = false>(
    name: Name,
    options?: HashedOptions<T, T[Name], Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, UniqueIndex<T, KeyOf<T[Name], Multi>>>>;
  /** Adds a hashed index that allows one record for each key, keyed on what `key` returns. A tuple is a composite key. */
  unique<Name extends string, const K, Multi extends boolean = false>(
    name: Name,
    key: (record: T) => K,
    options?: HashedOptions<T, K, Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, UniqueIndex<T, KeyOf<K, Multi>>>>;
  /** Adds a hashed index that allows one record for each key, keyed on `field`. */
  unique<Name extends string, Field extends keyof T, Multi extends boolean = false>(
    name: Name,
    field: Field,
    options?: HashedOptions<T, T[Field], Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, UniqueIndex<T, KeyOf<T[Field], Multi>>>>;
  unique(name: string, ...args: unknown[]): unknown {
    const definition = define<T>(name, args, HASHED_OPTIONS);
    definition.unique = true;
    return this.#with(
      name,
      (engine) => new UniqueIndex(engine.attach(hashedStore(engine, definition), definition)),
    );
  }

  /** Adds a hashed index that allows many records for each key, keyed on the field `name`. */
  hashed<Name extends keyof T & string, Multi extends boolean = false>(
    name: Name,
    options?: HashedOptions<T, T[Name], Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, HashedIndex<T, KeyOf<T[Name], Multi>>>>;
  /** Adds a hashed index that allows many records for each key, keyed on what `key` returns. A tuple is a composite key. */
  hashed<Name extends string, const K, Multi extends boolean = false>(
    name: Name,
    key: (record: T) => K,
    options?: HashedOptions<T, K, Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, HashedIndex<T, KeyOf<K, Multi>>>>;
  /** Adds a hashed index that allows many records for each key, keyed on `field`. */
  hashed<Name extends string, Field extends keyof T, Multi extends boolean = false>(
    name: Name,
    field: Field,
    options?: HashedOptions<T, T[Field], Multi>,
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, HashedIndex<T, KeyOf<T[Field], Multi>>>>;
  hashed(name: string, ...args: unknown[]): unknown {
    const definition = define<T>(name, args, HASHED_OPTIONS);
    return this.#with(
      name,
      (engine) => new HashedIndex(engine.attach(hashedStore(engine, definition), definition)),
    );
  }

  /** Adds a sorted index, keyed on the field `name`. */
  ordered<Name extends keyof T & string, Multi extends boolean = false, Unique extends boolean = false>(
    name: Name,
    options?: OrderedOptions<T, T[Name], Multi, Unique>,
  ): MultiIndexBuilder<
    T,
    WithIndex<
      Indexes,
      Name,
      Unique extends true
        ? UniqueOrderedIndex<T, KeyOf<T[Name], Multi>>
        : OrderedIndex<T, KeyOf<T[Name], Multi>>
    >
  >;
  /** Adds a sorted index, keyed on what `key` returns. A tuple is a composite key. */
  ordered<Name extends string, const K, Multi extends boolean = false, Unique extends boolean = false>(
    name: Name,
    key: (record: T) => K,
    options?: OrderedOptions<T, K, Multi, Unique>,
  ): MultiIndexBuilder<
    T,
    WithIndex<
      Indexes,
      Name,
      Unique extends true ? UniqueOrderedIndex<T, KeyOf<K, Multi>> : OrderedIndex<T, KeyOf<K, Multi>>
    >
  >;
  /** Adds a sorted index, keyed on `field`. */
  ordered<
    Name extends string,
    Field extends keyof T,
    Multi extends boolean = false,
    Unique extends boolean = false,
  >(
    name: Name,
    field: Field,
    options?: OrderedOptions<T, T[Field], Multi, Unique>,
  ): MultiIndexBuilder<
    T,
    WithIndex<
      Indexes,
      Name,
      Unique extends true
        ? UniqueOrderedIndex<T, KeyOf<T[Field], Multi>>
        : OrderedIndex<T, KeyOf<T[Field], Multi>>
    >
  >;
  ordered(name: string, ...args: unknown[]): unknown {
    const definition = define<T>(name, args, ORDERED_OPTIONS);
    const View = definition.unique ? UniqueOrderedIndex : OrderedIndex;
    return this.#with(
      name,
      (engine) => new View(engine.attach(orderedStore(engine, definition), definition)),
    );
  }

  /** Adds a list in insertion order, whose records can be moved to either end. */
  sequenced<Name extends string>(
    name: Name,
    options: IndexOptions<T> = {},
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, SequencedIndex<T>>> {
    const definition = define<T>(name, [name, options], INDEX_OPTIONS);
    return this.#with(
      name,
      (engine) => new SequencedIndex(engine, engine.attach(sequencedStore(engine), definition), name),
    );
  }

  /** Adds an index of your own. `create` is called once for each collection that is built. */
  custom<Name extends string, K, View>(
    name: Name,
    create: () => CustomIndex<T, K, View>,
    options: IndexOptions<T> = {},
  ): MultiIndexBuilder<T, WithIndex<Indexes, Name, View>> {
    checkFunction("create", create);
    const definition = define<T>(name, [name, options], INDEX_OPTIONS);
    definition.isCustom = true;
    return this.#with(name, (engine) => {
      const index = create();
      engine.attach(customStore(engine, index), definition);
      return index.view;
    });
  }

  /** Makes an empty collection with the indexes declared so far. */
  build(options: MultiIndexOptions = {}): MultiIndex<T, Indexes> {
    checkOptions(options, { onError: "function" });
    const engine = new Engine<T>(options.onError);
    const views = [...this.#factories].map(([name, create]) => [name, create(engine)]);
    return this.#createCollection(engine, Object.freeze(Object.fromEntries(views))) as MultiIndex<T, Indexes>;
  }

  #with<Next>(name: string, factory: IndexFactory<T>): MultiIndexBuilder<T, Next> {
    if (typeof name !== "string" || this.#factories.has(name)) {
      throw invalidArgument("An index name", "a string that no other index has", name);
    }
    return new MultiIndexBuilder(this.#createCollection, new Map(this.#factories).set(name, factory));
  }
}
