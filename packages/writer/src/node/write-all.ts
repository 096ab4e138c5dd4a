import fs from "node:fs";
import { sleep } from "./sleep.js";
import { codeOf } from "./system-error.js";

const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 20;
// Node refuses a length that does not fit in 31 bits.
const LONGEST_WRITE = 2 ** 30;

function writeSome(fd: number, bytes: Uint8Array, offset: number): number {
  try {
    return fs.writeSync(fd, bytes, offset, Math.min(bytes.length - offset, LONGEST_WRITE));
  } catch (error) {
    if (codeOf(error) === "EAGAIN" || codeOf(error) === "EINTR") return 0;
    throw error;
  }
}

/** Blocks until `fd` has taken all of `bytes`, however few it takes at a time. */
export function writeAll(fd: number, bytes: Uint8Array): void {
  let pause = FIRST_PAUSE_MS;
  for (let offset = 0; offset < bytes.length; ) {
    const written = writeSome(fd, bytes, offset);
    offset += written;
    if (written) {
      pause = FIRST_PAUSE_MS;
    } else {
      // Node has no synchronous poll(2), so the way to wait for a descriptor is to sleep and try again.
      sleep(pause);
      pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
    }
  }
}
