import { Buffer } from "node:buffer";
import { TextEncoder } from "node:util";
import { completeLength } from "../text/surrogates.js";
import type { Channel } from "./channels.js";

/**
 * How much a drain has to send. After `"lines"` a pipe may still hold the start of a line, and after
 * `"characters"` only half a character is left, which waits for its other half.
 */
export type Extent = "lines" | "characters" | "everything";

const SCRATCH_SIZE = 2 ** 18;
const encoder = /* @__PURE__ */ new TextEncoder();
/** Shared by all outputs, which is safe because writing is synchronous. */
let scratch: Uint8Array | undefined;

/** Passes `text` to `consume` as UTF-8, in pieces. A fresh buffer for each would cost more than the encoding. */
function encode(text: string, consume: (bytes: Uint8Array) => void): void {
  scratch ??= Buffer.alloc(SCRATCH_SIZE);
  for (let rest = text; rest; ) {
    const { read, written } = encoder.encodeInto(rest, scratch);
    consume(scratch.subarray(0, written));
    rest = rest.slice(read);
  }
}

/**
 * What is waiting for a descriptor: some bytes, then some text. Text stays a string until it is written,
 * because joining short strings and encoding once is several times faster than encoding each.
 */
export class OutputBuffer {
  /** The caller appends to this directly. */
  text = "";
  readonly #channel: Channel;
  readonly #capacity: number;
  /** Allocated on first use: most outputs never see bytes. */
  #bytes: Uint8Array | undefined;
  #byteCount = 0;

  constructor(channel: Channel, capacity: number) {
    this.#channel = channel;
    this.#capacity = capacity;
  }

  get isEmpty(): boolean {
    return !this.text && !this.#byteCount && this.#channel.isEmpty;
  }

  addBytes(bytes: Uint8Array): void {
    if (!bytes.length) return;
    encode(this.#takeText(this.text.length), (encoded) => this.#store(encoded));
    this.#store(bytes);
  }

  drain(extent: Extent): void {
    this.#drainBytes();
    const length = extent === "everything" ? this.text.length : completeLength(this.text);
    encode(this.#takeText(length), (encoded) => this.#channel.write(encoded));
    if (extent !== "lines") this.#channel.flush();
  }

  clear(): void {
    this.text = "";
    this.#bytes = undefined;
    this.#byteCount = 0;
    this.#channel.clear();
  }

  #takeText(length: number): string {
    const { text } = this;
    this.text = text.slice(length);
    return text.slice(0, length);
  }

  #store(bytes: Uint8Array): void {
    if (this.#byteCount + bytes.length > this.#capacity) this.#drainBytes();
    if (bytes.length >= this.#capacity) {
      this.#channel.write(bytes);
      return;
    }
    this.#bytes ??= new Uint8Array(this.#capacity);
    this.#bytes.set(bytes, this.#byteCount);
    this.#byteCount += bytes.length;
  }

  #drainBytes(): void {
    if (!this.#byteCount) return;
    this.#channel.write(this.#bytes!.subarray(0, this.#byteCount));
    this.#byteCount = 0;
  }
}
