import tty from "node:tty";
import { isMainThread } from "node:worker_threads";
import { DISPOSE } from "../internal/dispose.js";
import { codedError, invalidArgument } from "../internal/errors.js";
import { escapeControls } from "../internal/escape.js";
import { INSPECT, type Inspect, type InspectOptions } from "../internal/inspect.js";
import { nextTurn } from "../streams/turns.js";
import { isBytes } from "../text/utf8.js";
import { NEWLINE, openChannel } from "./channels.js";
import { addExitTask, complain, isExiting, removeExitTask, reportFailure } from "./exit.js";
import type { Output } from "./output.js";
import { type Extent, OutputBuffer } from "./output-buffer.js";
import { STDERR } from "./standard-streams.js";
import { isReaderGone, systemError } from "./system-calls.js";
import { terminalColumns } from "./terminal.js";

/** An open descriptor, and what has to be done when writing to it ends. Exactly one ending is called. */
export interface Destination {
  readonly fd: number;
  /** Whether what was written counts only once `commit` is called. */
  readonly isAtomic: boolean;
  /** Ends after everything was written. It frees the descriptor even if it throws. */
  commit(): void;
  /** Ends early. */
  abandon(): void;
}

/** Decides when the buffer is written, and what a failure, a close and the end of the process mean. */
export class DescriptorOutput implements Output {
  readonly #name: string;
  readonly #destination: Destination;
  readonly #buffer: OutputBuffer;
  readonly #bufferSize: number;
  readonly #onError: ((error: Error) => void) | undefined;
  readonly #isTTY: boolean;
  readonly #isLineBuffered: boolean;
  /**
   * Text may grow to this length with no other check. It is 0 unless the output is open, healthy, fully
   * buffered and registered to be flushed at exit.
   */
  #uncheckedLength = 0;
  #failure: Error | undefined;
  #brokenPipe = false;
  #closed = false;
  #wasAbortedAtExit = false;
  #isFlushScheduled = false;

  constructor(name: string, destination: Destination, bufferSize: number, onError?: (error: Error) => void) {
    this.#name = name;
    this.#destination = destination;
    this.#bufferSize = bufferSize;
    this.#onError = onError;
    this.#isTTY = tty.isatty(destination.fd);
    this.#buffer = new OutputBuffer(openChannel(destination.fd, this.#isTTY, bufferSize), bufferSize);
    this.#isLineBuffered = this.#isTTY || destination.fd === STDERR;
    this.#updateExitTask();
  }

  get isTTY(): boolean {
    return this.#isTTY;
  }

  get columns(): number | undefined {
    // Once closed, the descriptor's number may belong to something else.
    return this.#isTTY && !this.#closed ? terminalColumns(this.#destination.fd) : undefined;
  }

  get brokenPipe(): boolean {
    return this.#brokenPipe;
  }

  get closed(): boolean {
    return this.#closed;
  }

