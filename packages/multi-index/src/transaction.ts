import { checkArgument, ITERABLE, invalidArgument, synchronous } from "@holdfast/writer/internal";
import { runTransaction } from "./core/transaction.js";
import type { MultiIndex } from "./multi-index.js";
import { internalsOf } from "./source.js";

/**
 * Runs `callback` as one transaction over several collections, and returns its result. If it throws, every change
 * that it made to any of them is undone. No listener is called until all of them have committed.
 *
 * If one of the collections is already in a transaction, the others join that one until it ends.
 *
 * @throws `ERR_ASYNC_TRANSACTION` if `callback` is async or returns a promise.
 * @throws `ERR_REENTRANT` inside a key function or another callback that may only read one of the collections.
 * @throws `ERR_INVALID_ARGUMENT` if `collections` is not a list of collections, or `callback` is not a function.
 */
export function transaction<R>(
  // biome-ignore lint/suspicious/noExplicitAny: each collection has its own type of record
  collections: Iterable<MultiIndex<any>>,
  callback: () => R extends PromiseLike<unknown> ? "a transaction cannot be async" : R,
): R {
  checkArgument("collections", collections, ITERABLE);
  // One collection is iterable too, and an empty one would pass for a list of none.
  if (internalsOf(collections) !== undefined) throw invalidArgument("collections", "a list", collections);
  const engines = Array.from(collections, (collection) => {
    const internals = internalsOf(collection);
    if (internals !== undefined && internals.store === undefined) return internals.engine;
    throw invalidArgument("Each of the collections", "a MultiIndex", collection);
  });
  return runTransaction(engines, synchronous(callback as () => R));
}
