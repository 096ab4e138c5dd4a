import { isLive, NO_TAGS, type StoredValue } from "../tiered/entry.js";
import type { Coordinator, Lease, SendWrite, SharedStore, StoreHost, TimedCall } from "../tiered/store.js";
import { clearPrefix } from "./clear.js";
import type { Client } from "./clients/client.js";
import { RedisLease } from "./lease.js";
import { readRecord, serialize, type TagVersion } from "./records.js";
import { DELETE, SET } from "./scripts.js";
import { type ScriptRow, Session } from "./session.js";
import { areCurrent, pinVersions, readVersions, toVersions, withVersions } from "./tags.js";
import type { RedisSettings } from "./types.js";
import { lifetimeOf, usableValues, writeArguments } from "./values.js";

/** A `RedisStore` as one cache has opened it. */
export class OpenStore<V> implements SharedStore<V>, Coordinator<V> {
  readonly defaultTtl = Infinity;
  readonly coordinator: Coordinator<V> = this;
  readonly #session: Session;
  /** The leases that may have something in Redis. */
  readonly #leases = new Set<Lease<V>>();
  #onLastLeaseEnd: (() => void) | undefined;

  constructor(client: Client, settings: RedisSettings, host: StoreHost) {
    this.#session = new Session(client, settings, host);
  }

  get maxTrust(): number {
    return this.#session.listener.isOffline ? this.#session.settings.offlineTtl : Infinity;
  }

  /** One connection keeps the order. A cluster client sends a command again when it is redirected. */
  get keepsOrder(): boolean {
    return !this.#session.client.isCluster;
  }

  get leaseTtl(): number {
    return this.#session.settings.leaseTtl;
  }

  async read(keys: readonly string[], likelyTags = NO_TAGS): Promise<(StoredValue<V> | undefined)[]> {
    const session = this.#session;
    const names = keys.map((key) => session.names.ofKey(key));
    for (const tag of likelyTags) names.push(session.names.ofTag(tag));
    const texts = await session.read(names);
    const known = likelyTags.length > 0 ? toVersions(likelyTags, texts.splice(keys.length)) : undefined;
    return usableValues(session, keys, texts, session.host.reporter.failure, known);
  }

  prepareWrite(key: string, stored: StoredValue<V>): SendWrite {
    const text = isLive(stored) ? serialize(this.#session.settings.serializer, key, stored.value) : undefined;
    return (isOvertaken) => (isLive(stored) ? this.#set(key, stored, text, isOvertaken) : this.#delete(key));
  }

  newLease(onOverdue: () => void): Lease<V> {
    const onEnd = (): void => {
      this.#leases.delete(lease);
      if (this.#leases.size === 0) this.#onLastLeaseEnd?.();
    };
    const lease: Lease<V> = new RedisLease(this.#session, { onOverdue, onEnd });
    this.#leases.add(lease);
    return lease;
  }

  async deleteTag(tag: string): Promise<void> {
    const session = this.#session;
    await session.run(
      DELETE,
      [session.names.channel],
      [[session.names.ofTag(tag), session.message("tag", tag)]],
    );
  }

  clear(step: TimedCall): Promise<void> {
    return clearPrefix(this.#session, step);
  }

  /** Gives up the leases, so that no other process waits for a load that will not be stored. */
  async close(): Promise<void> {
    this.#session.listener.close();
    if (this.#leases.size === 0) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, this.#session.host.timeout);
      this.#onLastLeaseEnd = (): void => {
        clearTimeout(timer);
        resolve();
      };
      for (const lease of this.#leases) lease.release();
    });
  }

  async #set(
    key: string,
    stored: StoredValue<V>,
    text: string | undefined,
    isOvertaken: () => boolean,
  ): Promise<boolean> {
    const session = this.#session;
    let tagVersions: TagVersion[] = [];
    if (stored.tags.length > 0) {
      const versions = await pinVersions(session, [[stored.tags, lifetimeOf(stored)]]);
      if (isOvertaken()) return false;
      tagVersions = withVersions(stored.tags, versions);
    }
    const row: ScriptRow = [
      session.names.ofKey(key),
      ...writeArguments(session, key, stored, text, tagVersions),
    ];
    await session.run(SET, [session.names.channel], [row]);
    return false;
  }

  /** Tells whether there was a value that a read would have found. */
  async #delete(key: string): Promise<boolean> {
    const session = this.#session;
    const row: ScriptRow = [session.names.ofKey(key), session.message("key", key)];
    const [head] = await session.run<string>(DELETE, [session.names.channel], [row]);
    if (!head) return false;
    try {
      const { tagVersions } = readRecord(head);
      const tags = tagVersions.map(([tag]) => tag);
      return areCurrent(tagVersions, await readVersions(session, tags));
    } catch {
      // The key is gone all the same.
      return false;
    }
  }
}