  write(data: string | Uint8Array): void {
    const buffer = this.#buffer;
    if (typeof data === "string" && buffer.text.length + data.length < this.#uncheckedLength)
      buffer.text += data;
    else this.#writeChecked(data);
  }

  flush(): void {
    if (this.#failure) throw this.#failure;
    this.#drain("characters");
  }

  close(): void {
    if (this.#wasAbortedAtExit) {
      const message =
        `${escapeControls(this.#name)} was not written: the process began to exit before close(). ` +
        'To close it at exit, use process.prependListener("exit", …).';
      throw codedError("ERR_CLOSED", message);
    }
    if (this.#closed) return;
    try {
      if (this.#failure) throw this.#failure;
      this.#drain("everything");
    } catch (error) {
      this.abort();
      throw error;
    }
    this.#end("commit");
  }

  abort(): void {
    if (!this.#closed) this.#end("abandon");
  }

  [DISPOSE](): void {
    // A failure has been thrown once already; throwing it here would bury it in a SuppressedError.
    if (this.#destination.isAtomic || this.#failure) this.abort();
    else this.close();
  }

  /** @internal Keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "Output";
  }

  /** @internal */
  [INSPECT](_depth: number, options: InspectOptions, inspect: Inspect): string {
    const { closed, brokenPipe } = this;
    const state = { target: this.#name, atomic: this.#destination.isAtomic, closed, brokenPipe };
    return `Output ${inspect(state, options)}`;
  }

  #writeChecked(data: string | Uint8Array): void {
    const isText = typeof data === "string";
    if (!isText && !isBytes(data)) throw invalidArgument("data", "a string or a Uint8Array", data);
    if (this.#failure) throw this.#failure;
    if (this.#closed) {
      throw codedError("ERR_CLOSED", `Cannot write to ${escapeControls(this.#name)}: the output is closed.`);
    }
    if (this.#brokenPipe) return;

    if (isText) this.#buffer.text += data;
    else this.#addBytes(data);
    const endsLine = this.#isLineBuffered && (isText ? data.includes("\n") : data.includes(NEWLINE));
    if (isExiting()) {
      this.#drain("characters");
    } else if (endsLine || this.#buffer.text.length >= this.#bufferSize) {
      this.#drain("lines");
    } else if (!this.#uncheckedLength && !this.#buffer.isEmpty) {
      this.#updateExitTask();
      if (!this.#isLineBuffered) this.#uncheckedLength = this.#bufferSize;
    }
    // A worker gets no "exit" event when the main thread ends the process, so it keeps nothing while idle.
    if (!isMainThread && !this.#destination.isAtomic) this.#scheduleFlush();
  }

  #scheduleFlush(): void {
    if (this.#isFlushScheduled || this.#buffer.isEmpty) return;
    this.#isFlushScheduled = true;
    nextTurn()
      .then(() => {
        this.#isFlushScheduled = false;
        this.#withNoCaller(() => this.#drain("characters"));
      })
      .catch((error) => reportFailure(error, process.exitCode));
  }

  #addBytes(bytes: Uint8Array): void {
    try {
      this.#buffer.addBytes(bytes);
    } catch (error) {
      this.#fail(error);
    }
  }

  #drain(extent: Extent): void {
    try {
      this.#buffer.drain(extent);
    } catch (error) {
      this.#fail(error);
    }
    this.#uncheckedLength = 0;
    this.#updateExitTask();
  }

  #fail(error: unknown): void {
    this.#dropBuffer();
    if (isReaderGone(error)) {
      this.#brokenPipe = true;
      return;
    }
    this.#failure = systemError("write to", this.#name, error);
    throw this.#failure;
  }

  #end(ending: "commit" | "abandon"): void {
    this.#closed = true;
    this.#dropBuffer();
    try {
      this.#destination[ending]();
    } catch (error) {
      // The first failure is the cause, and its caller is about to hear of it or already has.
      if (!this.#failure) throw systemError("write to", this.#name, error);
    }
  }

  #dropBuffer(): void {
    this.#buffer.clear();
    this.#uncheckedLength = 0;
    this.#updateExitTask();
  }

  #updateExitTask(): void {
    if (!this.#closed && (this.#destination.isAtomic || !this.#buffer.isEmpty)) addExitTask(this.#atExit);
    else removeExitTask(this.#atExit);
  }

  #withNoCaller(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!this.#onError) throw error;
      this.#onError(error as Error);
    }
  }

  readonly #atExit = (exitCode: number): void => {
    this.#withNoCaller(() => {
      if (this.#destination.isAtomic) this.#abandonAtExit(exitCode);
      // Not close(): later "exit" listeners may still write.
      else this.#drain("everything");
    });
  };

  #abandonAtExit(exitCode: number): void {
    this.#wasAbortedAtExit = true;
    this.abort();
    if (exitCode || this.#failure) return;
    // An exit that claims success most likely forgot the file.
    complain(`${escapeControls(this.#name)} was not written: call close() on an atomic output, or abort().`);
  }
}
