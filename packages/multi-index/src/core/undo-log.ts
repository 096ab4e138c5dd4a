/** Something that was done to a collection. */
export interface Undoable {
  /** Called when all that came later has been undone. It cannot fail, so it calls no key function or comparator. */
  undo(): void;
}

/** What the open transactions have done, oldest first. Outside a transaction it records nothing. */
export class UndoLog {
  #entries: Undoable[] = [];
  #openTransactions = 0;
  #isRecording = false;

  get isInTransaction(): boolean {
    return this.#openTransactions > 0;
  }

  get length(): number {
    return this.#entries.length;
  }

  record(entry: Undoable): void {
    if (this.#isRecording) this.#entries.push(entry);
  }

  /**
   * Lets one entry stand for all that the innermost transaction goes on to do, whose log would be far larger. No
   * other transaction may begin before that one ends.
   */
  recordRestAs(summary: Undoable): void {
    this.record(summary);
    this.#isRecording = false;
  }

  begin(): void {
    this.#openTransactions++;
    this.#isRecording = true;
  }

  rollBackTo(length: number): void {
    this.#isRecording = false;
    while (this.#entries.length > length) this.#entries.pop()!.undo();
  }

  end(): void {
    this.#openTransactions--;
    this.#isRecording = this.isInTransaction;
    if (!this.isInTransaction) this.#entries = [];
  }
}
