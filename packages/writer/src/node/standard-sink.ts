import type { Sink, SinkOwner } from "../streams/queued-writer.js";
import { addExitTask, exitQuietlyIfUncaught, removeExitTask } from "./exit.js";
import { NodeSink } from "./node-sink.js";
import type { NodeWritable } from "./node-writable.js";
import { isReaderGone } from "./system-calls.js";

/** How long a producer has to finish, or to notice `brokenPipe`, once the reader has gone. */
const GRACE_MS = 1000;

/** When each stream lost its reader. Its writers share one grace period, or a loop that opens them would not end. */
const brokenSince = new WeakMap<NodeWritable, number>();

function isGraceOver(since: number): boolean {
  return Date.now() - since >= GRACE_MS;
}

/**
 * The sink of stdout and stderr, whose reader may leave early, as `head` does. Text is then dropped. A producer
 * that goes on regardless is stopped by the system's error, or else an endless one would never end.
 */
export class StandardSink implements Sink {
  readonly #stream: NodeWritable;
  readonly #owner: SinkOwner;
  readonly #sink: NodeSink;
  #readerGone: { error: unknown; since: number } | undefined;

  constructor(stream: NodeWritable, owner: SinkOwner) {
    this.#stream = stream;
    this.#owner = owner;
    this.#sink = new NodeSink(stream, (error) => {
      if (!this.#suppresses(error)) owner.fail(error);
    });
    addExitTask(this.#atExit);
  }

  get brokenPipe(): boolean {
    return this.#readerGone !== undefined;
  }

  async write(text: string): Promise<void> {
    if (!this.#readerGone) return this.#unlessReaderLeaves(this.#sink.write(text));
    if (!isGraceOver(this.#readerGone.since)) return;
    exitQuietlyIfUncaught(this.#readerGone.error);
    throw this.#readerGone.error;
  }

  async end(): Promise<void> {
    if (!this.#readerGone) await this.#unlessReaderLeaves(this.#sink.end());
  }

  abort(reason: unknown): void {
    this.#sink.abort(reason);
  }

  release(): void {
    removeExitTask(this.#atExit);
    this.#sink.release();
  }

  async #unlessReaderLeaves(step: Promise<void>): Promise<void> {
    try {
      await step;
      // A named pipe can get a new reader.
      brokenSince.delete(this.#stream);
    } catch (error) {
      if (!this.#suppresses(error)) throw error;
    }
  }

  /** Notes a reader that has gone, and tells whether `error` is to be kept from the producer for now. */
  #suppresses(error: unknown): boolean {
    if (this.#readerGone || !isReaderGone(error)) return this.brokenPipe;
    const since = brokenSince.get(this.#stream) ?? Date.now();
    brokenSince.set(this.#stream, since);
    if (isGraceOver(since)) exitQuietlyIfUncaught(error);
    else this.#readerGone = { error, since };
    return this.brokenPipe;
  }

  /** Node writes these streams at once if they lead to a file, a terminal or a pipe that has room. */
  readonly #atExit = (): void => {
    const queued = this.#owner.takeQueue();
    if (queued && !this.#readerGone) this.#stream.write(queued, "utf8", () => {});
  };
}
