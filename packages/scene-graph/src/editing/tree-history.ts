import type { Printable, Writer } from "@holdfast/writer";
import {
  BOOLEAN,
  checkFunction,
  checkOptions,
  codedError,
  DISPOSE,
  FUNCTION,
  INSPECT,
  integerFrom,
  invalidArgument,
  invalidOption,
  type OptionRules,
  Subscribers,
  synchronous,
} from "@holdfast/writer/internal";
import { journalOf, type Tree } from "../tree/tree.js";
import { Captures } from "./captures.js";
import { setCause } from "./cause.js";
import type { Journal, StepKeeper } from "./journal.js";
import { IGNORED, REDOING, Steps, type TravelDirection, UNDOING, type UndoStep } from "./steps.js";

/** Options of a {@link TreeHistory}. `State` is what `capture` returns. */
export interface HistoryOptions<State = unknown> {
  /** The most steps to keep. Beyond it the oldest are forgotten. Default `Infinity`. */
  limit?: number | undefined;
  /**
   * Makes what the tree's listeners change part of the step that they answer, so that one undo reverts both. Use it
   * if a listener tidies up, such as by deleting empty groups. Default `false`: each such change is a step.
   */
  joinListeners?: boolean | undefined;
  /**
   * Returns state of your own to keep with each step, such as the selection. It is called before each step, and at
   * the end of a transaction or a merge. The result is kept as it is, so copy what you change in place. It must not
   * change the tree.
   */
  capture?: (() => State) | undefined;
  /**
   * Receives what `capture` gave: after an undo the state before the step, and after a redo the state after it. For
   * a step of one call, that is the state at the time of its undo. It runs after the tree's listeners.
   */
  restore?: ((saved: State) => void) | undefined;
}

const HISTORY_RULES: OptionRules<HistoryOptions> = {
  limit: integerFrom(0),
  joinListeners: BOOLEAN,
  capture: FUNCTION,
  restore: FUNCTION,
};

/**
 * Undo and redo for a `Tree` or `SceneGraph`, at a cost proportional to the step. A step is one call that changes
 * the tree, or one outermost transaction.
 *
 * A deleted node comes back under the id it had, with its value, place, subtree, local transform and visibility,
 * and with its `TreeEvents` listeners, `SecondaryMap` entries and rows of `Columns`. No other node ever gets that id.
 */
export class TreeHistory<State = unknown> implements Printable {
  readonly #journal: Journal;
  readonly #steps: Steps;
  readonly #captures: Captures | undefined;
  readonly #subscribers: Subscribers<void>;
  /** What the subscribers last heard of. */
  readonly #announced = { position: 0, canUndo: false, canRedo: false };
  /** How many undos and redos have yet to call `restore`. Subscribers wait for them. */
  #reverting = 0;

