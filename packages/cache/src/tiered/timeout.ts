/** A timeout is waited out in this many parts, so that one pause of the event loop uses up only one of them. */
const PARTS = 4;

/**
 * Calls `onTimeout` after `delay` milliseconds, and returns the function that cancels it. Unlike `setTimeout`, it does
 * not blame a server for a blocked event loop: after a pause, timers run before sockets are read or written.
 *
 * With a delay of 1,000 the timers are due at 250, 500, 750 and 1,000. If the loop is blocked from 10 to 1,200, the
 * first of them runs at 1,200, which leaves 750 ms to send the command and read its reply.
 *
 * `startTimer` decides whether the wait keeps the process alive. By default it does.
 */
export function startTimeout(onTimeout: () => void, delay: number, startTimer = startPlainTimer): () => void {
  const part = Math.ceil(delay / PARTS);
  let cancel: () => void;

  const wait = (remaining: number): void => {
    if (remaining > part) {
      cancel = startTimer(() => wait(remaining - part), part);
      return;
    }
    const due = Date.now() + remaining;
    cancel = startTimer(() => {
      // A reply may have arrived during a pause in the last part, and not been read yet.
      const lateness = Date.now() - due;
      if (lateness > 0) cancel = startTimer(onTimeout, Math.min(lateness, part));
      else onTimeout();
    }, remaining);
  };

  wait(delay);
  return () => cancel();
}

function startPlainTimer(callback: () => void, delay: number): () => void {
  const timer = setTimeout(callback, delay);
  return () => clearTimeout(timer);
}
