import { startBackgroundTimer } from "@holdfast/writer/internal";
import type { Clock } from "./clock.js";

/** Waking more often than this would cost more than the memory that it frees. */
const MIN_DELAY = 50;

/** Older Cloudflare Workers have no `WeakRef`. A timer ends with its request there, so it holds nothing for long. */
function weakReferenceTo(alarm: Alarm): Pick<WeakRef<Alarm>, "deref"> {
  return typeof WeakRef === "function" ? new WeakRef(alarm) : { deref: () => alarm };
}

/** The timer that reclaims expired entries. It keeps neither the process, its cache nor a caller's context alive. */
export class Alarm {
  readonly #clock: Clock;
  readonly #wake: () => void;
  readonly #report: (error: unknown) => void;
  /** All that the timer refers to. */
  readonly #self = weakReferenceTo(this);
  #due = Infinity;
  #cancel: (() => void) | undefined;
  #isLeavingContext = false;

  constructor(clock: Clock, wake: () => void, report: (error: unknown) => void) {
    this.#clock = clock;
    this.#wake = wake;
    this.#report = report;
  }

  /** Makes sure of a call to `wake` at about `due`, or before. */
  ringBy(due: number, now: number): void {
    if (due < this.#due) this.#set(due, now);
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.#due = Infinity;
  }

  #set(due: number, now: number): void {
    // Fake timers may be advanced before any microtask runs, so a timer starts at once and is replaced later.
    this.#start(due, now);
    if (this.#isLeavingContext) return;
    this.#isLeavingContext = true;
    runInRootContext(Alarm.#weakly(this.#self, Alarm.#restart));
  }

  #start(due: number, now: number): void {
    this.stop();
    this.#due = due;
    const ring = Alarm.#weakly(this.#self, Alarm.#ring);
    try {
      this.#cancel = startBackgroundTimer(ring, Math.max(due - now, MIN_DELAY));
    } catch {
      // Cloudflare Workers allow no timer outside a request. Reads still remove what has expired.
      this.#due = Infinity;
    }
  }

  static #restart(alarm: Alarm): void {
    alarm.#isLeavingContext = false;
    if (alarm.#due < Infinity) alarm.#start(alarm.#due, alarm.#clock());
  }

  static #ring(alarm: Alarm): void {
    alarm.stop();
    alarm.#wake();
  }

  /** Static, so that the closure cannot reach the alarm but through `reference`. */
  static #weakly(reference: Pick<WeakRef<Alarm>, "deref">, action: (alarm: Alarm) => void): () => void {
    return (): void => {
      const alarm = reference.deref();
      if (alarm === undefined) return;
      try {
        action(alarm);
      } catch (error) {
        alarm.#report(error);
      }
    };
  }
}

// A timer inherits the async context of the call that starts it, and keeps that context's AsyncLocalStorage stores
// alive. A promise callback runs in the context in which it was attached, whoever resolves the promise. So a
// callback that is attached when this module loads runs outside any later caller's context.

let rootTasks: (() => void)[] = [];
let triggerRootTasks = /* @__PURE__ */ attachRootTasks();

/** Runs `task`, which must not throw, in a microtask and outside the caller's async context. */
function runInRootContext(task: () => void): void {
  if (rootTasks.push(task) === 1) triggerRootTasks();
}

/** Gives the function that makes the waiting tasks run, once. */
function attachRootTasks(): () => void {
  let trigger!: () => void;
  new Promise<void>((resolve) => {
    trigger = resolve;
  }).then(runRootTasks);
  return trigger;
}

function runRootTasks(): void {
  const due = rootTasks;
  rootTasks = [];
  triggerRootTasks = attachRootTasks();
  for (const task of due) task();
}
