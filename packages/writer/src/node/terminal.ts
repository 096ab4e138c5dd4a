import fs from "node:fs";
import tty from "node:tty";
import { STDERR, STDOUT, standardStream } from "./standard-streams.js";

/** Node tells a terminal's size only through a stream, which takes over its descriptor. So this one gets its own. */
function askTerminal(fd: number): number | undefined {
  const own = fs.openSync(`/dev/fd/${fd}`, fs.constants.O_WRONLY | fs.constants.O_NOCTTY);
  let streamFd: number | undefined;
  try {
    const stream = new tty.WriteStream(own);
    // Where it can, libuv opens the terminal once more, and then closes only that descriptor.
    streamFd = (stream as { _handle?: { fd?: number } })._handle?.fd ?? own;
    stream.destroy();
    return stream.columns;
  } finally {
    if (streamFd !== own) fs.closeSync(own);
  }
}

/** The width of the terminal that `fd` leads to, if the system tells it. */
export function terminalColumns(fd: number): number | undefined {
  try {
    // A worker's standard streams are not terminals, even when the descriptors are.
    const known = fd === STDOUT || fd === STDERR ? standardStream(fd).columns : undefined;
    // A terminal that was never given a size reports 0.
    return (known ?? askTerminal(fd)) || undefined;
  } catch {
    return undefined;
  }
}
