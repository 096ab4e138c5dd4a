let sleeper: Int32Array | undefined;

/** Blocks the thread, without using the processor. */
export function sleep(milliseconds: number): void {
  sleeper ??= new Int32Array(new SharedArrayBuffer(4));
  Atomics.wait(sleeper, 0, 0, milliseconds);
}
