import { describeValue, startBackgroundTimer } from "@holdfast/writer/internal";
import { storeError } from "../tiered/errors.js";
import type { StoreHost } from "../tiered/store.js";
import { startTimeout } from "../tiered/timeout.js";
import type { Client, Subscriber } from "./clients/client.js";
import { Heartbeat } from "./heartbeat.js";

const CONNECT_TIMEOUT = 5000;
const FIRST_RETRY_DELAY = 20;
const MAX_RETRY_DELAY = 1000;

export interface ChannelListenerOptions {
  readonly client: Client;
  readonly host: StoreHost;
  readonly channel: string;
  readonly pingInterval: number;
  publishHeartbeat(): Promise<unknown>;
  onMessage(text: string): void;
}

/** One connection, from before it is opened until it is lost. */
interface Attempt {
  subscriber?: Subscriber;
  heartbeat?: Heartbeat;
  cancelTimeout(): void;
}

/**
 * Keeps a subscription to the channel, and knows when it has none.
 *
 *   starting ──▶ listening ◀──▶ offline        Each arrow into or out of "offline" drops the local copies.
 *       └─────────────────────────▲
 *
 * While it is starting, commands wait for `started`, so the first copies cannot have missed a message.
 */
export class ChannelListener {
  /** Resolves when it is no longer starting, and is `undefined` from then on. */
  started: Promise<void> | undefined;

  readonly #options: ChannelListenerOptions;
  #state: "starting" | "listening" | "offline" | "closed" = "starting";
  #endStart!: () => void;
  #attempt: Attempt | undefined;
  #cancelRetry: (() => void) | undefined;
  #failedAttempts = 0;
  /** Spreads the processes over a cluster's nodes, and moves on from a node that fails. */
  #serverIndex = Math.floor(Math.random() * 1024);

  constructor(options: ChannelListenerOptions) {
    this.#options = options;
    // The first commands still need time of their own to be answered in.
    const cancelLimit = startTimeout(
      () => this.#enter("offline"),
      options.host.timeout / 2,
      startBackgroundTimer,
    );
    this.started = new Promise<void>((resolve) => {
      this.#endStart = resolve;
    }).then(() => {
      cancelLimit();
      this.started = undefined;
    });
    this.#connect();
  }

  /** Whether a message sent at this moment could be missed. */
  get isOffline(): boolean {
    return this.#state === "offline" || this.#state === "closed";
  }

  close(): void {
    this.#state = "closed";
    this.#endStart();
    this.#cancelRetry?.();
    this.#endAttempt();
  }

  async #connect(): Promise<void> {
    const { client } = this.#options;
    const giveUp = (): void =>
      this.#lose(attempt, new Error(`It did not connect within ${CONNECT_TIMEOUT} ms.`));
    const attempt: Attempt = { cancelTimeout: startTimeout(giveUp, CONNECT_TIMEOUT, startBackgroundTimer) };
    this.#attempt = attempt;
    try {
      const servers = await client.servers();
      if (servers.length === 0) throw new Error("The cluster is not connected.");
      const subscriber = await servers[this.#serverIndex++ % servers.length]!.newSubscriber();
      if (this.#attempt !== attempt) return;
      await this.#listen(attempt, subscriber);
      if (this.#attempt !== attempt) return;
      attempt.cancelTimeout();
      this.#failedAttempts = 0;
      this.#enter("listening");
    } catch (error) {
      this.#lose(attempt, error);
    }
  }

  async #listen(attempt: Attempt, subscriber: Subscriber): Promise<void> {
    const { client, channel, pingInterval, publishHeartbeat, onMessage } = this.#options;
    const onLost = (cause: unknown): void => this.#lose(attempt, cause);
    const hear = (text: string): void => {
      attempt.heartbeat?.hear();
      onMessage(text);
    };
    attempt.subscriber = subscriber;
    await subscriber.listen(channel, hear, onLost);
    if (this.#attempt !== attempt) return;
    const ping = (): Promise<unknown> => subscriber.ping();
    attempt.heartbeat = new Heartbeat({ interval: pingInterval, ping, publish: publishHeartbeat, onLost });
    // A cluster client may still list a node that has left, and a reconnection may reach the same faulty server.
    if (client.isCluster || this.#failedAttempts > 0) await attempt.heartbeat.verify();
  }

  #lose(attempt: Attempt, cause: unknown): void {
    if (this.#attempt !== attempt) return;
    this.#endAttempt();
    const isFirstFailure = this.#failedAttempts === 0;
    const delay = Math.min(FIRST_RETRY_DELAY * 2 ** this.#failedAttempts++, MAX_RETRY_DELAY);
    // The jitter keeps processes from all coming back at once.
    this.#cancelRetry = startBackgroundTimer(() => this.#connect(), delay * (0.5 + Math.random() / 2));
    this.#enter("offline");
    if (isFirstFailure) {
      const message = `The connection that listens to Redis is down, and is being opened again: ${describeValue(cause)}`;
      this.#options.host.reporter.event(storeError(message, cause));
    }
  }

  #endAttempt(): void {
    const attempt = this.#attempt;
    this.#attempt = undefined;
    attempt?.cancelTimeout();
    attempt?.heartbeat?.stop();
    attempt?.subscriber?.close();
  }

  #enter(state: "listening" | "offline"): void {
    if (this.#state === "closed") return;
    const wasOffline = this.isOffline;
    this.#state = state;
    this.#endStart();
    if (this.isOffline !== wasOffline) this.#options.host.invalidations.anythingChanged();
  }
}
