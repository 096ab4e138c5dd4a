// The log of a tree's changes, behind listeners, transactions, undo, patches and disposal.
//
// 1. It is the forest's recorder only while one of those is in use. Otherwise changes bypass it.
// 2. Each change yields an edit, which can reverse it. Reverting an edit is itself a change and yields the opposite
//    edit: a history keeps that for redo, and a rollback discards it.
// 3. A deleted subtree is suspended until its edit is reverted or discarded.
// 4. User code runs only once the outermost call is complete: first the listeners, then the disposers.
import { combinedError, reportUncaught, Subscribers } from "@holdfast/writer/internal";
import type { TreeChange } from "../tree/changes.js";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import type { TreeOptions } from "../tree/options.js";
import { NO_ROW, type Row } from "../tree/row.js";
import type { Recorder, Trait } from "../tree/seams.js";
import { describeAddition, describeDeletion, describeRestoration, isSameState } from "./describe.js";
import { DisposalQueue } from "./disposal.js";
import { type DeleteEdit, type Edit, isNewNode, placeOf } from "./edit.js";

/** What a journal needs of a history. */
export interface StepKeeper {
  /** An outermost call is about to change the tree. It may run user code, and throw to refuse the call. */
  willChange(): void;
  /** Takes over the edits of one committed call, and must discard each in the end. It must not run user code. */
  keep(edits: Edit[], isTransaction: boolean): void;
  /** Discards every step. */
  clear(): void;
  /** A call is complete, and the listeners have heard of it and of their own changes. It must not throw. */
  didChange(): void;
}

/** Follows the edits without taking them over. It must not run user code. */
export interface EditReader {
  /** The edits of a call, before any is discarded. */
  committed(edits: readonly Edit[]): void;
  /** An id has been used up by no edit that was committed, as in a rollback. */
  spent(node: NodeId): void;
}

/** A moment in an open step, to which it can be rewound. */
interface Savepoint {
  readonly editCount: number;
  readonly changeCount: number;
  readonly version: number;
}

export class Journal implements Recorder {
  /** Copied into each edit. It means something only to the history. */
  label: unknown;
  /** The tree's option of that name. */
  readonly onError: ((error: unknown) => void) | undefined;
  readonly forest: Forest;
  readonly #subscribers: Subscribers<readonly TreeChange[]>;
  readonly #disposal: DisposalQueue | undefined;
  #history: StepKeeper | undefined;
  #readers: readonly EditReader[] = [];
  /** The edits and changes that are not committed yet. */
  #edits: Edit[] = [];
  #changes: TreeChange[] = [];
  /** How many steps are open, one inside the other. */
  #depth = 0;
  /** How many of them are the user's transactions, in which a listener may still subscribe. */
  #transactions = 0;
  /** The outermost step is one of the user's transactions. */
  #isTransaction = false;
  #isPublishing = false;
  #afterStep: (() => void)[] = [];
  /** A `clear` has yet to give its memory back, which it can do once no node is left or suspended. */
  #hasPendingClear = false;
  /** The history is to be cleared when the open step is committed. */
  #endsHistory = false;

  constructor(forest: Forest, { dispose, onError }: TreeOptions<unknown> = {}) {
    this.forest = forest;
    this.onError = onError;
    this.#subscribers = new Subscribers(onError);
    this.#disposal = dispose && new DisposalQueue(forest, dispose);
    this.#updateRecorder();
  }

  get isInStep(): boolean {
    return this.#depth > 0;
  }

  /** Whether the code that runs now was called by a listener. */
  get isPublishing(): boolean {
    return this.#isPublishing;
  }

  /** How many edits the open step has made. */
  get editCount(): number {
    return this.#edits.length;
  }

  /** The list that listeners will be given for the open step. */
  get changes(): readonly TreeChange[] {
    return this.#changes;
  }

  get history(): StepKeeper | undefined {
    return this.#history;
  }

  set history(history: StepKeeper | undefined) {
    this.#history = history;
    this.#updateRecorder();
  }

  get readers(): readonly EditReader[] {
    return this.#readers;
  }

  set readers(readers: readonly EditReader[]) {
    this.#readers = readers;
    this.#updateRecorder();
  }

  subscribe(listener: (changes: readonly TreeChange[]) => void): () => void {
    const unsubscribe = this.#subscribers.subscribe(listener);
    this.#updateRecorder();
    return (): void => {
      unsubscribe();
      this.#updateRecorder();
    };
  }

