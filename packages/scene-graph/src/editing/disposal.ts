// When to call a tree's `dispose` option. A node can have one value several times over, as after `set(node, b)`
// and `set(node, a)`. That value is due only once the node does not have it and no edit can give it back.
import { ChurnMap, DeliveryQueue } from "@holdfast/writer/internal";
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";

interface Candidate {
  readonly node: NodeId;
  readonly value: unknown;
  /** An edit held it, as opposed to a node that is gone. */
  readonly wasHeld: boolean;
}

export class DisposalQueue {
  readonly #forest: Forest;
  /** For each node, how many edits hold each of its earlier values. */
  readonly #held = new ChurnMap<NodeId, Map<unknown, number>>();
  readonly #candidates: DeliveryQueue<Candidate>;

  constructor(forest: Forest, dispose: (value: unknown, node: NodeId) => void) {
    this.#forest = forest;
    this.#candidates = new DeliveryQueue(({ node, value, wasHeld }) => {
      if (!wasHeld || this.#dropHold(node, value)) dispose(value, node);
    });
  }

  /** An edit can give this value back to the node. */
  hold(node: NodeId, value: unknown): void {
    const counts = this.#held.get(node);
    if (counts === undefined) this.#held.add(node, new Map([[value, 1]]));
    else counts.set(value, (counts.get(value) ?? 0) + 1);
  }

  /** The edit that held this value was discarded. */
  letGo(node: NodeId, value: unknown): void {
    this.#candidates.add({ node, value, wasHeld: true });
  }

  /** The node is gone for good, with this as its last value. */
  readonly nodeReleased = (node: NodeId, value: unknown): void => {
    if (!this.#held.get(node)?.has(value)) this.#candidates.add({ node, value, wasHeld: false });
  };

  /** Disposes of all that is due, and returns what the disposers threw. Disposers never nest. */
  run(): readonly unknown[] {
    return this.#candidates.drain();
  }

  /** Returns whether the value is due. */
  #dropHold(node: NodeId, value: unknown): boolean {
    const counts = this.#held.get(node)!;
    const count = counts.get(value)! - 1;
    if (count > 0) {
      counts.set(value, count);
      return false;
    }
    counts.delete(value);
    if (counts.size === 0) this.#held.delete(node);
    const forest = this.#forest;
    const row = forest.find(node) || forest.findSuspended(node);
    return row === 0 || !Object.is(forest.valueAt(row), value);
  }
}
