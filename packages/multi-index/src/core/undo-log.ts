/** Something that was done to a collection. */
export interface Undoable {
  /** Called when all that came later has been undone. It cannot fail, so it calls no key function or comparator. */
  undo(): void;
}

/** The state of the log when a transaction began. */
export interface Savepoint {
  readonly length: number;
  readonly wasRecording: boolean;
}

/** What the open transactions have done, oldest first. Outside a transaction it records nothing. */
export class UndoLog {
  #entries: Undoable[] = [];
  #openTransactions = 0;
  #isRecording = false;

  get isInTransaction(): boolean {
    return this.#openTransactions > 0;
  }

  record(entry: Undoable): void {
    if (this.#isRecording) this.#entries.push(entry);
  }

  /** Lets one entry stand for all that the innermost transaction goes on to do, whose log would be far larger. */
  recordRestAs(summary: Undoable): void {
    this.record(summary);
    this.#isRecording = false;
  }

  begin(): Savepoint {
    const savepoint = { length: this.#entries.length, wasRecording: this.#isRecording };
    this.#openTransactions++;
    this.#isRecording = true;
    return savepoint;
  }

  rollBackTo(savepoint: Savepoint): void {
    this.#isRecording = false;
    while (this.#entries.length > savepoint.length) this.#entries.pop()!.undo();
  }

  end(savepoint: Savepoint): void {
    this.#isRecording = savepoint.wasRecording;
    this.#openTransactions--;
    if (!this.isInTransaction) this.#entries = [];
  }
}
