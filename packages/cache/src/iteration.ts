/**
 * Walks the keys in the order that they had when the walk began, however the cache changes meanwhile.
 *
 * While a walk is open, the cache notes what each change is about to overwrite in a log. That is a linked list
 * whose empty last page is all that the cache holds, so the notes for an abandoned walk are garbage at once. The
 * cache cannot tell that a walk is abandoned. It ends the log with a copy of the whole order once it has made as
 * many notes as the copy costs, which keeps every change amortised O(1).
 */
import type { EntryTable } from "./storage/key-table.js";
import { type EntrySlot, NO_SLOT } from "./storage/slot.js";
import type { UseOrder } from "./storage/use-order.js";

/** What a walk needs to know of a slot. */
interface OrderLink<K> {
  readonly key: K;
  readonly older: EntrySlot;
}

/** A slot as it was before a change. */
interface Note<K> extends OrderLink<K> {
  readonly slot: EntrySlot;
  readonly next: Page<K>;
}

interface Page<K> {
  note: Note<K> | undefined;
}

type ReadLink<K> = (slot: EntrySlot) => OrderLink<K>;

export class OrderLog<K> {
  #lastPage: Page<K> = { note: undefined };
  #notesLeft: number;
  #openWalks = 0;
  /** Reads the cache's storage, or the copy once the log has ended. */
  #read: ReadLink<K>;
  #storage: { readonly table: EntryTable<K, unknown>; readonly order: UseOrder } | undefined;
  readonly #onEnd: () => void;

  /** After `onEnd`, the log needs to hear of no more changes. */
  constructor(table: EntryTable<K, unknown>, order: UseOrder, onEnd: () => void) {
    this.#storage = { table, order };
    this.#read = (slot): OrderLink<K> => ({ key: table.key(slot), older: order.older(slot) });
    this.#notesLeft = table.capacity;
    this.#onEnd = onEnd;
  }

  /** The keys that are held now, the most recently used first. It must be started at once. */
  *walk(): Generator<K, undefined> {
    const noted = new Map<EntrySlot, OrderLink<K>>();
    let page = this.#lastPage;
    let slot = this.#storage!.order.newest;
    this.#openWalks++;
    try {
      while (slot !== NO_SLOT) {
        // The first note of a slot shows it as it was when the walk began.
        for (let note = page.note; note !== undefined; note = page.note) {
          if (!noted.has(note.slot)) noted.set(note.slot, { key: note.key, older: note.older });
          page = note.next;
        }
        const { key, older } = noted.get(slot) ?? this.#read(slot);
        yield key;
        slot = older;
      }
    } finally {
      if (--this.#openWalks === 0 && this.#storage !== undefined) this.#onEnd();
    }
  }

  /** Must be called before a held slot moves or leaves. */
  beforeMove(slot: EntrySlot): void {
    if (this.#notesLeft-- === 0) {
      this.end();
      return;
    }
    this.#note(slot);
    this.#note(this.#storage!.order.newer(slot));
  }

  /** Copies the order, so that the open walks need the cache's storage no longer. */
  end(): void {
    const { table, order } = this.#storage!;
    this.#read = copyLinks(table, order);
    this.#storage = undefined;
    this.#onEnd();
  }

  #note(slot: EntrySlot): void {
    const { key, older } = this.#read(slot);
    const next: Page<K> = { note: undefined };
    this.#lastPage.note = { slot, key, older, next };
    this.#lastPage = next;
  }
}

function copyLinks<K>(table: EntryTable<K, unknown>, order: UseOrder): ReadLink<K> {
  const keys = new Array<K>(table.capacity);
  const olders = new Int32Array(table.capacity);
  for (let slot = order.newest; slot !== NO_SLOT; slot = order.older(slot)) {
    keys[slot] = table.key(slot);
    olders[slot] = order.older(slot);
  }
  return (slot): OrderLink<K> => ({ key: keys[slot] as K, older: olders[slot] as EntrySlot });
}
