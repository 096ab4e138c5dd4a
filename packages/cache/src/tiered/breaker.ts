import { codedError, describeValue, startBackgroundTimer } from "@holdfast/writer/internal";
import { ignore } from "./errors.js";
import type { Reporter } from "./reporter.js";
import { startTimeout } from "./timeout.js";

/** Trouble that is over within this many milliseconds is no outage. */
const BLIP = 250;
/** This many failures in a row open the breaker, if they span more than a blip. */
const FEW_FAILURES = 3;
/** This many open it, however close together they are. */
const MANY_FAILURES = 20;
/** Calls beyond this many wait for an answer, since a client holds on to all that it cannot send. */
const MAX_SENT_SINCE_ANSWER = 256;
const PROBE_INTERVAL = 500;
const MAX_TIMEOUTS_OF_LONG_CALL = 30;

export interface Call<T> {
  readonly action: "read" | "write" | "delete the tag" | "clear";
  /** The keys or the tag, for a message. */
  readonly names: readonly string[];
  /** Its time grows with the store, so its timeout starts again for as long as the store answers probes. */
  readonly canRunLong?: boolean;
  send(): Promise<T>;
  /** Called if an outage keeps the call from being sent, or if it fails during one. */
  onLost?(): void;
}

/** A call is "refused" if the breaker is open, and so does not send it. */
export type CallOutcome = "ok" | "failed" | "timeout" | "refused";

/** Its methods must not throw. They are called once the breaker's own state is up to date. */
export interface BreakerObserver {
  onCall(
    call: Pick<Call<unknown>, "action" | "names">,
    outcome: CallOutcome,
    duration: number,
    error?: unknown,
  ): void;
  onChange(state: "open" | "closed", error?: unknown): void;
}

export interface BreakerOptions {
  readonly timeout: number;
  readonly reporter: Reporter;
  /** A call that changes nothing, by which to tell that the store is back. */
  probe(): Promise<unknown>;
  /** Runs when the breaker closes, before any other call is let through. */
  onRecovery(): void;
}

interface Outage {
  /** What every call rejects with. */
  readonly error: Error;
  unansweredProbes: number;
  lastProbeAt: number;
  cancelProbe?: () => void;
}

/**
 * Puts a time limit on calls to the store, and stops making them while it is down.
 *
 * After a run of failures the breaker opens: calls reject at once, and only background probes reach the store.
 * The first answer that comes in time closes it.
 */
export class Breaker {
  /** The calls that failed, timed out or were refused. */
  failures = 0;
  /** Calls are timed only while there is one. */
  observer: BreakerObserver | undefined;

  readonly #options: BreakerOptions;
  #outage: Outage | undefined;
  #failuresInARow = 0;
  #firstFailureAt = 0;
  /** Calls that were sent, and are neither answered nor timed out. */
  #waiting = 0;
  #sentSinceAnswer = 0;
  /** Each sends or refuses a call that was held back. Empty whenever `#waiting` is 0. */
  #held: (() => void)[] = [];
  #isStopped = false;

  constructor(options: BreakerOptions) {
    this.#options = options;
  }

  get isOpen(): boolean {
    return this.#outage !== undefined;
  }

  /** Calls are sent in the order in which they are made. One that is refused is never sent. */
  call<T>(call: Call<T>): Promise<T> {
    if (this.#outage || this.#sentSinceAnswer < MAX_SENT_SINCE_ANSWER) return this.#sendOrRefuse(call);
    return new Promise((resolve) => this.#held.push(() => resolve(this.#sendOrRefuse(call))));
  }

  /**
   * Sends a call even during an outage. Rejects with `ERR_TIMEOUT` if it takes too long; if it fails after that,
   * the error is reported. The timer holds the process open, since a caller is waiting for it.
   */
  force<T>(call: Call<T>): Promise<T> {
    const sentAt = Date.now();
    const report = this.#startReport(call);
    this.#waiting++;
    this.#sentSinceAnswer++;
    return new Promise((resolve, reject) => {
      let isOverdue = false;
      const cancelTimeout = this.#limit(call, (waited) => {
        isOverdue = true;
        const error = timedOut(call, waited);
        reject(error);
        this.#onFailure(error, true);
        report?.("timeout", error);
      });

      call.send().then(
        (result) => {
          if (isOverdue) return this.#onUntimedAnswer(sentAt);
          cancelTimeout();
          this.#waiting--;
          resolve(result);
          this.#onTimelyAnswer();
          report?.("ok");
        },
        (error) => {
          if (this.#outage) call.onLost?.();
          if (isOverdue) return this.#options.reporter.failure(error);
          cancelTimeout();
          reject(error);
          // A write can fail through its value, or because the store is full, while all else works.
          // So can any call for one master of a cluster that is known to be down.
          this.#onFailure(error, call.action === "read" && error?.isMasterDown !== true);
          report?.("failed", error);
        },
      );
    });
  }

  /** Ends the probes for good. */
  stop(): void {
    this.#isStopped = true;
    this.#outage?.cancelProbe?.();
  }

  #sendOrRefuse<T>(call: Call<T>): Promise<T> {
    if (!this.#outage) return this.force(call);
    const { error } = this.#outage;
    this.failures++;
    call.onLost?.();
    this.observer?.onCall(call, "refused", 0, error);
    return Promise.reject(error);
  }

  #startReport(call: Call<unknown>): ((outcome: CallOutcome, error?: unknown) => void) | undefined {
    if (!this.observer) return undefined;
    const start = performance.now();
    return (outcome, error) => this.observer?.onCall(call, outcome, performance.now() - start, error);
  }

