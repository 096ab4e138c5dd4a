import { startBackgroundTimer } from "@holdfast/writer/internal";
import { ignore } from "../tiered/errors.js";

// Counting intervals, not time, keeps a blocked event loop from looking like a dead connection.
const MAX_INTERVALS_WITHOUT_PONG = 4;
const QUIET_INTERVALS_BEFORE_PUBLISHING = 2;
const MAX_INTERVALS_IN_TRANSIT = 2;

/** Redis starts each error reply with its kind, such as MISCONF. A client's own errors do not look so. */
const ERROR_REPLY = /^[A-Z]{3,} /;

export interface HeartbeatOptions {
  readonly interval: number;
  /** Sends a PING on the listening connection. */
  ping(): Promise<unknown>;
  /** Publishes a message that means nothing, the way that a change is published. */
  publish(): Promise<unknown>;
  onLost(cause: unknown): void;
}

/**
 * Finds out that a listening connection has stopped working without being closed. It makes two checks:
 *
 * 1. The server answers a PING in each interval. This finds a connection that was cut silently.
 * 2. When the channel is quiet, a message is published, and must arrive. This finds a server that is alive but no
 *    longer gets the messages, such as a node that was removed from its cluster. Any process's message will do, so
 *    a busy channel needs none. A message that could not be published proves nothing.
 */
export class Heartbeat {
  readonly #options: HeartbeatOptions;
  #cancelTimer: () => void;
  #intervalsWithoutPong = 0;
  #quietIntervals = 0;
  /** Since Redis confirmed a message that has not arrived. `undefined` if there is none. */
  #intervalsInTransit: number | undefined;
  #messagesHeard = 0;
  #onProof: (() => void) | undefined;

  constructor(options: HeartbeatOptions) {
    this.#options = options;
    this.#cancelTimer = startBackgroundTimer(this.#tick, options.interval);
  }

  /** Call it for every message on the channel. */
  hear(): void {
    this.#messagesHeard++;
    this.#quietIntervals = 0;
    this.#intervalsInTransit = undefined;
    this.#onProof?.();
    this.#onProof = undefined;
  }

  /** Publishes a message now. Resolves when any message arrives, or if this one cannot be published. */
  verify(): Promise<void> {
    return new Promise((resolve) => {
      this.#onProof = resolve;
      this.#publish().catch(() => resolve());
    });
  }

  stop(): void {
    this.#cancelTimer();
  }

  readonly #tick = (): void => {
    const { interval, onLost } = this.#options;
    this.#cancelTimer = startBackgroundTimer(this.#tick, interval);
    if (++this.#intervalsWithoutPong === MAX_INTERVALS_WITHOUT_PONG) {
      onLost(new Error("It did not answer a ping."));
    } else if (
      this.#intervalsInTransit !== undefined &&
      ++this.#intervalsInTransit >= MAX_INTERVALS_IN_TRANSIT
    ) {
      onLost(new Error("It did not get the message that was published to ping it."));
    } else {
      if (this.#intervalsWithoutPong === 1) this.#ping();
      if (++this.#quietIntervals >= QUIET_INTERVALS_BEFORE_PUBLISHING) this.#publish().catch(ignore);
    }
  };

  async #ping(): Promise<void> {
    try {
      await this.#options.ping();
    } catch (error) {
      if (!ERROR_REPLY.test(String((error as Error | undefined)?.message)))
        return this.#options.onLost(error);
    }
    this.#intervalsWithoutPong = 0;
  }

  async #publish(): Promise<void> {
    const heardBefore = this.#messagesHeard;
    await this.#options.publish();
    if (this.#messagesHeard === heardBefore) this.#intervalsInTransit ??= 0;
  }
}
