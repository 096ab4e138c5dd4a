import { isatty } from "node:tty";
import { types } from "node:util";
import { DISPOSE } from "../internal/dispose.js";
import { codedError, invalidArgument } from "../internal/errors.js";
import { escapeControls } from "../internal/escape.js";
import { INSPECT, type Inspect, type InspectOptions } from "../internal/inspect.js";
import type { Destination } from "./destination.js";
import { addExitTask, complain, isExiting, removeExitTask } from "./exit.js";
import type { Output } from "./output.js";
import { OutputBuffer } from "./output-buffer.js";
import { codeOf, systemError } from "./system-error.js";
import { terminalColumns } from "./terminal.js";

/** How a pipe, a socket and a Windows pipe say that their reader has gone. */
const READER_GONE = ["EPIPE", "ECONNRESET", "EOF"];
const STDERR = 2;
const NEWLINE = 0x0a;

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

  constructor(name: string, destination: Destination, bufferSize: number, onError?: (error: Error) => void) {
    this.#name = name;
    this.#destination = destination;
    this.#buffer = new OutputBuffer(destination.fd, bufferSize);
    this.#bufferSize = bufferSize;
    this.#onError = onError;
    this.#isTTY = isatty(destination.fd);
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
    this.#drain(false);
  }

  close(): void {
    if (this.#closed) return;
    try {
      if (this.#failure) throw this.#failure;
      this.#drain(true);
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

  /** @internal */
  [INSPECT](_depth: number, options: InspectOptions, inspect: Inspect): string {
    const { closed, brokenPipe } = this;
    const state = { target: this.#name, atomic: this.#destination.isAtomic, closed, brokenPipe };
    return `Output ${inspect(state, options)}`;
  }

  #writeChecked(data: string | Uint8Array): void {
    const isText = typeof data === "string";
    if (!isText && !types.isUint8Array(data)) throw invalidArgument("data", "a string or a Uint8Array", data);
    if (this.#failure) throw this.#failure;
    if (this.#closed) {
      throw codedError("ERR_CLOSED", `Cannot write to ${escapeControls(this.#name)}: the output is closed.`);
    }
    if (this.#brokenPipe) return;

    if (isText) this.#buffer.text += data;
    else this.#addBytes(data);
    const endsLine = this.#isLineBuffered && (isText ? data.includes("\n") : data.includes(NEWLINE));
    if (endsLine || this.#buffer.text.length >= this.#bufferSize || isExiting()) {
      this.#drain(false);
    } else if (!this.#uncheckedLength && !this.#buffer.isEmpty) {
      this.#updateExitTask();
      if (!this.#isLineBuffered) this.#uncheckedLength = this.#bufferSize;
    }
  }

  #addBytes(bytes: Uint8Array): void {
    try {
      this.#buffer.addBytes(bytes);
    } catch (error) {
      this.#fail(error);
    }
  }

  #drain(isFinal: boolean): void {
    try {
      this.#buffer.drain(isFinal);
    } catch (error) {
      this.#fail(error);
    }
    this.#uncheckedLength = 0;
    this.#updateExitTask();
  }

  #fail(error: unknown): void {
    this.#dropBuffer();
    if (READER_GONE.includes(codeOf(error))) {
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

  readonly #atExit = (exitCode: number): void => {
    try {
      if (this.#destination.isAtomic) this.#abandonAtExit(exitCode);
      // Not close(): later "exit" listeners may still write.
      else this.#drain(true);
    } catch (error) {
      if (!this.#onError) throw error;
      this.#onError(error as Error);
    }
  };

  #abandonAtExit(exitCode: number): void {
    this.abort();
    if (exitCode || this.#failure) return;
    // An exit that claims success most likely forgot the file.
    complain(`${escapeControls(this.#name)} was not written: call close() on an atomic output, or abort().`);
  }
}
