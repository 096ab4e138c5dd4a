// Turns the arguments of a builder's methods into declarations, checking them as it goes.
import {
  BOOLEAN,
  checkFunction,
  checkStrictOptions,
  FUNCTION,
  invalidOption,
  type OptionRules,
  oneOf,
  type Rule,
} from "@holdfast/writer/internal";
import type { Engine } from "./core/engine.js";
import type { CustomIndex } from "./custom.js";
import { HashedIndex, UniqueIndex } from "./indexes/hashed-index.js";
import { OrderedIndex, UniqueOrderedIndex } from "./indexes/ordered-index.js";
import { SequencedIndex } from "./indexes/sequenced-index.js";
import { builtInOrder } from "./keys/built-in-order.js";
import { CustomOrder } from "./keys/custom-order.js";
import type { Direction, HashedOptions, IndexOptions, OrderedOptions } from "./options.js";
import { ATTACH, type Attachable } from "./source.js";
import { CustomStore } from "./stores/custom-store.js";
import { HashedStore } from "./stores/hashed-store.js";
import type { KeyedDefinition } from "./stores/keyed-store.js";
import { OrderedStore } from "./stores/ordered-store.js";
import { SequencedStore } from "./stores/sequenced-store.js";

/** Adds an index to a new collection, and returns what users see of it. */
export type Declaration<T extends object> = (engine: Engine<T>) => unknown;

const DIRECTION = /* @__PURE__ */ oneOf("asc", "desc");

const ORDER: Rule = {
  expected: '"asc", "desc" or a list of those',
  accepts: (value) => (Array.isArray(value) ? [...value].every(DIRECTION.accepts) : DIRECTION.accepts(value)),
};

const INDEX_RULES: OptionRules<IndexOptions<object>> = { where: FUNCTION };
const HASHED_RULES: OptionRules<HashedOptions<object>> = { where: FUNCTION, multi: BOOLEAN };
const ORDERED_RULES: OptionRules<OrderedOptions<object>> = {
  where: FUNCTION,
  multi: BOOLEAN,
  unique: BOOLEAN,
  compare: FUNCTION,
  order: ORDER,
};

/** Reads the arguments `(keyOrField?, options?)` that follow the name. */
function readKeyed<T>(
  name: string,
  args: readonly unknown[],
  rules: OptionRules,
): { definition: KeyedDefinition<T>; options: OrderedOptions<T> } {
  const startsWithOptions = typeof args[0] === "object" && !Array.isArray(args[0]);
  const [source = name, given = {}] = startsWithOptions ? [name, args[0]] : args;
  const isField = ["string", "number", "symbol"].includes(typeof source);
  const key = isField
    ? (record: T): unknown => record[source as keyof T]
    : (source as (record: T) => unknown);
  checkFunction("key", key);
  checkStrictOptions(given, rules);
  const options = given as OrderedOptions<T>;
  const { where, unique = false, multi = false } = options;
  return { definition: { name, key, where, unique, multi }, options };
}

export function declareHashed<T extends object>(
  name: string,
  args: readonly unknown[],
  kind: "unique" | "hashed",
): Declaration<T> {
  const definition = { ...readKeyed<T>(name, args, HASHED_RULES).definition, unique: kind === "unique" };
  return (engine) => {
    const store = new HashedStore(engine.rows, definition);
    engine.attach(store);
    return definition.unique ? new UniqueIndex(engine, store) : new HashedIndex(engine, store);
  };
}

export function declareOrdered<T extends object>(name: string, args: readonly unknown[]): Declaration<T> {
  const { definition, options } = readKeyed<T>(name, args, ORDERED_RULES);
  const { compare, order = "asc" } = options;
  if (compare !== undefined && typeof order !== "string") {
    throw invalidOption("order", '"asc" or "desc" where there is a compare', order);
  }
  const builtIn = builtInOrder(order);
  return (engine) => {
    const keyOrder =
      compare === undefined ? builtIn : new CustomOrder(compare, order as Direction, engine.lock);
    const store = new OrderedStore(engine.rows, definition, keyOrder);
    engine.attach(store);
    return definition.unique ? new UniqueOrderedIndex(engine, store) : new OrderedIndex(engine, store);
  };
}

export function declareSequenced<T extends object>(name: string, options: IndexOptions<T>): Declaration<T> {
  checkStrictOptions(options, INDEX_RULES);
  const definition = { name, where: options.where };
  return (engine) => {
    const store = new SequencedStore(engine.rows, definition);
    engine.attach(store);
    return new SequencedIndex(engine, store);
  };
}

export function declareCustom<T extends object>(
  name: string,
  create: () => CustomIndex<T, unknown, unknown> & Attachable<T>,
  options: IndexOptions<T>,
): Declaration<T> {
  checkFunction("create", create);
  checkStrictOptions(options, INDEX_RULES);
  const definition = { name, where: options.where };
  return (engine) => {
    const index = create();
    const store = new CustomStore(engine.rows, definition, index, (error) =>
      engine.announcer.reportLater(error),
    );
    engine.attachCustom(store);
    index[ATTACH]?.({ engine, store });
    return index.view;
  };
}