  /**
   * Calls `callback`, which must not throw, once the outermost step is committed or rolled back and the listeners
   * have run. With no step open, that is now.
   */
  afterStep(callback: () => void): void {
    if (this.#depth === 0) callback();
    else this.#afterStep.push(callback);
  }

  transaction<Result>(work: () => Result): Result {
    return this.asOneStep(() => {
      if (this.#depth === 1) this.#isTransaction = true;
      this.#transactions++;
      try {
        return work();
      } finally {
        this.#transactions--;
      }
    });
  }

  asOneStep<Result>(work: () => Result): Result {
    this.willChange();
    return this.atomically(work);
  }

  /** Runs `work` as one step, without telling the history beforehand. If it throws, its changes are rolled back. */
  atomically<Result>(work: () => Result): Result {
    const start = this.savepoint();
    const endsHistory = this.#endsHistory;
    this.#depth++;
    this.#updateRecorder();
    let result: Result;
    try {
      result = work();
    } catch (error) {
      try {
        for (const { node } of this.#edits.slice(start.editCount).filter(isNewNode)) {
          for (const reader of this.#readers) reader.spent(node);
        }
        this.discard(this.rewind(start));
        this.#endsHistory = endsHistory;
      } finally {
        this.#depth--;
      }
      // The caller gets the error that caused the rollback, so any other is reported.
      if (this.#depth === 0) for (const other of this.#commit()) reportUncaught(other, this.onError);
      throw error;
    }
    this.#depth--;
    this.#endCall();
    return result;
  }

  savepoint(): Savepoint {
    return { editCount: this.#edits.length, changeCount: this.#changes.length, version: this.forest.version };
  }

  /**
   * Takes back the changes since a savepoint, so that no listener hears of them. Returns the edits that, reverted,
   * would make them again.
   */
  rewind({ editCount, changeCount, version }: Savepoint): Edit[] {
    const edits = this.#edits.splice(editCount);
    for (let index = edits.length - 1; index >= 0; index--) this.revertEdit(edits[index]!);
    this.discard(edits);
    this.#changes.length = changeCount;
    this.forest.rolledBackTo(version);
    return this.#edits.splice(editCount);
  }

  willChange(): void {
    if (this.#depth === 0) this.#history?.willChange();
  }

  /** Runs `work` as one step that cannot be undone, and after which no earlier one can be. */
  withoutHistory(work: () => void): void {
    this.asOneStep(() => {
      work();
      this.#endsHistory = true;
    });
  }

  add(value: unknown, parent: Row, before: Row): NodeId {
    this.willChange();
    const node = this.forest.add(value, parent, before);
    this.recordAddition(node, parent, before);
    this.#endCall();
    return node;
  }

  /** Must be called once a new node has been linked. */
  recordAddition(node: NodeId, parent: Row, before: Row): void {
    const { forest, label } = this;
    this.#edits.push({ type: "add", node, label, parent: forest.nodeAt(parent), restored: undefined });
    if (this.#collectsChanges) this.#changes.push(describeAddition(forest, forest.find(node), before));
  }

  move(row: Row, parent: Row, before: Row): void {
    const { forest } = this;
    if (forest.isAt(row, parent, before)) return;
    this.willChange();
    const node = forest.nodeAt(row)!;
    const from = placeOf(forest, row);
    forest.move(row, parent, before);
    const to = { parent: forest.nodeAt(parent), before: forest.nodeAt(before) };
    const transform = this.#history && forest.traits.transform?.read(row);
    this.#edits.push({
      type: "move",
      node,
      label: this.label,
      from,
      parent: to.parent,
      before: to.before,
      transform,
    });
    if (this.#collectsChanges) {
      this.#changes.push({
        type: "move",
        node,
        parent: to.parent,
        before: to.before,
        previousParent: from.parent,
      });
    }
    this.#endCall();
  }

  set(row: Row, value: unknown): void {
    // The same object counts as a change, since it may have been changed in place.
    const isObject = typeof value === "object" && value !== null;
    if (!isObject && Object.is(this.forest.valueAt(row), value)) return;
    this.willChange();
    this.#replace(row, value);
    this.#endCall();
  }

  delete(top: Row): void {
    const { forest } = this;
    this.willChange();
    if (this.#collectsChanges) this.#changes.push(describeDeletion(forest, top));
    const node = forest.nodeAt(top)!;
    this.#edits.push({ type: "delete", node, label: this.label, from: placeOf(forest, top), top });
    forest.suspend(top);
    this.#endCall();
  }

  clear(): void {
    const { links } = this.forest;
    this.asOneStep(() => {
      while (links.first(NO_ROW) !== 0) this.delete(links.first(NO_ROW));
      this.#hasPendingClear = true;
    });
  }

  traitChanged(trait: Trait, row: Row, previous: readonly number[]): void {
    const state = trait.read(row);
    if (isSameState(state, previous)) return;
    this.#recordTrait(trait, row, previous, state);
    this.#endCall();
  }

  /** Brings back the subtree that an edit has deleted. A step must be open. */
  restore(edit: DeleteEdit, parent: Row, before: Row): void {
    const { forest, label } = this;
    const { links } = forest;
    const { node, top } = edit;
    forest.restore(top, parent, before);
    edit.top = NO_ROW;
    const restored: NodeId[] = [];
    for (let row = links.first(top); row !== 0; row = links.following(row, top))
      restored.push(forest.nodeAt(row)!);
    this.#edits.push({ type: "add", node, label, parent: forest.nodeAt(parent), restored });
    if (this.#collectsChanges) describeRestoration(forest, top, this.#changes);
  }

  /** Reverses an edit, all of whose nodes must be where it left them. A step must be open. */
  revertEdit(edit: Edit): void {
    const { forest } = this;
    const row = forest.find(edit.node);
    if (edit.type === "add") this.delete(row);
    else if (edit.type === "set") this.#replace(row, edit.value);
    else if (edit.type === "trait") this.#revertTrait(edit.trait, row, edit.state);
    else if (edit.type === "move") this.move(row, forest.find(edit.from.parent), forest.find(edit.from.next));
    else this.restore(edit, forest.find(edit.from.parent), forest.find(edit.from.next));
  }

  /** Lets go of what edits own. The disposers run when the step that is open, or being committed, ends. */
  discard(edits: readonly Edit[]): void {
    for (const edit of edits) {
      if (edit.type === "set") this.#disposal?.letGo(edit.node, edit.value);
      else if (edit.type === "delete") this.forest.release(edit.top, this.#disposal?.nodeReleased);
    }
  }

  /** Makes the edits so far final: neither undo nor a rollback can reverse them. Listeners hear when the step ends. */
  commitUnrecorded(): void {
    this.discard(this.#takeEdits());
  }

  #takeEdits(): Edit[] {
    // A copy has no spare room, which a history would keep for every step.
    const edits = this.#history ? this.#edits.slice() : this.#edits;
    this.#edits = [];
    for (const reader of this.#readers) reader.committed(edits);
    return edits;
  }

  get #collectsChanges(): boolean {
    return this.#transactions > 0 || this.#subscribers.size > 0;
  }

  #updateRecorder(): void {
    const isFollowed = this.#subscribers.size > 0 || this.#readers.length > 0;
    const isNeeded = this.#depth > 0 || isFollowed || this.#history || this.#disposal;
    this.forest.recorder = isNeeded ? this : undefined;
  }

  #replace(row: Row, value: unknown): void {
    const { forest } = this;
    const node = forest.nodeAt(row)!;
    const previous = forest.valueAt(row);
    forest.set(row, value);
    this.#disposal?.hold(node, previous);
    this.#edits.push({ type: "set", node, label: this.label, value: previous });
    if (this.#collectsChanges) this.#changes.push({ type: "set", node, value, previous });
  }

  #recordTrait(trait: Trait, row: Row, previous: readonly number[], state: readonly number[]): void {
    const { forest, label } = this;
    const node = forest.nodeAt(row)!;
    const parent = forest.nodeAt(forest.links.parent(row));
    forest.countChange();
    this.#edits.push({ type: "trait", node, label, trait, state: previous, after: state, parent });
    if (this.#collectsChanges) this.#changes.push(trait.describe(node, state));
  }

  /**
   * Writing a part can change the form of the whole, and so the length of its state: a rotation turns a matrix into
   * parts. Only the whole can reverse that, so it is recorded instead.
   */
  #revertTrait(trait: Trait, row: Row, state: readonly number[]): void {
    const wholes = Object.values(this.forest.traits).map((whole) => ({ whole, was: whole.read(row) }));
    const previous = trait.read(row);
    trait.write(row, state);
    const reshaped = wholes.find(({ whole, was }) => whole.read(row).length !== was.length);
    if (reshaped) this.#recordTrait(reshaped.whole, row, reshaped.was, reshaped.whole.read(row));
    else this.#recordTrait(trait, row, previous, state);
  }

  #endCall(): void {
    if (this.#depth > 0) return;
    const errors = this.#commit();
    if (errors.length > 0) {
      const message = `${errors.length} disposers threw; see the errors property. The change is complete.`;
      throw combinedError(errors, message);
    }
  }

  /** Returns what the disposers threw. */
  #commit(): readonly unknown[] {
    const { forest } = this;
    if (this.#edits.length > 0) {
      const edits = this.#takeEdits();
      if (this.#history) this.#history.keep(edits, this.#isTransaction);
      else this.discard(edits);
    }
    if (this.#endsHistory) this.#history?.clear();
    this.#endsHistory = this.#isTransaction = false;
    if (this.#hasPendingClear && forest.suspended === 0) {
      this.#hasPendingClear = false;
      if (forest.arena.size === 0) forest.clear();
    }
    this.#updateRecorder();

    const isInListener = this.#isPublishing;
    if (this.#changes.length > 0) {
      const changes = this.#changes;
      this.#changes = [];
      this.#isPublishing = true;
      try {
        this.#subscribers.publish(changes);
      } finally {
        this.#isPublishing = isInListener;
      }
    }
    if (this.#afterStep.length > 0) for (const callback of this.#afterStep.splice(0)) callback();
    if (!isInListener) this.#history?.didChange();
    // A listener's own changes wait for their turn, and their values must not be disposed of before that.
    return isInListener || this.#disposal === undefined ? [] : this.#disposal.run();
  }
}