  /** Starts a call's time limit, and gives the function that cancels it. */
  #limit(call: Call<unknown>, onTimeout: (waited: number) => void): () => void {
    const { timeout, probe } = this.#options;
    if (!call.canRunLong) return startTimeout(() => onTimeout(timeout), timeout);

    let cancel: () => void;
    const startPeriod = (period: number): void => {
      let isStoreUp = false;
      // Most calls end before this, and so cost no probe.
      const cancelProbe = startBackgroundTimer(() => {
        probe().then(() => {
          isStoreUp = true;
        }, ignore);
      }, timeout / 4);
      const cancelTimeout = startTimeout(() => {
        if (isStoreUp && period < MAX_TIMEOUTS_OF_LONG_CALL) startPeriod(period + 1);
        else onTimeout(period * timeout);
      }, timeout);
      cancel = (): void => {
        cancelProbe();
        cancelTimeout();
      };
    };
    startPeriod(1);
    return () => cancel();
  }

  /** For the answer to a probe, or to a call that has timed out. */
  #onUntimedAnswer(sentAt: number): void {
    const outage = this.#outage;
    if (Date.now() - sentAt <= this.#options.timeout + BLIP) this.#onTimelyAnswer();
    // The store may have woken up, or may be this slow for every call.
    else if (outage)
      this.#scheduleProbe(outage, Math.max(0, outage.lastProbeAt + PROBE_INTERVAL - Date.now()));
    else if (this.#waiting === 0) this.#releaseHeld();
  }

  #onTimelyAnswer(): void {
    const outage = this.#outage;
    this.#failuresInARow = 0;
    this.#releaseHeld();
    if (outage) {
      outage.cancelProbe?.();
      this.#outage = undefined;
      this.#options.onRecovery();
      this.observer?.onChange("closed");
    }
  }

  #onFailure(error: unknown, suggestsOutage: boolean): void {
    this.#waiting--;
    this.failures++;
    if (suggestsOutage && !this.#outage) {
      if (this.#failuresInARow++ === 0) this.#firstFailureAt = Date.now();
      const isLasting = Date.now() - this.#firstFailureAt > BLIP;
      if (this.#failuresInARow >= (isLasting ? FEW_FAILURES : MANY_FAILURES)) this.#open(error);
    }
    if (this.#outage || this.#waiting === 0) this.#releaseHeld();
  }

  #open(cause: unknown): void {
    const outage = { error: storeIsDown(cause), unansweredProbes: 0, lastProbeAt: -Infinity };
    this.#outage = outage;
    this.#scheduleProbe(outage);
    this.observer?.onChange("open", outage.error);
    this.#options.reporter.event(outage.error);
  }

  #releaseHeld(): void {
    this.#sentSinceAnswer = 0;
    if (this.#held.length === 0) return;
    const held = this.#held;
    this.#held = [];
    for (const proceed of held) proceed();
  }

  /** Probes that pile up slow the next one down: if the store wakes, it answers those first. */
  #scheduleProbe(outage: Outage, delay = PROBE_INTERVAL * Math.max(1, outage.unansweredProbes)): void {
    if (this.#outage !== outage || this.#isStopped) return;
    outage.cancelProbe?.();
    outage.cancelProbe = startBackgroundTimer(() => this.#probe(outage), delay);
  }

  #probe(outage: Outage): void {
    const sentAt = Date.now();
    outage.unansweredProbes++;
    outage.lastProbeAt = sentAt;
    this.#scheduleProbe(outage);
    this.#options.probe().then(
      () => {
        outage.unansweredProbes--;
        this.#onUntimedAnswer(sentAt);
      },
      () => {
        outage.unansweredProbes--;
        this.#scheduleProbe(outage);
      },
    );
  }
}

function timedOut({ action, names }: Call<unknown>, timeout: number): Error {
  const subject = names.length === 0 ? "" : ` ${describeValue(names.length === 1 ? names[0] : names)}`;
  return codedError("ERR_TIMEOUT", `The store did not ${action}${subject} within ${timeout} ms.`);
}

/** Has the code `ERR_TIMEOUT` if the store hangs, as the call would have had if it had been made. */
function storeIsDown(cause: unknown): Error {
  const hangs = (cause as { code?: unknown } | undefined)?.code === "ERR_TIMEOUT";
  const message = `The store is down, and is not called until it answers again. Last: ${describeValue(cause)}`;
  return Object.assign(codedError(hangs ? "ERR_TIMEOUT" : "ERR_STORE", message), { cause });
}
