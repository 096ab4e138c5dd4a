import { Buffer } from "node:buffer";
import fs from "node:fs";
import { ChunkDecoder } from "../text/utf8.js";
import { STDERR, STDOUT, standardStream } from "./standard-streams.js";
import { writeAll } from "./system-calls.js";

/** The way from an output's buffer to its descriptor. Calls block until they are done. */
export interface Channel {
  /** Whether nothing is held back. */
  readonly isEmpty: boolean;
  /** Sends `bytes`, which the caller may reuse afterwards. The start of a line may be held back. */
  write(bytes: Uint8Array): void;
  /** Sends what is held back. */
  flush(): void;
  /** Forgets what is held back. */
  clear(): void;
}

export const NEWLINE = 0x0a;
/** PIPE_BUF: the most bytes that a pipe takes whole, with no other process's bytes among them. */
const WHOLE_WRITE = process.platform === "linux" ? 4096 : 512;
const NOTHING: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/**
 * Keeps lines whole on a pipe that several processes write to.
 *
 * 1. A system call ends at the end of a line, and has at most `WHOLE_WRITE` bytes. A longer line goes alone.
 * 2. `#held` is the start of a line whose end is yet to come. It has no newline, and is shorter than `#holdLimit`.
 */
class PipeChannel implements Channel {
  readonly #fd: number;
  readonly #holdLimit: number;
  #held = NOTHING;

  constructor(fd: number, bufferSize: number) {
    this.#fd = fd;
    this.#holdLimit = Math.min(bufferSize, WHOLE_WRITE);
  }

  get isEmpty(): boolean {
    return this.#held.length === 0;
  }

  write(bytes: Uint8Array): void {
    // A Buffer searches several times as fast as other arrays of bytes.
    let rest = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let end = this.#endOfLines(rest); end > 0; end = this.#endOfLines(rest)) {
      this.#send(rest.subarray(0, end));
      rest = rest.subarray(end);
    }
    if (this.#held.length + rest.length < this.#holdLimit) this.#held = Buffer.concat([this.#held, rest]);
    else this.#send(rest);
  }

  flush(): void {
    this.#send(NOTHING);
  }

  clear(): void {
    this.#held = NOTHING;
  }

  /** Where the lines for the next system call end: all that fit, or else one. 0 if no line ends in `bytes`. */
  #endOfLines(bytes: Buffer): number {
    const room = WHOLE_WRITE - this.#held.length;
    const lastThatFits = bytes.lastIndexOf(NEWLINE, room - 1);
    return (lastThatFits >= 0 ? lastThatFits : bytes.indexOf(NEWLINE)) + 1;
  }

  #send(bytes: Uint8Array): void {
    const held = this.#held;
    this.clear();
    writeAll(this.#fd, held.length > 0 ? Buffer.concat([held, bytes]) : bytes);
  }
}

function directChannel(write: (bytes: Uint8Array) => void): Channel {
  return { isEmpty: true, write, flush(): void {}, clear(): void {} };
}

/** A process has one console, so either standard stream that is a terminal leads to it. */
function consoleStream(fd: number): NodeJS.WriteStream | undefined {
  if (fd === STDOUT || fd === STDERR) return standardStream(fd);
  return [process.stdout, process.stderr].find((stream) => stream.isTTY);
}

/** A Windows console reads raw bytes in its own code page. Node's streams hand it Unicode text, and at once. */
function consoleChannel(stream: NodeJS.WriteStream): Channel {
  const decoder = new ChunkDecoder();
  return directChannel((bytes) => stream.write(decoder.decode(bytes)));
}

function isPipe(fd: number): boolean {
  const stats = fs.fstatSync(fd);
  // The pipes that Node gives a child process are sockets.
  return stats.isFIFO() || stats.isSocket();
}

export function openChannel(fd: number, isTTY: boolean, bufferSize: number): Channel {
  if (process.platform === "win32") {
    const stream = isTTY && consoleStream(fd);
    if (stream) return consoleChannel(stream);
  } else if (isPipe(fd)) {
    return new PipeChannel(fd, bufferSize);
  }
  return directChannel((bytes) => writeAll(fd, bytes));
}
