import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import type { Row } from "../tree/row.js";
import type { ForestObserver } from "../tree/seams.js";
import type { TreeEvent } from "./event.js";

export interface NodeListener {
  readonly node: NodeId;
  readonly type: string;
  readonly phase: TreeEvent["phase"];
  readonly once: boolean;
  readonly signal: AbortSignal | undefined;
  readonly call: (event: TreeEvent) => void;
}

/** Each listener is keyed by its own unsubscribe function, which does not refer to it and so cannot keep it. */
type Listeners = Map<() => void, NodeListener>;

/**
 * The listeners of each node. Those of a deleted node lie dormant for as long as it may come back. The forest knows
 * of the table only while it has any, so an idle one is garbage.
 */
export class ListenerTable implements ForestObserver {
  /** How many listeners the live nodes have. */
  size = 0;
  /** The same, with the dormant ones. */
  #stored = 0;
  readonly #forest: Forest;
  #byRow: (Listeners | undefined)[] = [];

  constructor(forest: Forest) {
    this.#forest = forest;
  }

  /** Returns the function that removes the listener. */
  add(listener: NodeListener): () => void {
    const { node, signal } = listener;
    const row = this.#forest.rowOf(node);
    const unsubscribe = (): void => this.#remove(row, unsubscribe);
    if (signal?.aborted) return unsubscribe;
    signal?.addEventListener("abort", unsubscribe);
    this.#byRow[row] = (this.#byRow[row] ?? new Map()).set(unsubscribe, listener);
    this.size++;
    if (this.#stored++ === 0) this.#forest.observe(this);
    return unsubscribe;
  }

  /** Visits the matching listeners that the node has now, unless they or the node are gone by their turn. */
  forEach(
    node: NodeId,
    type: string,
    phase: NodeListener["phase"],
    visit: (call: NodeListener["call"]) => void,
  ): void {
    const listeners = this.#byRow[this.#forest.find(node)];
    if (!listeners) return;
    for (const [unsubscribe, listener] of Array.from(listeners)) {
      if (listener.type !== type || listener.phase !== phase) continue;
      if (!listeners.has(unsubscribe) || !this.#forest.has(node)) continue;
      if (listener.once) unsubscribe();
      visit(listener.call);
    }
  }

  /** The name that each listener waits for, by live node. */
  types(): [NodeId, string[]][] {
    const types: [NodeId, string[]][] = [];
    this.#byRow.forEach((listeners, row) => {
      const node = this.#forest.nodeAt(row as Row);
      if (listeners && node) types.push([node, Array.from(listeners.values(), ({ type }) => type)]);
    });
    return types;
  }

  deleted(row: Row): void {
    this.size -= this.#byRow[row]?.size ?? 0;
  }

  restored(row: Row): void {
    this.size += this.#byRow[row]?.size ?? 0;
  }

  released(row: Row): void {
    for (const unsubscribe of this.#byRow[row]?.keys() ?? []) unsubscribe();
  }

  cleared(): void {
    for (const row of Object.keys(this.#byRow)) this.released(Number(row) as Row);
    this.#byRow = [];
    this.size = 0;
  }

  #remove(row: Row, unsubscribe: () => void): void {
    const listeners = this.#byRow[row];
    const listener = listeners?.get(unsubscribe);
    if (!listeners || !listener) return;
    listener.signal?.removeEventListener("abort", unsubscribe);
    listeners.delete(unsubscribe);
    if (listeners.size === 0) this.#byRow[row] = undefined;
    if (this.#forest.has(listener.node)) this.size--;
    if (--this.#stored === 0) this.#forest.unobserve(this);
  }
}
