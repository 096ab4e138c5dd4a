import { tagOf } from "../internal/realms.js";
import { decodeWithoutPlatform, encodeWithoutPlatform, sequenceLength } from "./utf8-fallback.js";

const LONGEST_SEQUENCE = 4;

/** Whether `value` is a `Uint8Array` or a `Buffer`, of any realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || (ArrayBuffer.isView(value) && tagOf(value) === "Uint8Array");
}

export function utf8Encoder(): (text: string) => Uint8Array {
  if (typeof TextEncoder === "undefined") return encodeWithoutPlatform;
  const encoder = new TextEncoder();
  return (text) => encoder.encode(text);
}

/** Malformed bytes become U+FFFD, and a byte-order mark is kept. */
export function utf8Decoder(): (bytes: Uint8Array) => string {
  if (typeof TextDecoder === "undefined") return decodeWithoutPlatform;
  // Or else a U+FEFF would be dropped whenever it happened to start a chunk.
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes);
}

/** The length of `bytes` without a last character that is missing some of its bytes. */
function finishedLength(bytes: Uint8Array): number {
  for (let present = 1; present < LONGEST_SEQUENCE && present <= bytes.length; present++) {
    const start = bytes.length - present;
    const needed = sequenceLength(bytes[start]!);
    if (needed > 0) return needed > present ? start : bytes.length;
  }
  return bytes.length;
}

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/**
 * Decodes UTF-8 that arrives in chunks. Malformed bytes become U+FFFD. It holds back an unfinished character
 * itself, because the `stream` option takes Node's TextDecoder off its fast path.
 */
export class ChunkDecoder {
  readonly #decode = utf8Decoder();
  #unfinished: Uint8Array | undefined;

  /** The text that `chunk` completes. The caller may reuse the chunk. */
  decode(chunk: Uint8Array): string {
    const bytes = this.#unfinished ? concatenate(this.#unfinished, chunk) : chunk;
    const end = finishedLength(bytes);
    const text = this.#decode(bytes.subarray(0, end));
    // Not slice(): a Buffer's makes no copy.
    this.#unfinished = end < bytes.length ? Uint8Array.from(bytes.subarray(end)) : undefined;
    return text;
  }

  /** Gives up on an unfinished character, and returns what stands for it. */
  end(): string {
    const unfinished = this.#unfinished;
    this.#unfinished = undefined;
    return unfinished ? this.#decode(unfinished) : "";
  }
}
