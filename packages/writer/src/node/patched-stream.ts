// How to tell that a chunk was taken, on a stream whose `write` has been replaced and may never call back.
import type { EventEmitter } from "node:events";
import type { Writable } from "node:stream";
import { delay, nextTurn } from "../streams/turns.js";
import type { NodeWritable } from "./node-writable.js";

/** The chunk, its encoding and the callback. */
const WRITE_PARAMETERS = 3;
const LONGEST_PAUSE_MS = 100;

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
export function listenForDrain(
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

/**
 * Calls `listener` once `stream` holds nothing, and returns the function that stops watching. A stream that was
 * never full has no event for this, so it is polled.
 */
export function watchUntilEmpty(stream: NodeWritable, listener: () => void): () => void {
  let isWatching = true;
  async function watch(): Promise<void> {
    // The first pause also lets small writes gather: a compressor is slow to take them one by one.
    await nextTurn();
    for (let pause = 1; isWatching && (stream as Writable).writableLength > 0; pause *= 2) {
      await delay(Math.min(pause, LONGEST_PAUSE_MS));
    }
    if (isWatching) listener();
  }
  void watch();
  return (): void => {
    isWatching = false;
  };
}
