// The two stacks of a history. A step is a list of edits, and an edit's label says where it belongs: it is one of
// the three symbols below, the key of a merge, or `undefined`.
import type { NodeId } from "../tree/node-id.js";
import type { Trait } from "../tree/seams.js";
import type { Edit } from "./edit.js";
import type { Journal, StepKeeper } from "./journal.js";

export const UNDOING: unique symbol = Symbol("undoing");
export const REDOING: unique symbol = Symbol("redoing");
export const IGNORED: unique symbol = Symbol("ignored");

/** The latest step, while more can be merged into it. */
interface OpenStep {
  readonly key: unknown;
  readonly edits: Edit[];
  /** For the value and for each trait, the nodes whose state before the step is among `edits`. */
  readonly saved: Map<Trait | "value", Set<NodeId>>;
}

export class Steps implements StepKeeper {
  readonly #journal: Journal;
  readonly #limit: number;
  /** Oldest first. Shifting a long array is O(n), so the first `#forgotten` places are left empty for a while. */
  #past: (Edit[] | undefined)[] = [];
  #forgotten = 0;
  /** The next to redo is last. */
  #future: Edit[][] = [];
  #open: OpenStep | undefined;

  constructor(journal: Journal, limit: number) {
    this.#journal = journal;
    this.#limit = limit;
  }

  get undoCount(): number {
    return this.#past.length - this.#forgotten;
  }

  get redoCount(): number {
    return this.#future.length;
  }

  /** Hands over the next step in a direction. There must be one. */
  take(direction: typeof UNDOING | typeof REDOING): Edit[] {
    this.#open = undefined;
    return (direction === UNDOING ? this.#past : this.#future).pop()!;
  }

  keep(edits: Edit[]): void {
    const { label } = edits[0]!;
    if (label === UNDOING) this.#future.push(edits);
    else if (label === REDOING) this.#past.push(edits);
    else if (!edits.some(isIgnored)) this.#record(edits);
    else {
      const recorded = edits.filter((edit) => !isIgnored(edit));
      this.#journal.discard(edits.filter(isIgnored));
      if (recorded.length > 0) this.#record(recorded);
    }
  }

  clear(): void {
    while (this.undoCount > 0) this.#forgetOldest();
    this.#forgetFuture();
  }

  #record(edits: Edit[]): void {
    this.#forgetFuture();
    const key = edits[0]!.label;
    if (key === undefined) {
      this.#open = undefined;
      this.#past.push(edits);
    } else {
      if (this.#open === undefined || !Object.is(this.#open.key, key)) {
        this.#open = { key, edits: [], saved: new Map() };
        this.#past.push(this.#open.edits);
      }
      for (const edit of edits) this.#merge(this.#open, edit);
    }
    if (this.undoCount > this.#limit) this.#forgetOldest();
  }

  /** Undo goes back to the first state, so a drag needs one edit for each node and not one for each frame. */
  #merge({ edits, saved }: OpenStep, edit: Edit): void {
    if (edit.type === "set" || edit.type === "trait") {
      const part = edit.type === "set" ? "value" : edit.trait;
      const nodes = saved.get(part) ?? new Set();
      if (nodes.has(edit.node)) {
        this.#journal.discard([edit]);
        return;
      }
      saved.set(part, nodes.add(edit.node));
    }
    edits.push(edit);
  }

  #forgetOldest(): void {
    const oldest = this.#past[this.#forgotten]!;
    if (oldest === this.#open?.edits) this.#open = undefined;
    this.#journal.discard(oldest);
    this.#past[this.#forgotten++] = undefined;
    if (this.#forgotten < this.undoCount) return;
    this.#past = this.#past.slice(this.#forgotten);
    this.#forgotten = 0;
  }

  #forgetFuture(): void {
    if (this.#future.length === 0) return;
    for (const step of this.#future) this.#journal.discard(step);
    this.#future = [];
  }
}

function isIgnored(edit: Edit): boolean {
  return edit.label === IGNORED;
}
