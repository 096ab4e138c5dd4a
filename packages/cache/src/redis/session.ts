import type { StoreHost } from "../tiered/store.js";
import type { Client } from "./clients/client.js";
import { limitUnanswered } from "./cluster/unanswered.js";
import { ChannelListener } from "./listener.js";
import { deliverMessage, type MessageKind, writeMessage } from "./messages.js";
import { Names } from "./names.js";
import { BatchReader } from "./reader.js";
import { PUBLISH } from "./scripts.js";
import type { RedisSettings } from "./types.js";

/** Redis serves nobody else while a script runs, so a large batch is sent as several, all at once. */
const MAX_KEYS_PER_SCRIPT = 500;
/** Heartbeats take turns on this many keys, to pass through different nodes. It also bounds the unanswered ones. */
const HEARTBEAT_KEYS = 8;

/** A key's name in Redis, followed by the script's arguments for that key. */
export type ScriptRow = readonly [name: string, ...args: string[]];

/** One cache's link to Redis: its id, its commands and its subscription. */
export class Session {
  readonly client: Client;
  readonly settings: RedisSettings;
  readonly host: StoreHost;
  readonly names: Names;
  readonly listener: ChannelListener;
  readonly #reader: BatchReader;
  readonly #id = randomId();
  #idsMade = 0;
  /** Those that no unanswered heartbeat is using, the longest unused first. */
  readonly #freeHeartbeatKeys = Array.from({ length: HEARTBEAT_KEYS }, (_, index) => `heartbeat-${index}`);

  constructor(client: Client, settings: RedisSettings, host: StoreHost) {
    this.client = limitUnanswered(client, host.timeout);
    this.settings = settings;
    this.host = host;
    this.#reader = new BatchReader(this.client);
    this.names = new Names(client.keyPrefix + settings.prefix);
    this.listener = new ChannelListener({
      client: this.client,
      host,
      channel: this.names.channel,
      pingInterval: settings.pingInterval,
      publishHeartbeat: () => this.#publishHeartbeat(),
      onMessage: (text) => deliverMessage(text, this.#id, host.invalidations),
    });
  }

  /** Letters and digits that no other call in any process gets. */
  newId(): string {
    return this.#id + (this.#idsMade++).toString(36);
  }

  message(kind: MessageKind, name?: string, writeId?: string): string {
    return writeMessage(this.#id, kind, name, writeId);
  }

  /** The text at each name, or "" if there is none, in one round trip. */
  read(names: readonly string[]): Promise<string[]> {
    const readAll = (): Promise<string[]> => Promise.all(names.map((name) => this.#reader.read(name)));
    return this.listener.started?.then(readAll) ?? readAll();
  }

  /** Runs one of `scripts.ts` for each row, in one round trip, and gives a reply for each. */
  async run<Reply>(script: string, shared: readonly string[], rows: readonly ScriptRow[]): Promise<Reply[]> {
    if (rows.length === 0) return [];
    if (this.listener.started) await this.listener.started;
    this.#reader.flush();
    const size = this.client.isCluster ? 1 : MAX_KEYS_PER_SCRIPT;
    if (rows.length <= size) return this.#evaluate(script, shared, rows);
    const batches: Promise<Reply[]>[] = [];
    for (let start = 0; start < rows.length; start += size) {
      batches.push(this.#evaluate(script, shared, rows.slice(start, start + size)));
    }
    return (await Promise.all(batches)).flat();
  }

  /** To every release, the message says only that a lease which nobody waits for has ended. */
  async #publishHeartbeat(): Promise<void> {
    const key = this.#freeHeartbeatKeys.shift();
    if (key === undefined) throw new Error("The earlier heartbeats are unanswered.");
    try {
      await this.#evaluate(
        PUBLISH,
        [this.names.channel, this.message("lease", "#heartbeat")],
        [[this.names.ofKey(key)]],
      );
    } finally {
      this.#freeHeartbeatKeys.push(key);
    }
  }

  #evaluate<Reply>(script: string, shared: readonly string[], rows: readonly ScriptRow[]): Promise<Reply[]> {
    const keys: string[] = [];
    const args = [...shared];
    for (const [name, ...own] of rows) {
      keys.push(name);
      args.push(...own);
    }
    return this.client.evaluate(script, keys, args) as Promise<Reply[]>;
  }
}

/** 64 random bits. `Math.random` would give processes that seed it, or start from one snapshot, the same. */
function randomId(): string {
  const words = crypto.getRandomValues(new Uint32Array(2));
  return Array.from(words, (word) => word.toString(36).padStart(7, "0")).join("");
}
