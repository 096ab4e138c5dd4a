import { describeValue, startBackgroundTimer } from "@holdfast/writer/internal";
import { storeError } from "../tiered/errors.js";
import type { StoreHost } from "../tiered/store.js";
import type { Client, Subscriber } from "./clients/client.js";

const CONNECT_TIMEOUT = 5000;
const FIRST_RETRY_DELAY = 20;
const MAX_RETRY_DELAY = 1000;
/** Counting intervals, not time, keeps a blocked event loop from looking like a dead connection. */
const MAX_SILENT_INTERVALS = 4;

export interface ListenerOptions {
  readonly client: Client;
  readonly host: StoreHost;
  readonly channel: string;
  readonly pingInterval: number;
  onMessage(text: string): void;
}

/** One connection, from before it is opened until it is lost. */
interface Attempt {
  subscriber?: Subscriber;
  cancelTimer(): void;
}

/**
 * Keeps a subscription to the channel, and knows when it has none.
 *
 *   starting ──▶ listening ◀──▶ deaf        Each arrow into or out of "deaf" drops the local copies.
 *       └─────────────────────────▲
 *
 * While it is starting, commands wait for `started`, so the first copies cannot have missed a message.
 */
export class Listener {
  /** Resolves when it is no longer starting, and is `undefined` from then on. */
  started: Promise<void> | undefined;

  readonly #options: ListenerOptions;
  #state: "starting" | "listening" | "deaf" | "closed" = "starting";
  #endStart!: () => void;
  #attempt: Attempt | undefined;
  #cancelRetry: (() => void) | undefined;
  #failedAttempts = 0;
  /** Spreads the processes over a cluster's nodes, and moves on from a node that fails. */
  #serverIndex = Math.floor(Math.random() * 1024);

  constructor(options: ListenerOptions) {
    this.#options = options;
    // The first commands still need time of their own to be answered in.
    const cancelLimit = startBackgroundTimer(() => this.#enter("deaf"), options.host.timeout / 2);
    this.started = new Promise<void>((resolve) => {
      this.#endStart = resolve;
    }).then(() => {
      cancelLimit();
      this.started = undefined;
    });
    this.#connect();
  }

  /** Whether a message sent at this moment could be missed. */
  get isDeaf(): boolean {
    return this.#state === "deaf" || this.#state === "closed";
  }

  close(): void {
    this.#state = "closed";
    this.#endStart();
    this.#cancelRetry?.();
    this.#endAttempt();
  }

  async #connect(): Promise<void> {
    const { client, channel, onMessage } = this.#options;
    const lose = (cause: unknown): void => this.#lose(attempt, cause);
    const giveUp = (): void => lose(new Error(`It did not connect within ${CONNECT_TIMEOUT} ms.`));
    const attempt: Attempt = { cancelTimer: startBackgroundTimer(giveUp, CONNECT_TIMEOUT) };
    this.#attempt = attempt;
    try {
      const servers = await client.servers();
      if (servers.length === 0) throw new Error("The cluster is not connected.");
      const subscriber = await servers[this.#serverIndex++ % servers.length]!.newSubscriber();
      if (this.#attempt !== attempt) return;
      attempt.subscriber = subscriber;
      await subscriber.listen(channel, onMessage, lose);
      if (this.#attempt !== attempt) return;
      attempt.cancelTimer();
      this.#failedAttempts = 0;
      this.#keepPinging(attempt, subscriber);
      this.#enter("listening");
    } catch (error) {
      lose(error);
    }
  }

  /** A connection that is cut without a word is found only by asking. */
  #keepPinging(attempt: Attempt, subscriber: Subscriber): void {
    let silentIntervals = 0;
    const tick = (): void => {
      attempt.cancelTimer = startBackgroundTimer(tick, this.#options.pingInterval);
      silentIntervals++;
      if (silentIntervals === MAX_SILENT_INTERVALS) {
        this.#lose(attempt, new Error("It did not answer a ping."));
      } else if (silentIntervals === 1) {
        subscriber.ping().then(
          () => {
            silentIntervals = 0;
          },
          (error) => this.#lose(attempt, error),
        );
      }
    };
    attempt.cancelTimer = startBackgroundTimer(tick, this.#options.pingInterval);
  }

  #lose(attempt: Attempt, cause: unknown): void {
    if (this.#attempt !== attempt) return;
    this.#endAttempt();
    const isFirstFailure = this.#failedAttempts === 0;
    const delay = Math.min(FIRST_RETRY_DELAY * 2 ** this.#failedAttempts++, MAX_RETRY_DELAY);
    // The jitter keeps processes from all coming back at once.
    this.#cancelRetry = startBackgroundTimer(() => this.#connect(), delay * (0.5 + Math.random() / 2));
    this.#enter("deaf");
    if (isFirstFailure) {
      const message = `The connection that listens to Redis is down, and is being opened again: ${describeValue(cause)}`;
      this.#options.host.reporter.event(storeError(message, cause));
    }
  }

  #endAttempt(): void {
    const attempt = this.#attempt;
    this.#attempt = undefined;
    attempt?.cancelTimer();
    attempt?.subscriber?.close();
  }

  #enter(state: "listening" | "deaf"): void {
    if (this.#state === "closed") return;
    const wasDeaf = this.isDeaf;
    this.#state = state;
    this.#endStart();
    if (this.isDeaf !== wasDeaf) this.#options.host.news.anythingChanged();
  }
}
