// What sets an HTTP response, or a socket, apart from a plain Writable.
import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { codedError } from "../internal/errors.js";
import type { Sink } from "../streams/queued-writer.js";
import { NO_BODY } from "../streams/stream-writer.js";
import type { NodeWritable } from "./node-writable.js";

/** A producer for a response with no body is stopped after this many characters or this long, whichever is first. */
const GRACE_LENGTH = 16_384;
const GRACE_MS = 1000;

export function isResponse(stream: object): stream is ServerResponse & { flush?: unknown } {
  return typeof (stream as Partial<ServerResponse>).writeHead === "function";
}

/** Makes compressing middleware send what it holds, through the method that it adds for this. */
export function flushResponse(stream: NodeWritable): void {
  if (isResponse(stream) && typeof stream.flush === "function") stream.flush();
}

/**
 * Text on a socket ends where its connection does, and so does an HTTP/1.0 body, which some proxies ask for. Only
 * a reset tells the reader that the text is not whole.
 */
export function resetUnframedConnection(stream: NodeWritable): void {
  const isUnframedBody = isResponse(stream) && stream.headersSent && stream.chunkedEncoding === false;
  const socket = (isUnframedBody ? stream.socket : stream) as Partial<Socket> | null;
  // Node cannot reset a socket that is shutting down, and leaves it open if asked to.
  if (socket?.writableEnded) return;
  try {
    socket?.resetAndDestroy?.();
  } catch {
    // Only a plain TCP connection can be reset. The others are closed with the stream.
  }
}

function takesNoBody({ req, statusCode }: ServerResponse): boolean {
  return req?.method === "HEAD" || statusCode === 204 || statusCode === 304;
}

/**
 * The sink of an HTTP response. Node takes any amount of text for a response that has no body, and drops it without
 * sending the headers, so an endless producer would run at full speed while its client waits. Here the first write
 * completes such a response. A short producer may then finish, and a longer one is stopped by an error.
 */
export class ResponseSink implements Sink {
  readonly #response: ServerResponse;
  readonly #sink: Sink;
  readonly #ends: boolean;
  /** Set once the response has turned out to have no body. */
  #dropped: { length: number; since: number } | undefined;

  constructor(response: ServerResponse, sink: Sink, ends: boolean) {
    this.#response = response;
    this.#sink = sink;
    this.#ends = ends;
  }

  get brokenPipe(): boolean {
    return this.#dropped !== undefined;
  }

  write(text: string): Promise<void> {
    // The producer may set the status, so this is not known before its first write.
    return this.#dropped || takesNoBody(this.#response) ? this.#drop(text) : this.#sink.write(text);
  }

  flush(): void {
    if (!this.#dropped) this.#sink.flush?.();
  }

  async end(): Promise<void> {
    if (!this.#dropped) await this.#sink.end();
  }

  abort(reason: unknown): Promise<void> | void {
    // The connection of a complete response may be serving the next request.
    if (!this.#dropped) return this.#sink.abort(reason);
  }

  release(): void {
    this.#sink.release();
  }

  async #drop(text: string): Promise<void> {
    if (!this.#dropped) {
      this.#dropped = { length: 0, since: Date.now() };
      // The client may leave as soon as it has the headers, which is no failure.
      this.#sink.release();
      this.#response.flushHeaders();
      if (this.#ends) this.#response.end();
    }
    this.#dropped.length += text.length;
    if (this.#dropped.length > GRACE_LENGTH || Date.now() - this.#dropped.since >= GRACE_MS) {
      throw codedError(NO_BODY, "This response takes no body. Stop writing once brokenPipe is true.");
    }
  }
}