  readonly #keeper: StepKeeper = {
    willChange: (): void => {
      if (this.#captures === undefined) return;
      this.#captures.refuseInCapture();
      if (this.#journal.label === undefined) this.#captureBefore();
    },
    keep: (edits, isTransaction): void => {
      const step = this.#steps.keep(edits, this.#captures?.before);
      if (step && isTransaction) this.#captures?.stepEnded(step);
    },
    clear: (): void => this.#steps.clear(),
    didChange: (): void => this.#settle(),
  };

  /**
   * Starts to record. A tree has one history at a time, and keeps it alive until {@link close}.
   *
   * @throws `ERR_INVALID_ARGUMENT` if `tree` is no tree, or has an open history. `ERR_INVALID_OPTION` for a bad
   * option, or for one of `capture` and `restore` without the other.
   */
  constructor(tree: Tree<unknown>, options?: HistoryOptions<State>) {
    const journal = journalOf(tree);
    checkOptions(options, HISTORY_RULES);
    const { limit, joinListeners, capture, restore } = (options ?? {}) as HistoryOptions;
    if (capture || restore) {
      checkFunction("capture", capture, invalidOption);
      checkFunction("restore", restore, invalidOption);
      this.#captures = new Captures(capture!, restore!, journal.onError);
    }
    if (journal.history) throw invalidArgument("tree", "one with no open history (close that first)", tree);
    this.#journal = journal;
    this.#steps = new Steps(journal, limit ?? Infinity, joinListeners ?? false);
    this.#subscribers = new Subscribers(journal.onError);
    journal.history = this.#keeper;
  }

  /** Whether there is a step to undo. It is up to date by the time the tree's listeners run. */
  get canUndo(): boolean {
    return this.#steps.undoCount > 0;
  }

  /** Whether there is a step to redo. A new step forgets those that were undone. */
  get canRedo(): boolean {
    return this.#steps.redoCount > 0;
  }

  /**
   * A number that names the latest step. Undo and redo bring earlier numbers back, and no new step gets one again.
   * Note it when you save: the document is saved whenever it is equal. Ignored changes and {@link clear} leave it.
   */
  get position(): number {
    return this.#steps.position;
  }

  /**
   * Reverses the latest step, and returns whether there was one. Steps that ignored changes have left with nothing to
   * do are dropped on the way.
   *
   * @throws `ERR_REENTRANT` in a transaction or in `capture`. What `capture` throws, before anything changes. What
   * `dispose` throws, afterwards.
   */
  undo(): boolean {
    return this.#travel(UNDOING);
  }

  /**
   * Makes the step undone last again, and returns whether there was one.
   *
   * @throws `ERR_REENTRANT` in a transaction or in `capture`. What `dispose` throws, after the change.
   */
  redo(): boolean {
    return this.#travel(REDOING);
  }

  /**
   * Runs `callback`, and joins its changes to the latest step if that was made under the same `key`. Use a key for
   * each gesture, such as the event that began a drag. Any other step, an undo or a redo ends the run.
   *
   * @throws `ERR_INVALID_ARGUMENT` without a key or a callback. `ERR_ASYNC_TRANSACTION` if `callback` is async. What
   * `callback` or `capture` throws.
   */
  merge<Result>(key: NonNullable<unknown>, callback: () => Result): Result {
    checkKey(key);
    const journal = this.#journal;
    const work = synchronous(callback);
    if (journal.label === IGNORED) return work();
    const captures = journal.history === this.#keeper && !journal.isInStep ? this.#captures : undefined;
    if (captures === undefined) return this.#labelled(key, work);
    captures.refuseInCapture();
    if (!this.#steps.openUnder(key)) this.#captureBefore();
    try {
      return this.#labelled(key, work);
    } finally {
      const step = this.#steps.openUnder(key);
      if (step) captures.stepEnded(step);
      if (!journal.isPublishing) captures.captureAfter();
    }
  }

  /**
   * Reverts the step that was merged under `key`, and leaves nothing to redo. Returns whether there was one: it does
   * nothing if the gesture has changed nothing, or once another step, an undo or a redo has ended it.
   *
   * @throws `ERR_INVALID_ARGUMENT` without a key. `ERR_REENTRANT` in a transaction or in `capture`. What `dispose`
   * throws, after the change.
   */
  cancel(key: NonNullable<unknown>): boolean {
    checkKey(key);
    this.#refuseReentry();
    if (!this.#steps.openUnder(key)) return false;
    this.#revert(IGNORED, () => this.#steps.cancel().before);
    return true;
  }

  /**
   * Runs `callback` without recording its changes, so undo leaves them and redo stays possible. Listeners still
   * hear of them. Whatever part of a step they make impossible is skipped when that step is undone or redone.
   *
   * @throws `ERR_INVALID_ARGUMENT` without a callback. `ERR_ASYNC_TRANSACTION` if it is async. What it throws.
   */
  ignore<Result>(callback: () => Result): Result {
    return this.#labelled(IGNORED, synchronous(callback));
  }

  /**
   * Calls `listener` after {@link canUndo}, {@link canRedo} or {@link position} has changed, once the tree's listeners
   * and `restore` have run. What it throws goes to the tree's `onError`. Returns a function that unsubscribes.
   *
   * @throws `ERR_INVALID_ARGUMENT` if `listener` is not a function.
   */
  subscribe(listener: () => void): () => void {
    checkFunction("listener", listener);
    return this.#subscribers.subscribe(() => listener());
  }

  /**
   * Forgets every step, and lets go of the nodes and values that only they could bring back.
   *
   * @throws `ERR_REENTRANT` in `capture`. What `dispose` throws, afterwards.
   */
  clear(): void {
    this.#captures?.refuseInCapture();
    this.#journal.atomically(() => {
      this.#steps.clear();
      this.#journal.afterStep(() => this.#announce());
    });
  }

  /**
   * Forgets every step and stops recording. The tree may then be given another history.
   *
   * @throws As {@link clear} does.
   */
  close(): void {
    this.#captures?.refuseInCapture();
    if (this.#journal.history === this.#keeper) this.#journal.history = undefined;
    this.clear();
  }

  /** The same as {@link close}, for `using`. */
  [DISPOSE](): void {
    this.close();
  }

  /** Writes one line with the numbers of steps. */
  writeTo(out: Writer): void {
    out.write(`${this[INSPECT]()}\n`);
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "TreeHistory";
  }

  /** @internal */
  [INSPECT](): string {
    return `TreeHistory { undo: ${this.#steps.undoCount}, redo: ${this.#steps.redoCount} }`;
  }

  #captureBefore(): void {
    if (!this.#steps.isJoining) this.#captures!.before = this.#captures!.read();
  }

  #refuseReentry(): void {
    this.#captures?.refuseInCapture();
    if (this.#journal.isInStep) {
      throw codedError(
        "ERR_REENTRANT",
        "Cannot undo, redo or cancel inside a transaction. Throw to roll it back.",
      );
    }
  }

  #travel(direction: TravelDirection): boolean {
    this.#refuseReentry();
    if (this.#steps.next(direction) === undefined) return false;
    // A listener may undo a step that has yet to get its state.
    this.#captures?.captureAfter();
    const present = direction === UNDOING ? this.#captures?.read() : undefined;
    this.#revert(direction, () => {
      const step = this.#steps.travel(direction);
      if (step === undefined || direction === REDOING) return step?.after;
      step.after ??= present;
      return step.before;
    });
    return true;
  }

  /** Runs `work` as one call, then restores the state that it returns. */
  #revert(label: TravelDirection | typeof IGNORED, work: () => UndoStep["before"]): void {
    const journal = this.#journal;
    let captured: UndoStep["before"];
    this.#reverting++;
    try {
      // The label comes off before the commit, so that it does not cover what listeners change.
      journal.atomically(() => {
        captured = this.#labelled(label, work);
        setCause(journal.changes, label === REDOING ? "redo" : "undo");
      });
    } finally {
      this.#captures?.restore(captured);
      this.#reverting--;
      if (!journal.isPublishing) this.#announce();
    }
  }

  #settle(): void {
    this.#captures?.captureAfter();
    this.#announce();
  }

  #announce(): void {
    if (this.#reverting > 0) return;
    const { position, canUndo, canRedo } = this;
    const last = this.#announced;
    if (position === last.position && canUndo === last.canUndo && canRedo === last.canRedo) return;
    last.position = position;
    last.canUndo = canUndo;
    last.canRedo = canRedo;
    if (this.#subscribers.size > 0) this.#subscribers.publish();
  }

  #labelled<Result>(label: unknown, work: () => Result): Result {
    const outer = this.#journal.label;
    this.#journal.label = label;
    try {
      return work();
    } finally {
      this.#journal.label = outer;
    }
  }
}

function checkKey(key: unknown): void {
  if (key === undefined || key === null) throw invalidArgument("key", "a value that names the gesture", key);
}
