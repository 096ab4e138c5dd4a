import { isLive, NO_TAGS, type Stored } from "../tiered/entry.js";
import { ignore, storeError } from "../tiered/errors.js";
import type { Coordinator, Lease, SendWrite, Step, Store, StoreHost } from "../tiered/store.js";
import type { Client, Server } from "./clients/client.js";
import { RedisLease } from "./lease.js";
import { readRecord, serialize, type TagVersion } from "./records.js";
import { DELETE, PUBLISH, SET, UNLINK } from "./scripts.js";
import { type Row, Session } from "./session.js";
import { areCurrent, pinVersions, readVersions, toVersions, withVersions } from "./tags.js";
import type { Settings } from "./types.js";
import { lifetimeOf, usableValues, writeArguments } from "./values.js";

/** How many names Redis looks at in one step of a clear. */
const SCAN_COUNT = "1000";

/** A `RedisStore` as one cache has opened it. */
export class OpenStore<V> implements Store<V>, Coordinator<V> {
  readonly defaultTtl = Infinity;
  readonly coordinator: Coordinator<V> = this;
  readonly #session: Session;
  /** The leases that may have something in Redis. */
  readonly #leases = new Set<Lease<V>>();
  #onLastLeaseEnd: (() => void) | undefined;

  constructor(client: Client, settings: Settings, host: StoreHost) {
    this.#session = new Session(client, settings, host);
  }

  get maxTrust(): number {
    return this.#session.listener.isDeaf ? this.#session.settings.offlineTtl : Infinity;
  }

  /** One connection keeps the order. A cluster client sends a command again when it is redirected. */
  get keepsOrder(): boolean {
    return !this.#session.client.isCluster;
  }

  get leaseTtl(): number {
    return this.#session.settings.leaseTtl;
  }

  async read(keys: readonly string[], likelyTags = NO_TAGS): Promise<(Stored<V> | undefined)[]> {
    const session = this.#session;
    const names = keys.map((key) => session.names.ofKey(key));
    for (const tag of likelyTags) names.push(session.names.ofTag(tag));
    const texts = await session.read(names);
    const known = likelyTags.length > 0 ? toVersions(likelyTags, texts.splice(keys.length)) : undefined;
    return usableValues(session, keys, texts, session.host.reporter.failure, known);
  }

  prepareWrite(key: string, stored: Stored<V>): SendWrite {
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

  /**
   * A lease has the name of its value, so a load from before the clear cannot slip past the scan: that name exists
   * until it is removed, whether the load commits first or not.
   */
  async clear(step: Step): Promise<void> {
    const { client, names } = this.#session;
    const announce = (): Promise<unknown> =>
      step(() =>
        this.#session.run(PUBLISH, [names.channel, this.#session.message("clear")], [[names.channel]]),
      );

    await announce();
    const servers = await step(() => client.servers());
    if (servers.length === 0) throw storeError("Cannot clear: the cluster is not connected.");
    const scans = await Promise.allSettled(servers.map((server) => this.#clearServer(server, step)));
    // Others may have copied values that the scan had not reached yet.
    const announced = announce();
    for (const scan of scans) {
      if (scan.status === "fulfilled") continue;
      await announced.catch(ignore);
      throw scan.reason;
    }
    await announced;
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
    stored: Stored<V>,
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
    const row: Row = [session.names.ofKey(key), ...writeArguments(session, key, stored, text, tagVersions)];
    await session.run(SET, [session.names.channel], [row]);
    return false;
  }

  /** Tells whether there was a value that a read would have found. */
  async #delete(key: string): Promise<boolean> {
    const session = this.#session;
    const row: Row = [session.names.ofKey(key), session.message("key", key)];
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

  async #clearServer(server: Server, step: Step): Promise<void> {
    const { names } = this.#session;
    let cursor = "0";
    do {
      const args = [cursor, "MATCH", names.pattern, "COUNT", SCAN_COUNT];
      const [next, found] = (await step(() => server.send("SCAN", args))) as [string, string[]];
      const rows = found.filter((name) => names.owns(name)).map((name): Row => [name]);
      if (rows.length > 0) await step(() => this.#session.run(UNLINK, [], rows));
      cursor = String(next);
    } while (cursor !== "0");
  }
}
