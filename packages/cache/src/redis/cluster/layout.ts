// What some masters say of their own slots. It is read from the line of CLUSTER NODES that has the flag "myself":
//
//   07c3… 10.0.0.1:6379@16379 myself,master - 0 0 7 connected 0-5460 9000 [93->-292f…]
//
// This node has the epoch 7, owns the slots 0 to 5460 and 9000, and is migrating slot 93 to another node.
import { SLOT_COUNT } from "./slots.js";

const FLAGS_FIELD = 2;
const EPOCH_FIELD = 6;
const FIRST_SLOT_FIELD = 8;

export class Layout {
  /** Equal for two layouts only if no slot has moved between them: a node that gains a slot gets a new epoch. */
  readonly version: string;
  readonly #owned = new Set<number>();
  readonly #migrating = new Set<number>();

  /** Takes each master's reply to CLUSTER NODES. */
  constructor(replies: readonly string[]) {
    const lines = replies.flatMap((reply) => reply.split("\n")).map((line) => line.trim().split(" "));
    const ownLines = lines.filter((fields) => fields[FLAGS_FIELD]?.includes("myself"));
    this.version = ownLines.map((fields) => fields.slice(EPOCH_FIELD).join(" ")).join("\n");
    for (const field of ownLines.flatMap((fields) => fields.slice(FIRST_SLOT_FIELD))) {
      if (field.startsWith("[")) {
        this.#migrating.add(Number.parseInt(field.slice(1), 10));
      } else {
        const [first, last = first] = field.split("-").map(Number) as [number, number?];
        for (let slot = first; slot <= last; slot++) this.#owned.add(slot);
      }
    }
  }

  /** The slots that none of these masters owns. */
  missingSlots(): Set<number> {
    const missing = new Set<number>();
    for (let slot = 0; slot < SLOT_COUNT; slot++) if (!this.#owned.has(slot)) missing.add(slot);
    return missing;
  }

  migratingSlots(): ReadonlySet<number> {
    return this.#migrating;
  }
}
