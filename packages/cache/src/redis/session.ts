import type { StoreHost } from "../tiered/store.js";
import type { Client } from "./clients/client.js";
import { Listener } from "./listener.js";
import { deliverMessage, type MessageKind, writeMessage } from "./messages.js";
import { Names } from "./names.js";
import type { Settings } from "./types.js";

/** Redis serves nobody else while a script runs, so a large batch is sent as several, all at once. */
const MAX_KEYS_PER_SCRIPT = 500;

/** A key's name in Redis, followed by the script's arguments for that key. */
export type Row = readonly [name: string, ...args: string[]];

/** One cache's link to Redis: who it is, how it runs scripts, and what it hears. */
export class Session {
  readonly client: Client;
  readonly settings: Settings;
  readonly host: StoreHost;
  readonly names: Names;
  readonly listener: Listener;
  readonly #id = randomId();
  #idsMade = 0;

  constructor(client: Client, settings: Settings, host: StoreHost) {
    this.client = client;
    this.settings = settings;
    this.host = host;
    this.names = new Names(client.keyPrefix + settings.prefix);
    this.listener = new Listener({
      client,
      host,
      channel: this.names.channel,
      pingInterval: settings.pingInterval,
      onMessage: (text) => deliverMessage(text, this.#id, host.news),
    });
  }

  /** Letters and digits that no other call in any process gets. */
  newId(): string {
    return this.#id + (this.#idsMade++).toString(36);
  }

  message(kind: MessageKind, name?: string, writeId?: string): string {
    return writeMessage(this.#id, kind, name, writeId);
  }

  /** The text at a name, or "" if there is none. As in the scripts, a key of another type reads as the error. */
  async get(name: string): Promise<string> {
    if (this.listener.started) await this.listener.started;
    try {
      return (await this.client.get(name)) ?? "";
    } catch (error) {
      const message = (error as Partial<Error> | undefined)?.message;
      if (message?.includes("WRONGTYPE")) return message;
      throw error;
    }
  }

  /** Runs one of `scripts.ts` for each row, in one round trip, and gives a reply for each. */
  async run<Reply>(script: string, shared: readonly string[], rows: readonly Row[]): Promise<Reply[]> {
    if (rows.length === 0) return [];
    if (this.listener.started) await this.listener.started;
    const size = this.client.isCluster ? 1 : MAX_KEYS_PER_SCRIPT;
    if (rows.length <= size) return this.#evaluate(script, shared, rows);
    const batches: Promise<Reply[]>[] = [];
    for (let start = 0; start < rows.length; start += size) {
      batches.push(this.#evaluate(script, shared, rows.slice(start, start + size)));
    }
    return (await Promise.all(batches)).flat();
  }

  #evaluate<Reply>(script: string, shared: readonly string[], rows: readonly Row[]): Promise<Reply[]> {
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
