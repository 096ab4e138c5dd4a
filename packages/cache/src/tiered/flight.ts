import { throwIfAborted } from "@holdfast/writer/internal";
import type { LoadContext } from "../index.js";
import { checkTtl } from "./checks.js";
import { isLive, type TrustedValue } from "./entry.js";
import type { Tiers } from "./tiers.js";
import type { TieredFetchOptions } from "./types.js";
import type { Watch } from "./watches.js";

/** What the caller who starts a flight asks for. */
export interface FlightPlan<V> {
  /** Calls the user's loader. Keys that it leaves out do not exist. */
  load(keys: string[], context: LoadContext): Promise<ReadonlyMap<string, V>>;
  readonly ttl: TieredFetchOptions<V>["ttl"];
  readonly tags: TieredFetchOptions<V>["tags"];
  /** Whether the flight can be aborted. If not, its signal is left alone, since one is slow to make. */
  readonly canAbort: boolean;
}

/** One trip for keys that have no local copy: to the store, and for what that lacks, to the loader. */
export abstract class Flight<V> {
  protected readonly tiers: Tiers<V>;
  protected readonly plan: FlightPlan<V>;
  protected readonly signal: AbortSignal | undefined;
  /** The result so far. */
  protected readonly found = new Map<string, V>();
  readonly #context: LoadContext;
  readonly #watches = new Map<string, Watch>();

  constructor(tiers: Tiers<V>, plan: FlightPlan<V>, context: LoadContext) {
    this.tiers = tiers;
    this.plan = plan;
    this.signal = plan.canAbort ? context.signal : undefined;
    this.#context = context;
  }

  async run(keys: readonly string[]): Promise<Map<string, V>> {
    const { watches } = this.tiers.local;
    for (const key of keys) this.#watches.set(key, watches.open(key));
    // A loader that hangs must not keep the flight's watches and lease for ever.
    const end = (): void => this.end();
    this.signal?.addEventListener("abort", end);
    try {
      await this.resolve(keys);
      return this.found;
    } finally {
      this.signal?.removeEventListener("abort", end);
      this.end();
    }
  }

  /** Stops watching, after which the flight stores and keeps nothing. It may be called again. */
  protected end(): void {
    for (const [key, watch] of this.#watches) {
      watch.overrule();
      this.tiers.local.watches.close(key, watch);
    }
  }

  /** Enters the value of each key that has one in `found`. */
  protected abstract resolve(keys: readonly string[]): Promise<void>;

  protected abstract tagsOf(key: string): readonly string[];

  protected watch(key: string): Watch {
    return this.#watches.get(key)!;
  }

  /** Calls the loader, and gives the entries that are fit to be stored. */
  protected async load(keys: readonly string[]): Promise<Map<string, TrustedValue<V>>> {
    const { plan } = this;
    throwIfAborted(this.signal);
    const values = await plan.load([...keys], this.#context);
    const entries = new Map<string, TrustedValue<V>>();
    for (const key of keys) {
      if (!values.has(key)) continue;
      const value = values.get(key) as V;
      const ttl = typeof plan.ttl === "function" ? plan.ttl(value, key) : plan.ttl;
      checkTtl(ttl);
      const entry = this.tiers.newEntry(value, ttl, this.tagsOf(key));
      if (isLive(entry)) entries.set(key, entry);
      this.found.set(key, value);
    }
    if (this.tiers.isClosed) entries.clear();
    return entries;
  }

  protected keepIfTrusted(key: string, entry: TrustedValue<V>): void {
    if (this.watch(key).trusts(entry)) this.tiers.local.keep(key, entry);
  }
}
