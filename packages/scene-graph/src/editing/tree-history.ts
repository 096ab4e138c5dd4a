import type { Printable, Writer } from "@holdfast/writer";
import {
  checkOptions,
  codedError,
  DISPOSE,
  INSPECT,
  integerFrom,
  invalidArgument,
  type OptionRules,
  synchronous,
} from "@holdfast/writer/internal";
import { journalOf, type Tree } from "../tree/tree.js";
import type { Journal } from "./journal.js";
import { IGNORED, REDOING, Steps, UNDOING } from "./steps.js";

/** Options of a {@link TreeHistory}. */
export interface HistoryOptions {
  /** The most steps to keep. Beyond it the oldest are forgotten. Default `Infinity`. */
  limit?: number | undefined;
}

/**
 * Undo and redo for a `Tree` or `SceneGraph`, at a cost proportional to the step. A step is one call that changes
 * the tree, or one outermost transaction.
 *
 * A deleted node comes back under the id it had, with its value, place, subtree, local transform and visibility,
 * and with its `TreeEvents` listeners, `SecondaryMap` entries and rows of `Columns`. No other node ever gets that id.
 */
export class TreeHistory implements Printable {
  readonly #journal: Journal;
  readonly #steps: Steps;

  /** Starts to record. A tree has one history at a time, and keeps it alive until {@link close}. */
  constructor(tree: Tree<unknown>, options?: HistoryOptions) {
    const journal = journalOf(tree);
    checkOptions(options, { limit: integerFrom(0) } satisfies OptionRules<HistoryOptions>);
    if (journal.history) throw invalidArgument("tree", "one with no open history (close that first)", tree);
    this.#journal = journal;
    this.#steps = new Steps(journal, options?.limit ?? Infinity);
    journal.history = this.#steps;
  }

  /** Whether there is a step to undo. It is up to date by the time the tree's listeners run. */
  get canUndo(): boolean {
    return this.#steps.undoCount > 0;
  }

  /** Whether there is a step to redo. A new step forgets those that were undone. */
  get canRedo(): boolean {
    return this.#steps.redoCount > 0;
  }

  /** Reverses the latest step, and returns whether there was one. Throws `ERR_REENTRANT` in a transaction. */
  undo(): boolean {
    return this.#travel(UNDOING, this.canUndo);
  }

  /** Makes the step undone last again, and returns whether there was one. Throws `ERR_REENTRANT` in a transaction. */
  redo(): boolean {
    return this.#travel(REDOING, this.canRedo);
  }

  /**
   * Runs `callback`, and joins its changes to the latest step if that was made under the same `key`. Use a key for
   * each gesture, such as the event that began a drag. Any other step, an undo or a redo ends the run.
   */
  merge<Result>(key: NonNullable<unknown>, callback: () => Result): Result {
    if (key === undefined || key === null)
      throw invalidArgument("key", "a value that names the gesture", key);
    return this.#labelled(this.#journal.label === IGNORED ? IGNORED : key, synchronous(callback));
  }

  /**
   * Runs `callback` without recording its changes, so undo leaves them and redo stays possible. Listeners still
   * hear of them. Whatever part of a step they make impossible is skipped when that step is undone or redone.
   */
  ignore<Result>(callback: () => Result): Result {
    return this.#labelled(IGNORED, synchronous(callback));
  }

  /** Forgets every step, and lets go of the nodes and values that only they could bring back. */
  clear(): void {
    this.#journal.asOneStep(() => this.#steps.clear());
  }

  /** Forgets every step and stops recording. The tree may then be given another history. */
  close(): void {
    if (this.#journal.history === this.#steps) this.#journal.history = undefined;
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

  #travel(direction: typeof UNDOING | typeof REDOING, hasStep: boolean): boolean {
    const journal = this.#journal;
    if (journal.isInStep) {
      throw codedError("ERR_REENTRANT", "Cannot undo or redo inside a transaction. Throw to roll it back.");
    }
    if (!hasStep) return false;
    // The label comes off before the commit, so that what listeners change is a step like any other.
    journal.asOneStep(() => this.#labelled(direction, () => journal.revert(this.#steps.take(direction))));
    return true;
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
