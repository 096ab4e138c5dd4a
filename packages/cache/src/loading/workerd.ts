// Cloudflare's workerd ties promises and timers to the request that made them, while a cache outlives requests.
//
// - A request that waits only for a promise of its own, which another request is to resolve, is cancelled as hung. It
//   lives if it also waits for a promise that the other request made. That is what `Load.ended` is for.
// - When the request that started a load ends, the load and its timers stop without a word. Waiting for `Load.ended`
//   then rejects, so the engine drops the load, and its callers start again.

export const IS_WORKERD: boolean =
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === "Cloudflare-Workers";

/** What a waiter is rejected with if its load's request has ended. It never reaches a user. */
export const ORPHANED: unique symbol = Symbol.for("holdfast.cache.orphaned");

export function retryIfOrphaned<T>(waiting: Promise<T>, retry: () => T | PromiseLike<T>): Promise<T> {
  return IS_WORKERD
    ? waiting.catch((error) => (error === ORPHANED ? retry() : Promise.reject(error)))
    : waiting;
}
