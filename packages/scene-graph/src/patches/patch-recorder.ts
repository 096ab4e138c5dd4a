import type { Printable, Writer } from "@holdfast/writer";
import { codedError, DISPOSE, INSPECT } from "@holdfast/writer/internal";
import type { EditReader, Journal } from "../editing/journal.js";
import { journalOf, type Tree } from "../tree/tree.js";
import { checksumOf, type TreePatch } from "./format.js";
import { NetChange } from "./net-change.js";
import { beginChain, type ChainEnd, markChainEnd } from "./sequence.js";

/**
 * Gives the changes to a `Tree` or `SceneGraph` as patches, which `applyPatch` makes on a copy with the same ids.
 * They cover order, values, local transforms and visibility, whether those came from an edit, an undo or an ignored
 * change. They do not cover `Columns`, `SecondaryMap` or `SceneBounds`.
 */
export class PatchRecorder implements Printable {
  readonly #journal: Journal;
  /** `undefined` once closed. */
  #change: NetChange | undefined;
  #end: ChainEnd;
  /** The ids that a rollback has used up are no change, so they wait for the next patch. */
  #hasEdits = false;

  readonly #reader: EditReader = {
    committed: (edits): void => {
      this.#hasEdits = true;
      for (const edit of edits) this.#change!.note(edit);
    },
    spent: (node): void => this.#change!.spend(node),
  };

  /**
   * Starts to record. A tree may have any number of recorders, and keeps each alive until {@link close}.
   *
   * @throws `ERR_INVALID_ARGUMENT` if `tree` is no tree. `ERR_REENTRANT` in a transaction.
   */
  constructor(tree: Tree<unknown>) {
    const journal = journalOf(tree);
    if (journal.isInStep)
      throw codedError("ERR_REENTRANT", "Cannot start to record patches inside a transaction.");
    this.#journal = journal;
    this.#end = beginChain(journal.forest);
    this.#change = new NetChange(journal.forest);
    journal.readers = [...journal.readers, this.#reader];
  }

  /**
   * The net change since the last call, or `undefined` if there is none. Values are copied as `JSON.stringify` writes
   * them. It costs what has changed. Call it just before you make a snapshot that later patches are to follow.
   *
   * @throws `ERR_INVALID_ARGUMENT` for a value that cannot be written as JSON. `ERR_REENTRANT` in a transaction, or if
   * a value's `toJSON` changes the tree. `ERR_CLOSED` after {@link close}. The changes then wait for the next call.
   */
  take(): TreePatch | undefined {
    const change = this.#change;
    if (change === undefined)
      throw codedError("ERR_CLOSED", "Cannot take a patch from a recorder that is closed.");
    if (this.#journal.isInStep)
      throw codedError("ERR_REENTRANT", "Cannot take a patch inside a transaction.");
    const { forest } = this.#journal;
    const { version } = forest;
    const contents = this.#hasEdits ? change.read() : undefined;
    if (forest.version !== version || this.#change !== change) {
      throw codedError(
        "ERR_REENTRANT",
        "The toJSON method of a value must not change the tree or its recorder.",
      );
    }
    let patch: TreePatch | undefined;
    if (contents) {
      const { document, sequence: latest } = forest.checkpoint!.patches!;
      const sequence = Math.max(latest, this.#end.follows[0]) + 1;
      patch = { version: 1, document, sequence, ...this.#end, ...contents, checksum: 0 };
      patch.checksum = checksumOf(patch);
      this.#end = { follows: [sequence, patch.checksum] };
    }
    if (this.#hasEdits) this.#change = new NetChange(forest);
    this.#hasEdits = false;
    markChainEnd(forest, this.#end.follows);
    return patch;
  }

  /** Stops recording, and forgets the changes that were not taken. */
  close(): void {
    this.#journal.readers = this.#journal.readers.filter((reader) => reader !== this.#reader);
    this.#change = undefined;
  }

  /** The same as {@link close}, for `using`. */
  [DISPOSE](): void {
    this.close();
  }

  /** Writes one line with the number of the last patch. */
  writeTo(out: Writer): void {
    out.write(`${this[INSPECT]()}\n`);
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "PatchRecorder";
  }

  /** @internal */
  [INSPECT](): string {
    return `PatchRecorder { ${this.#change ? `sequence: ${this.#end.follows[0]}` : "closed"} }`;
  }
}
