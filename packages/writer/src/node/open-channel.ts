import fs from "node:fs";
import { ChunkDecoder } from "../text/utf8.js";
import type { Channel } from "./channel.js";
import { PipeChannel } from "./pipe-channel.js";
import { STDERR, STDOUT, standardStream } from "./standard-streams.js";
import { writeAll } from "./write-all.js";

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
