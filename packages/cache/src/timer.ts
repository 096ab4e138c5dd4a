/** Waking more often than this would cost more than the memory that it frees. */
const MIN_DELAY = 50;
/** `setTimeout` fires at once if given 2^31 or more. Waking early does no harm. */
const MAX_DELAY = 1e9;

/** Calls `wake` after about `delay` ms, unless it has been collected. Keeps neither it nor the process alive. */
export function startWeakTimer(wake: () => void, delay: number): ReturnType<typeof setTimeout> {
  const reference = new WeakRef(wake);
  const timer = setTimeout(() => reference.deref()?.(), Math.min(Math.max(delay, MIN_DELAY), MAX_DELAY));
  timer.unref?.();
  return timer;
}
