// A transaction holds a savepoint in each of its collections. A collection announces its changes when its last
// savepoint ends.
//
// A transaction over several collections also joins all of them to each outer transaction that one of them is in:
//
//   issues.transaction(() => {               savepoint in issues
//     transaction([issues, users], move);    savepoints in both, and one in users for the outer transaction
//     throw error;                           undoes `move` in both
//   });
//
// So the savepoints of one collection need not end in the reverse order of their creation.
import type { Announcer } from "./announcer.js";
import type { UndoLog } from "./undo-log.js";
import type { WriteLock } from "./write-lock.js";

/** A collection, as a transaction sees it. */
export interface Participant {
  readonly lock: WriteLock;
  readonly log: UndoLog;
  readonly announcer: Pick<Announcer<unknown>, "changeCount" | "keepFirstChanges" | "pause" | "resume">;
  /** One for each open transaction that it is in. */
  readonly savepoints: CollectionSavepoint[];
  /** Does what has to wait until no transaction is open. */
  settle(isCommitted: boolean): void;
}

export interface CollectionSavepoint {
  readonly participant: Participant;
  readonly transaction: Transaction;
  logLength: number;
  changeCount: number;
}

class Transaction {
  readonly #savepoints: CollectionSavepoint[] = [];

  join(participant: Participant): void {
    if (this.#savepoints.some((savepoint) => savepoint.participant === participant)) return;
    const { log, announcer } = participant;
    const savepoint = {
      participant,
      transaction: this,
      logLength: log.length,
      changeCount: announcer.changeCount,
    };
    log.begin();
    announcer.pause();
    participant.savepoints.push(savepoint);
    this.#savepoints.push(savepoint);
  }

  rollBack(): void {
    for (const { participant, logLength, changeCount } of this.#savepoints) {
      participant.lock.holdDuring(() => participant.log.rollBackTo(logLength));
      participant.announcer.keepFirstChanges(changeCount);
      for (const other of participant.savepoints) {
        other.logLength = Math.min(other.logLength, logLength);
        other.changeCount = Math.min(other.changeCount, changeCount);
      }
    }
  }

  /** No listener is called until every collection has ended the transaction and brought its views up to date. */
  end(isCommitted: boolean): void {
    for (const savepoint of this.#savepoints) {
      const { savepoints, log } = savepoint.participant;
      savepoints.splice(savepoints.lastIndexOf(savepoint), 1);
      log.end();
    }
    // What a collection had committed before it joined outlives a rollback.
    for (const { participant, logLength } of this.#savepoints)
      participant.settle(isCommitted || logLength > 0);
    for (const { participant } of this.#savepoints) participant.announcer.resume();
  }
}

export function runTransaction<R>(participants: readonly Participant[], callback: () => R): R {
  for (const { lock } of participants) lock.checkFree();
  if (participants.length > 1) {
    for (const { transaction: outer } of participants.flatMap(({ savepoints }) => savepoints)) {
      for (const participant of participants) outer.join(participant);
    }
  }
  const transaction = new Transaction();
  for (const participant of participants) transaction.join(participant);
  let isCommitted = false;
  try {
    const result = callback();
    isCommitted = true;
    return result;
  } finally {
    if (!isCommitted) transaction.rollBack();
    transaction.end(isCommitted);
  }
}
