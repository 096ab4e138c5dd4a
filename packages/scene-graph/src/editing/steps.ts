// The two stacks of a history. A step is a list of edits, and an edit's label says where it belongs: it is one of
// the three symbols below, the key of a merge, or `undefined`.
import { type Edit, isNewNode } from "./edit.js";
import type { Journal } from "./journal.js";
import { Merger } from "./merger.js";
import { type FirstParents, revertStep } from "./revert-step.js";

export const UNDOING: unique symbol = Symbol("undoing");
export const REDOING: unique symbol = Symbol("redoing");
export const IGNORED: unique symbol = Symbol("ignored");
export type TravelDirection = typeof UNDOING | typeof REDOING;

export interface UndoStep {
  /** In the past they undo the step, and in the future they redo it. */
  edits: Edit[];
  /** The position of the history while this is its latest step. */
  position: number;
  /** What the `capture` option gave before and after the step. The wrapper tells `undefined` from nothing. */
  before: { state: unknown } | undefined;
  after: { state: unknown } | undefined;
}

/** The latest step, while more can be merged into it. */
interface OpenStep {
  readonly key: unknown;
  readonly step: UndoStep;
  readonly merger: Merger;
}

export class Steps {
  readonly #journal: Journal;
  readonly #limit: number;
  readonly #joinsListeners: boolean;
  /** Oldest first. Shifting a long array is O(n), so the first `#forgotten` places are left empty for a while. */
  #past: (UndoStep | undefined)[] = [];
  #forgotten = 0;
  /** The next to redo is last. */
  #future: UndoStep[] = [];
  #open: OpenStep | undefined;
  /** The step that was last made, undone or redone, to which the changes of listeners can be joined. */
  #current: UndoStep | undefined;
  /** Whether that step is a new one, as opposed to one that was undone or redone. */
  #isCurrentNew = false;
  /** The position with nothing left to undo. */
  #startPosition = 0;
  #lastPosition = 0;
  #firstParents: FirstParents = [];

  constructor(journal: Journal, limit: number, joinsListeners: boolean) {
    this.#journal = journal;
    this.#limit = limit;
    this.#joinsListeners = joinsListeners;
  }

  get undoCount(): number {
    return this.#past.length - this.#forgotten;
  }

  get redoCount(): number {
    return this.#future.length;
  }

  get position(): number {
    return this.#past.at(-1)?.position ?? this.#startPosition;
  }

  /** Whether a change made now is a listener's, and is joined to the step that it answers. */
  get isJoining(): boolean {
    return this.#joinsListeners && this.#journal.isPublishing;
  }

  /** The step that a merge under this key would continue. */
  openUnder(key: unknown): UndoStep | undefined {
    return this.#open !== undefined && Object.is(this.#open.key, key) ? this.#open.step : undefined;
  }

  /** The next step in a direction. */
  next(direction: TravelDirection): UndoStep | undefined {
    return (direction === UNDOING ? this.#past : this.#future).at(-1);
  }

  /**
   * Reverts the next step that still changes something, and returns it. Steps on the way are dropped. The journal must
   * be in a step that is labelled with the direction, and its commit gives the step its opposite edits.
   */
  travel(direction: TravelDirection): UndoStep | undefined {
    const { position } = this;
    while (this.next(direction) !== undefined) {
      const step = this.#revertNext(direction);
      if (this.#journal.editCount === 0) continue;
      // Redo leads back to the state that this undo started from, although it has dropped steps.
      if (direction === UNDOING) step.position = position;
      (direction === UNDOING ? this.#future : this.#past).push(step);
      this.#current = step;
      this.#isCurrentNew = false;
      return step;
    }
    return undefined;
  }

  /** Reverts the open step and drops it. The journal must be in a step that is labelled as ignored. */
  cancel(): UndoStep {
    return this.#revertNext(UNDOING);
  }

  /** Takes over the edits of one committed call. Returns the step, if the call has made or continued one. */
  keep(edits: Edit[], before: UndoStep["before"]): UndoStep | undefined {
    const { label } = edits[0]!;
    if (label === UNDOING || label === REDOING) {
      this.#current!.edits = edits;
      return undefined;
    }
    const recorded = edits.some(isIgnored) ? edits.filter((edit) => !isIgnored(edit)) : edits;
    if (recorded !== edits) this.#ignore(edits.filter(isIgnored));
    if (!this.#journal.isPublishing) this.#current = undefined;
    if (recorded.length === 0) return undefined;
    if (!this.isJoining) return this.#record(recorded, before);
    if (this.#current === undefined) this.#ignore(recorded);
    else this.#extend(this.#current, recorded);
    return undefined;
  }

  clear(): void {
    while (this.undoCount > 0) this.#forgetOldest();
    this.#forgetFuture();
    this.#current = undefined;
    this.#firstParents = [];
  }

  #revertNext(direction: TravelDirection): UndoStep {
    const step = (direction === UNDOING ? this.#past : this.#future).pop()!;
    this.#open = this.#current = undefined;
    revertStep(this.#journal, step.edits, this.#firstParents, direction === REDOING);
    return step;
  }

  #ignore(edits: Edit[]): void {
    const { forest } = this.#journal;
    for (const { node, parent } of edits.filter(isNewNode)) {
      this.#firstParents[forest.find(node) || forest.findSuspended(node)] = parent;
    }
    this.#journal.discard(edits);
  }

  #record(edits: Edit[], before: UndoStep["before"]): UndoStep {
    this.#forgetFuture();
    const key = edits[0]!.label;
    let step = this.openUnder(key);
    if (step === undefined) {
      step = {
        edits: key === undefined ? edits : [],
        position: ++this.#lastPosition,
        before,
        after: undefined,
      };
      this.#open = key === undefined ? undefined : { key, step, merger: new Merger() };
      this.#past.push(step);
    }
    this.#current = step;
    this.#isCurrentNew = true;
    if (key !== undefined) this.#extend(step, edits);
    if (this.undoCount > this.#limit) this.#forgetOldest();
    return step;
  }

  #extend(step: UndoStep, edits: Edit[]): void {
    // A document that was saved in the middle of a step is not saved at its end.
    if (this.#isCurrentNew) step.position = ++this.#lastPosition;
    const merger = this.#open?.step === step ? this.#open.merger : undefined;
    for (const edit of edits) {
      const needed = merger ? merger.reduce(edit) : edit;
      if (needed) step.edits.push(needed);
      else this.#journal.discard([edit]);
    }
  }

  #forgetOldest(): void {
    const oldest = this.#past[this.#forgotten]!;
    if (oldest === this.#open?.step) this.#open = undefined;
    if (oldest === this.#current) this.#current = undefined;
    this.#startPosition = oldest.position;
    this.#journal.discard(oldest.edits);
    this.#past[this.#forgotten++] = undefined;
    if (this.#forgotten < this.undoCount) return;
    this.#past = this.#past.slice(this.#forgotten);
    this.#forgotten = 0;
  }

  #forgetFuture(): void {
    if (this.#future.length === 0) return;
    for (const step of this.#future) this.#journal.discard(step.edits);
    this.#future = [];
  }
}

function isIgnored(edit: Edit): boolean {
  return edit.label === IGNORED;
}
