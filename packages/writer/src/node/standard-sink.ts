import type { Sink, SinkOwner } from "../streams/sink.js";
import { addExitTask, exitQuietlyIfUncaught, removeExitTask } from "./exit.js";
import { NodeSink } from "./node-sink.js";
import type { NodeWritable } from "./node-writable.js";
import { isReaderGone } from "./system-error.js";

/** How long a producer has to finish, or to notice `brokenPipe`, once the reader has gone. */
const GRACE_MS = 1000;

/**
 * The sink of stdout and stderr, whose reader may leave early, as `head` does. Text is then dropped. A producer
 * that goes on regardless is stopped by the system's error, or else an endless one would never end.
 */
export class StandardSink implements Sink {
  readonly #stream: NodeWritable;
  readonly #owner: SinkOwner;
  readonly #sink: NodeSink;
  #break: { error: unknown; time: number } | undefined;

  constructor(stream: NodeWritable, owner: SinkOwner) {
    this.#stream = stream;
    this.#owner = owner;
    this.#sink = new NodeSink(stream, (error) => {
      if (!this.#absorb(error)) owner.fail(error);
    });
    addExitTask(this.#atExit);
  }

  get brokenPipe(): boolean {
    return this.#break !== undefined;
  }

  async write(text: string): Promise<void> {
    if (!this.#break) return this.#unlessReaderLeaves(this.#sink.write(text));
    if (Date.now() - this.#break.time < GRACE_MS) return;
    exitQuietlyIfUncaught(this.#break.error);
    throw this.#break.error;
  }

  async end(): Promise<void> {
    if (!this.#break) await this.#unlessReaderLeaves(this.#sink.end());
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
    } catch (error) {
      if (!this.#absorb(error)) throw error;
    }
  }

  /** Notes a reader that has gone, and tells whether that explains `error`. */
  #absorb(error: unknown): boolean {
    if (isReaderGone(error)) this.#break ??= { error, time: Date.now() };
    return this.brokenPipe;
  }

  /** Node writes these streams at once if they lead to a file, a terminal or a pipe that has room. */
  readonly #atExit = (): void => {
    const queued = this.#owner.takeQueue();
    if (queued && !this.#break) this.#stream.write(queued, "utf8", () => {});
  };
}
