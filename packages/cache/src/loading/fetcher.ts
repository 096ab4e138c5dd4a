import { throwIfAborted } from "@holdfast/writer/internal";
import type { Entries } from "../entries.js";
import { type EntrySlot, NO_SLOT } from "../storage/slot.js";
import type { BulkLoader, Loader } from "../types.js";
import type { HeldValue, LoadEngine } from "./engine.js";
import { type KeyClaim, Load } from "./load.js";
import { bulkCall, type LoaderCall, singleCall } from "./loaders.js";
import { type WaitLimits, waitFor } from "./wait.js";
import { ORPHANED, retryIfOrphaned } from "./workerd.js";

/** Takes a load from its start to its end. Never throws or rejects: the outcome goes to the engine. */
export type LoadSteps<K, V> = (load: Load<K, V>) => void;

/** What tells a Cache from a TieredCache, as far as fetching goes. */
export interface FetchTarget<K, V, Options> {
  readonly engine: LoadEngine<K, V>;
  /** The values in this process. */
  readonly entries: Pick<Entries<K, V>, "find" | "use" | "useSwept" | "sweep" | "freshFor">;
  readonly hasStringKeys: boolean;
  valueAt(slot: EntrySlot): V;
  heldAt(slot: EntrySlot): HeldValue<V>;
  /** Throws for bad options, or if the signal has aborted. */
  checkOptions(options: Options): void;
  /** Throws if the key cannot be fetched. */
  checkKey?(key: K): void;
  /** Reads the options now, since the caller may reuse the object before the load ends. */
  stepsFor(loader: LoaderCall<K, V>, options: Options | undefined): LoadSteps<K, V>;
}

/** `slot` is what a use of the key has just found. The arguments of these functions must have been checked. */
export async function fetchOne<K, V, Options extends WaitLimits>(
  target: FetchTarget<K, V, Options>,
  key: K,
  slot: EntrySlot,
  loader: Loader<K, V>,
  options: Options | undefined,
): Promise<V> {
  const { engine, entries } = target;
  const steps = target.stepsFor(singleCall(loader), options);
  let result: { value: V } | undefined;
  const collect = (_key: K, value: V, isFound: boolean): void => {
    if (isFound) result = { value };
  };
  // It goes round again if the key was part of a bulk load that left it out.
  for (let found = slot; ; found = entries.find(key)) {
    // The sweep that found the slot may have run `onEvict`.
    throwIfAborted(options?.signal);
    const held = found === NO_SLOT ? undefined : target.heldAt(found);
    if (held !== undefined && entries.freshFor(found) > 0) return held.value;
    const own = new Load<K, V>();
    try {
      const claim = engine.plan(key, held, own);
      const waiting = claim && waitFor(engine, [claim], own, options, collect);
      run(engine, own, steps, options);
      if (waiting === undefined) return held!.value;
      await waiting;
      if (result !== undefined) return result.value;
    } catch (error) {
      engine.events?.deliver();
      if (error !== ORPHANED) throw error;
    }
  }
}

export async function fetchMany<K, V, Options extends WaitLimits>(
  target: FetchTarget<K, V, Options>,
  keys: ReadonlySet<K>,
  loader: BulkLoader<K, V>,
  options: Options | undefined,
): Promise<Map<K, V>> {
  const { engine, entries } = target;
  const steps = target.stepsFor(bulkCall(loader, target.hasStringKeys), options);
  entries.sweep();
  throwIfAborted(options?.signal);

  // Every key is entered from the start, so that the result keeps their order.
  const found = new Map<K, V>();
  const awaited: KeyClaim<K, V>[] = [];
  const own = new Load<K, V>();
  try {
    for (const key of keys) {
      const slot = entries.useSwept(key);
      found.set(key, slot === NO_SLOT ? (undefined as V) : target.valueAt(slot));
      if (slot !== NO_SLOT && entries.freshFor(slot) > 0) {
        engine.events?.add({ type: "hit", key, tier: "local" });
        continue;
      }
      const claim = engine.plan(key, slot === NO_SLOT ? undefined : target.heldAt(slot), own);
      if (claim !== undefined) awaited.push(claim);
    }
  } catch (error) {
    engine.abandon(own, error);
    throw error;
  }

  const collect = (key: K, value: V, isFound: boolean): void => {
    if (isFound) found.set(key, value);
    else found.delete(key);
  };
  const waiting = awaited.length > 0 ? waitFor(engine, awaited, own, options, collect) : undefined;
  run(engine, own, steps, options);
  if (waiting === undefined) return found;
  return retryIfOrphaned(
    waiting.then(() => found),
    () => fetchMany(target, keys, loader, options),
  );
}

/** Never joins a load: one that began earlier may have read what the caller knows to be out of date. */
export async function refreshOne<K, V, Options extends WaitLimits>(
  target: FetchTarget<K, V, Options>,
  key: K,
  loader: Loader<K, V>,
  options: Options | undefined,
): Promise<V> {
  const { engine, entries } = target;
  const steps = target.stepsFor(singleCall(loader), options);
  const slot = entries.find(key);
  throwIfAborted(options?.signal);
  const held = slot === NO_SLOT ? undefined : target.heldAt(slot);
  const own = new Load<K, V>();
  own.isRefresh = true;
  engine.claims.revoke(key);
  const claim = engine.claims.grant(key, own);
  if (held !== undefined) engine.reloads(claim, held);

  let result!: V;
  const waiting = waitFor(engine, [claim], own, options, (_key, value) => {
    result = value;
  });
  run(engine, own, steps, options);
  await waiting;
  return result;
}

/** Starts a load if it has any keys. This runs user code, so it comes last: that may abort, fetch or write. */
export function run<K, V>(
  engine: LoadEngine<K, V>,
  load: Load<K, V>,
  steps: LoadSteps<K, V>,
  limits: WaitLimits | undefined,
): void {
  engine.events?.deliver();
  if (load.claims.length === 0 || load.hasEnded) return;
  engine.start(load, limits?.loadTimeout);
  steps(load);
}
