import { codedError, throwIfAborted } from "@holdfast/writer/internal";
import type { Entries } from "../entries.js";
import type { HeldValue, LoadEngine } from "../loading/engine.js";
import type { FetchTarget, LoadSteps } from "../loading/fetcher.js";
import type { LoaderCall } from "../loading/loaders.js";
import type { EntrySlot } from "../storage/slot.js";
import { checkFetchOptions, checkKey } from "./checks.js";
import type { TrustedValue } from "./entry.js";
import { LeasedLoad } from "./leased-load.js";
import { PlainLoad } from "./plain-load.js";
import type { Tiers } from "./tiers.js";
import type { TieredFetchOptions } from "./types.js";

/** The loads of a TieredCache, which go through its store. */
export class TieredLoads<V> implements FetchTarget<string, V, TieredFetchOptions<V>> {
  readonly engine: LoadEngine<string, V>;
  readonly entries: Entries<string, TrustedValue<V>>;
  readonly hasStringKeys = true;
  /** Whether the store has leases and tags. */
  readonly isCoordinated: boolean;
  readonly #tiers: Tiers<V>;

  constructor(tiers: Tiers<V>) {
    this.engine = tiers.engine;
    this.entries = tiers.local.copies.entries;
    this.isCoordinated = tiers.store.coordinator !== undefined;
    this.#tiers = tiers;
  }

  valueAt(slot: EntrySlot): V {
    return this.entries.value(slot).value;
  }

  heldAt(slot: EntrySlot): HeldValue<V> {
    return this.#tiers.lifetimes.held(this.entries.value(slot));
  }

  checkOpen(): void {
    if (this.#tiers.isClosed) throw codedError("ERR_CLOSED", "This TieredCache is closed.");
  }

  checkKey(key: string): void {
    this.checkOpen();
    checkKey(key);
  }

  checkOptions(options: TieredFetchOptions<V>): void {
    checkFetchOptions(options, this.isCoordinated);
    throwIfAborted(options.signal);
  }

  stepsFor(loader: LoaderCall<string, V>, options: TieredFetchOptions<V> | undefined): LoadSteps<string, V> {
    const tags = this.isCoordinated ? options?.tags : undefined;
    const copy = options && {
      ttl: options.ttl,
      refreshAfter: options.refreshAfter,
      localTtl: options.localTtl,
      tags: Array.isArray(tags) ? [...tags] : tags,
    };
    const KindOfLoad = this.isCoordinated ? LeasedLoad : PlainLoad;
    return (load) => new KindOfLoad(this.#tiers, load, loader, copy).run();
  }
}
