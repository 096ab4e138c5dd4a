import type { Load } from "../loading/load.js";
import { LEFT_OUT, type LoaderCall } from "../loading/loaders.js";
import { copyTags } from "./checks.js";
import { isLive, NO_TAGS, type TrustedValue } from "./entry.js";
import type { Answer } from "./local-tier.js";
import type { StoreEngine } from "./store-engine.js";
import type { Tiers } from "./tiers.js";
import type { TieredFetchOptions } from "./types.js";
import type { KeyWatch } from "./watches.js";

/** The most keys in one call to the store. `timeout` is for each call, so it holds for a batch of any size. */
const KEYS_PER_CALL = 500;
/** How many of those calls are under way at once: enough to keep the store busy, while few wait behind others. */
const CALLS_AT_ONCE = 4;

/** What the loader gave for one key. */
export interface LoadedKey<V> {
  readonly watch: KeyWatch<V>;
  readonly value: V | typeof LEFT_OUT;
  /** What to store: nothing for a key that was left out, or whose `ttl` has run out. */
  readonly entry: TrustedValue<V> | undefined;
}

/**
 * The steps of a TieredCache's load: ask the store, call the loader for what the store has no fresh value of, and write
 * the result to both tiers. Who waits, and who is served a stale value meanwhile, is up to the engine.
 */
export abstract class StoreLoad<V> {
  protected readonly tiers: Tiers<V>;
  protected readonly engine: StoreEngine<V>;
  protected readonly load: Load<string, V>;
  /** Once one call has failed, the rest of a large batch does not wait for the store as well. */
  protected hasStoreFailed = false;
  readonly #loader: LoaderCall<string, V>;
  readonly #options: TieredFetchOptions<V> | undefined;

  constructor(
    tiers: Tiers<V>,
    load: Load<string, V>,
    loader: LoaderCall<string, V>,
    options: TieredFetchOptions<V> | undefined,
  ) {
    this.tiers = tiers;
    this.engine = tiers.engine;
    this.load = load;
    this.#loader = loader;
    this.#options = options;
  }

  async run(): Promise<void> {
    const { load, engine } = this;
    const { local } = this.tiers;
    if (load.isRefresh) local.revokeWatched(load.claims[0]!.key);
    const watches = load.claims.map((claim) => local.watches.open(claim));
    // A loader that hangs must not keep the watches and leases for ever.
    load.onEnd = (): void => {
      for (const watch of watches) local.watches.close(watch);
      this.release();
    };
    try {
      const tags = this.#options?.tags;
      if (tags !== undefined) {
        for (const watch of watches)
          watch.tags = copyTags(typeof tags === "function" ? tags(watch.key) : tags);
      }
      await this.resolve(watches);
    } catch (error) {
      engine.fail(load, error);
    }
  }

  /** Settles the claim of each watch, unless the load ends first. */
  protected abstract resolve(watches: readonly KeyWatch<V>[]): Promise<void>;

  /** Gives up what the load holds in the store. */
  protected release(): void {}

  /** The tags of the value that is to replace `old`. A fetch that names none leaves a reloaded value its own. */
  protected tagsOf(watch: KeyWatch<V>, old: Pick<TrustedValue<V>, "tags"> | undefined): readonly string[] {
    return this.#options?.tags === undefined ? (old?.tags ?? NO_TAGS) : watch.tags;
  }

  /** Reads the keys with no lease. The read itself keeps copies. */
  protected async read(watches: readonly KeyWatch<V>[]): Promise<Answer<V>[]> {
    if (this.hasStoreFailed) return watches.map(() => "failed");
    const keys = watches.map((watch) => watch.key);
    const answers = await Promise.all(this.tiers.read(keys, watches[0]!.tags, this.#options?.localTtl));
    this.hasStoreFailed ||= answers.includes("failed");
    return answers;
  }

  /** Acts on what the store has of a key, and tells whether it needs loading. If not, its claim is settled. */
  protected review(watch: KeyWatch<V>, answer: Answer<V>): boolean {
    const { local, lifetimes } = this.tiers;
    const { key, claim } = watch;
    if (claim.state === "settled") return false;
    if (answer === "missing" && claim.oldValueExpires !== undefined && watch.isSure) local.discard(key);
    const entry = answer === "failed" ? local.copies.find(key) : answer === "missing" ? undefined : answer;
    watch.tags = this.tagsOf(watch, entry);
    watch.hasOldValue = entry !== undefined || claim.load.isRefresh;
    if (claim.load.isRefresh) return true;

    const held = entry && lifetimes.held(entry);
    if (held === undefined || held.freshFor <= 0) return this.engine.review(claim, held);
    this.engine.settle(claim, held.value);
    return false;
  }

  /** Gives nothing if the load has ended meanwhile. If it throws, nothing has been stored. */
  protected async callLoader(watches: readonly KeyWatch<V>[]): Promise<LoadedKey<V>[]> {
    const { load, engine, tiers } = this;
    if (load.hasEnded || watches.length === 0) return [];
    const claims = watches.map((watch) => watch.claim);
    engine.beginCall(load, claims);
    const result = await this.#loader.call(claims, load.createContext());
    if (load.hasEnded) return [];
    const values = this.#loader.read(result, claims);
    const loadTime = engine.endCall(load);
    return watches.map((watch, index) => {
      const value = values[index] as V | typeof LEFT_OUT;
      if (value === LEFT_OUT || tiers.isClosed) return { watch, value, entry: undefined };
      const entry = tiers.newEntry(watch.key, value, this.#options, watch.tags, loadTime);
      return { watch, value, entry: isLive(entry) ? entry : undefined };
    });
  }

  /** Makes the local copy what was loaded, unless the key has changed since. */
  protected keepLoaded({ watch, entry }: LoadedKey<V>): void {
    if (!watch.isSure) return;
    if (entry !== undefined) this.tiers.local.keep(watch.key, entry);
    else if (watch.hasOldValue) this.tiers.local.discard(watch.key);
  }

  protected settle({ watch, value }: LoadedKey<V>): void {
    if (value === LEFT_OUT) this.engine.settle(watch.claim, undefined as V, false);
    else this.engine.settle(watch.claim, value);
  }

  protected get localTtl(): number | undefined {
    return this.#options?.localTtl;
  }

  /** Runs `step` on each part of a batch. */
  protected inSteps<Item>(
    items: readonly Item[],
    step: (part: readonly Item[]) => Promise<void>,
  ): Promise<unknown> {
    const parts: Item[][] = [];
    for (let start = 0; start < items.length; start += KEYS_PER_CALL) {
      parts.push(items.slice(start, start + KEYS_PER_CALL));
    }
    return this.inTurn(parts, step);
  }

  /** Runs `step` on a few parts at a time, until the load ends. */
  protected inTurn<Part>(parts: readonly Part[], step: (part: Part) => Promise<void>): Promise<unknown> {
    let next = 0;
    const work = async (): Promise<void> => {
      while (next < parts.length && !this.load.hasEnded) await step(parts[next++]!);
    };
    return parts.length <= 1 ? work() : Promise.all(Array.from({ length: CALLS_AT_ONCE }, work));
  }
}
