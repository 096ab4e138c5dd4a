// What sets an HTTP response, and a stream that middleware has patched, apart from a plain Writable.
import type { EventEmitter } from "node:events";
import type { ServerResponse } from "node:http";
import type { NodeWritable } from "./node-writable.js";

/** The chunk, its encoding and the callback. */
const WRITE_PARAMETERS = 3;

function isResponse(stream: object): stream is ServerResponse & { flush?: unknown } {
  return typeof (stream as Partial<ServerResponse>).writeHead === "function";
}

/** Whether `write` was replaced on this one stream, or names its parameters and leaves out the callback. */
export function mayDropCallback(stream: NodeWritable): boolean {
  const inherited: unknown = Object.getPrototypeOf(stream)?.write;
  if (inherited !== undefined && inherited !== stream.write) return true;
  return stream.write.length > 0 && stream.write.length < WRITE_PARAMETERS;
}

/**
 * Calls `listener` when a stream whose `write` returned `answer` has room again. Returns the function that stops
 * listening, or `undefined` if the stream has room now.
 */
export function listenForRoom(
  stream: NodeWritable,
  answer: unknown,
  listener: () => void,
): (() => void) | undefined {
  const emitter = stream as NodeWritable & EventEmitter & { writableNeedDrain?: boolean };
  if (answer === false) {
    // compression() adds the listener to its own zlib stream, and returns that.
    const holder = emitter.on("drain", listener) as Partial<EventEmitter> | undefined;
    return (): void => {
      holder?.removeListener?.("drain", listener);
      emitter.removeListener("drain", listener);
    };
  }
  if (answer === true || !emitter.writableNeedDrain) return undefined;
  // A wrapper has lost the answer, so go by the stream below it. Middleware patches `on`, but not this method.
  emitter.prependListener("drain", listener);
  return (): void => void emitter.removeListener("drain", listener);
}

/** Makes compressing middleware send what it holds, through the method that it adds for this. */
export function flushResponse(stream: NodeWritable): void {
  if (isResponse(stream) && typeof stream.flush === "function") stream.flush();
}

/**
 * An HTTP/1.0 body, which some proxies ask for, ends where its connection does. Only a reset tells its reader
 * that the body is not whole.
 */
export function resetUnframedResponse(stream: NodeWritable): void {
  if (!isResponse(stream) || !stream.headersSent || stream.chunkedEncoding !== false) return;
  try {
    stream.socket?.resetAndDestroy();
  } catch {
    // Only a plain TCP connection can be reset. The others are closed with the response.
  }
}
