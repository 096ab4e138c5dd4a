import type { Forest, ForestObserver } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";
import type { TreeEvent } from "./event.js";

export interface Listener {
  readonly node: NodeId;
  readonly type: string;
  readonly phase: TreeEvent["phase"];
  readonly once: boolean;
  readonly signal: AbortSignal | undefined;
  readonly call: (event: TreeEvent) => void;
}

/** The listeners of each node. The forest knows of the table only while it has any, so an idle one is garbage. */
export class ListenerTable implements ForestObserver {
  size = 0;
  readonly #forest: Forest;
  /** Each listener is keyed by its own unsubscribe function, which does not refer to it and so cannot keep it. */
  readonly #byNode: Map<NodeId, Map<() => void, Listener>> = new Map();

  constructor(forest: Forest) {
    this.#forest = forest;
  }

  get nodeCount(): number {
    return this.#byNode.size;
  }

  /** Returns the function that removes the listener. */
  add(listener: Listener): () => void {
    const { node, signal } = listener;
    const unsubscribe = (): void => this.#remove(node, unsubscribe);
    if (signal?.aborted) return unsubscribe;
    signal?.addEventListener("abort", unsubscribe);
    this.#byNode.set(node, (this.#byNode.get(node) ?? new Map()).set(unsubscribe, listener));
    if (this.size++ === 0) this.#forest.observers = [...this.#forest.observers, this];
    return unsubscribe;
  }

  /** Visits the matching listeners that the node has now, unless they are removed before their turn. */
  forEach(
    node: NodeId,
    type: string,
    phase: Listener["phase"],
    visit: (call: Listener["call"]) => void,
  ): void {
    const listeners = this.#byNode.get(node);
    if (!listeners) return;
    for (const [unsubscribe, listener] of Array.from(listeners)) {
      if (listener.type !== type || listener.phase !== phase || !listeners.has(unsubscribe)) continue;
      if (listener.once) unsubscribe();
      visit(listener.call);
    }
  }

  /** The name that each listener waits for, by node. */
  *types(): Generator<[NodeId, string[]]> {
    for (const [node, listeners] of this.#byNode)
      yield [node, Array.from(listeners.values(), ({ type }) => type)];
  }

  deleted(row: number): void {
    this.#removeAll(this.#forest.nodeAt(row)!);
  }

  cleared(): void {
    for (const node of this.#byNode.keys()) this.#removeAll(node);
  }

  #removeAll(node: NodeId): void {
    for (const unsubscribe of this.#byNode.get(node)?.keys() ?? []) unsubscribe();
  }

  #remove(node: NodeId, unsubscribe: () => void): void {
    const listeners = this.#byNode.get(node);
    listeners?.get(unsubscribe)?.signal?.removeEventListener("abort", unsubscribe);
    if (!listeners?.delete(unsubscribe)) return;
    if (listeners.size === 0) this.#byNode.delete(node);
    // A new array, because the forest may be in the middle of the old one.
    if (--this.size === 0) this.#forest.observers = this.#forest.observers.filter((other) => other !== this);
  }
}
