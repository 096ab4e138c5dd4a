/** A pointer that goes no further than this many pixels between press and release has clicked. */
export const CLICK_SLOP = 4;

export function element<E extends HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A function that has `work` done before the next frame, once however often it is called, until `signal` aborts. */
export function oncePerFrame(work: () => void, signal: AbortSignal): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      if (!signal.aborted) work();
    });
  };
}

export function onResize(target: Element, listener: () => void, signal: AbortSignal): void {
  const observer = new ResizeObserver(listener);
  observer.observe(target);
  signal.addEventListener("abort", () => observer.disconnect());
}
