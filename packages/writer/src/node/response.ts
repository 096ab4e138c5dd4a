// What sets an HTTP response, or a socket, apart from a plain Writable.
import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { NodeWritable } from "./node-writable.js";

function isResponse(stream: object): stream is ServerResponse & { flush?: unknown } {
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
