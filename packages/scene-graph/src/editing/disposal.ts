// When to call a tree's `dispose` option. A node can have one value several times over, as after `set(node, b)`
// and `set(node, a)`. That value is due only once the node does not have it and no edit can give it back.
import type { Forest } from "../tree/forest.js";
import type { NodeId } from "../tree/node-id.js";

interface Candidate {
  readonly node: NodeId;
  readonly value: unknown;
  /** An edit held it, as opposed to a node that is gone. */
  readonly wasHeld: boolean;
}

export class Disposal {
  readonly #forest: Forest;
  readonly #dispose: (value: unknown, node: NodeId) => void;
  /**
   * For each node, how many edits hold each of its earlier values. A node stays as a key until it is gone, since
   * deleting and setting one key of a large Map again and again is slow.
   */
  readonly #held: Map<NodeId, Map<unknown, number> | undefined> = new Map();
  #candidates: Candidate[] = [];
  #isRunning = false;

  constructor(forest: Forest, dispose: (value: unknown, node: NodeId) => void) {
    this.#forest = forest;
    this.#dispose = dispose;
  }

  /** An edit can give this value back to the node. */
  hold(node: NodeId, value: unknown): void {
    const counts = this.#held.get(node) ?? new Map<unknown, number>();
    this.#held.set(node, counts.set(value, (counts.get(value) ?? 0) + 1));
  }

  /** The edit that held this value was discarded. */
  letGo(node: NodeId, value: unknown): void {
    this.#candidates.push({ node, value, wasHeld: true });
  }

  /** The node is gone for good, with this as its last value. */
  readonly nodeReleased = (node: NodeId, value: unknown): void => {
    const counts = this.#held.get(node);
    if (counts === undefined) this.#held.delete(node);
    if (!counts?.has(value)) this.#candidates.push({ node, value, wasHeld: false });
  };

  /**
   * Disposes of all that is due, and returns what the disposers threw. What a disposer itself lets go of waits for
   * its turn, so that a chain of any length fits the stack.
   */
  run(): unknown[] {
    const dispose = this.#dispose;
    const errors: unknown[] = [];
    if (this.#isRunning) return errors;
    this.#isRunning = true;
    try {
      for (const { node, value, wasHeld } of this.#candidates) {
        if (wasHeld && !this.#dropHold(node, value)) continue;
        try {
          dispose(value, node);
        } catch (error) {
          errors.push(error);
        }
      }
    } finally {
      this.#candidates = [];
      this.#isRunning = false;
    }
    return errors;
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
    const forest = this.#forest;
    const row = forest.find(node) || forest.findSuspended(node);
    if (counts.size === 0 && row === 0) this.#held.delete(node);
    else if (counts.size === 0) this.#held.set(node, undefined);
    return row === 0 || !Object.is(forest.valueAt(row), value);
  }
}
