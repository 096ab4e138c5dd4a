/** Runtimes treat a longer delay as 1 ms. */
export const MAX_DELAY = 0x7fff_ffff;

/**
 * A timer that keeps no process alive, for housekeeping. Returns the function that cancels it.
 * A delay above {@link MAX_DELAY} is waited out in several steps.
 */
export function startBackgroundTimer(callback: () => void, delay: number): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (remaining: number): void => {
    const step = Math.min(remaining, MAX_DELAY);
    timer = setTimeout(remaining > step ? () => wait(remaining - step) : callback, step);
    // A browser's timer is a number, and holds nothing open.
    (timer as { unref?(): void }).unref?.();
  };
  wait(delay);
  return () => clearTimeout(timer);
}
