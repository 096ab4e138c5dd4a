import type { Sink, SinkOwner } from "./queued-writer.js";
import { waitAtMost } from "./turns.js";

/** How long `abort` waits for a stream that is in the middle of a write. */
const ABORT_WAIT_MS = 50;

/** The lock on a web `WritableStream`. */
export interface StreamLock<Chunk> {
  readonly closed: Promise<unknown>;
  write: (chunk: Chunk) => Promise<void>;
  close(): Promise<void>;
  abort(reason?: unknown): Promise<void>;
  releaseLock(): void;
}

export class WebSink<Chunk> implements Sink {
  readonly #lock: StreamLock<Chunk>;
  readonly #toChunk: (text: string) => Chunk;
  #isBusy = false;
  #isReleased = false;

  constructor(lock: StreamLock<Chunk>, toChunk: (text: string) => Chunk, owner: SinkOwner) {
    this.#lock = lock;
    this.#toChunk = toChunk;
    lock.closed.catch(owner.fail);
  }

  async write(text: string): Promise<void> {
    this.#isBusy = true;
    await this.#lock.write(this.#toChunk(text));
    this.#isBusy = false;
  }

  end(): Promise<void> {
    this.#isBusy = true;
    return this.#lock.close();
  }

  async abort(reason: unknown): Promise<void> {
    // A stream that is already released has failed by itself, and needs no aborting.
    if (this.#isReleased) return;
    const aborted = this.#lock.abort(reason);
    // The abort takes effect now, but its promise waits for the current write, which never ends if the reader
    // has stalled.
    await (this.#isBusy ? waitAtMost(ABORT_WAIT_MS, aborted) : aborted);
  }

  release(): void {
    this.#isReleased = true;
    this.#lock.releaseLock();
  }
}
