import type { Printable, Writer } from "@holdfast/writer";
import {
  ANY,
  checkFunction,
  checkOptions,
  combinedError,
  compareBy,
  DISPOSE,
  INSPECT,
  type Inspect,
  type InspectOptions,
  inspectCollection,
  invalidArgument,
  type OptionRules,
  writeListing,
} from "@holdfast/writer/internal";
import type { NodeId } from "../tree/node-id.js";
import { forestOf, type Tree } from "../tree/tree.js";
import type { ListenOptions, TreeEvent } from "./event.js";
import { ListenerTable } from "./listener-table.js";

type Posted = Pick<TreeEvent, "type" | "detail" | "target">;

const LISTEN_RULES: OptionRules<ListenOptions> = {
  capture: ANY,
  once: ANY,
  // Only the abort event is needed, so any event target will do.
  signal: {
    expected: "an AbortSignal",
    accepts: (signal) => typeof (signal as AbortSignal | null)?.addEventListener === "function",
  },
};

/**
 * Events that travel through a tree: down from the root to their target, then back up. `Events` maps each
 * event's name to the type of its detail.
 *
 * A listener may change any part of the tree, subscribe, unsubscribe or emit. An event keeps the path it set out
 * on, less the nodes that are deleted on the way. A deleted node's listeners go with it, and come back with it if
 * the deletion is undone or rolled back.
 */
export class TreeEvents<Events extends object = Record<string, unknown>> implements Printable {
  readonly #tree: Tree<unknown>;
  readonly #listeners: ListenerTable;
  /** The events that wait for their turn. It is `undefined` unless one is being delivered. */
  #waiting: Posted[] | undefined;

  /**
   * Makes a channel on a tree, which may have any number of them.
   *
   * @throws `ERR_INVALID_ARGUMENT` if `tree` is no tree.
   */
  constructor(tree: Tree<unknown>) {
    this.#listeners = new ListenerTable(forestOf(tree));
    this.#tree = tree;
    compareBy(this, () => this.#listeners.types());
  }

  /** The number of listeners. */
  get size(): number {
    return this.#listeners.size;
  }

  /**
   * Calls `listener` for the events of one name that are emitted at `node` or below it. Listeners of a node run in
   * the order they were added. Returns a function that unsubscribes. O(1).
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` for a bad `type` or `listener`.
   * `ERR_INVALID_OPTION` for a bad option.
   */
  on<Type extends keyof Events & string>(
    node: NodeId,
    type: Type,
    listener: (event: TreeEvent<Events[Type]>) => void,
    options: ListenOptions = {},
  ): () => void {
    this.#requireAddress(node, type);
    checkFunction("listener", listener);
    checkOptions(options, LISTEN_RULES);
    const { capture, once = false, signal } = options;
    const call = listener as (event: TreeEvent) => void;
    return this.#listeners.add({ node, type, phase: capture ? "capture" : "bubble", once, signal, call });
  }

  /**
   * Delivers an event before it returns, in O(depth + listeners on the path). Called from a listener, it queues
   * the event instead, to be delivered after those before it, unless its target is deleted first.
   *
   * A listener that throws does not keep the others, or queued events, from running. The outermost call then
   * rethrows.
   *
   * @throws `ERR_STALE_HANDLE` for a deleted node. `ERR_INVALID_ARGUMENT` if `type` is not a string. What a listener
   * throws, or `ERR_MULTIPLE` if several do.
   */
  emit<Type extends keyof Events & string>(
    target: NodeId,
    type: Type,
    ...[detail]: undefined extends Events[Type] ? [detail?: Events[Type]] : [detail: Events[Type]]
  ): void {
    this.#requireAddress(target, type);
    const posted = { type, detail, target };
    if (this.#waiting) this.#waiting.push(posted);
    else this.#deliverAll([posted]);
  }

  /** Removes every listener. */
  clear(): void {
    this.#listeners.cleared();
  }

  /** The same as {@link clear}, for `using`. */
  [DISPOSE](): void {
    this.clear();
  }

  /** Writes a heading, then one line for each node that has listeners. */
  writeTo(out: Writer): void {
    writeListing(out, "TreeEvents", this.size, this.#listeners.types());
  }

  /** Names the class. It also keeps Vue's proxies off, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return "TreeEvents";
  }

  /** @internal */
  [INSPECT](...args: [number | null, InspectOptions, Inspect]): string {
    const types = this.#listeners.types();
    return inspectCollection("TreeEvents", types.length, types, args);
  }

  #requireAddress(node: NodeId, type: string): void {
    forestOf(this.#tree).rowOf(node);
    if (typeof type !== "string") throw invalidArgument("type", "a string", type);
  }

  #deliverAll(batch: Posted[]): void {
    const errors: unknown[] = [];
    try {
      // In batches, so that a long chain of events does not keep those already delivered.
      for (; batch.length > 0; batch = this.#waiting) {
        this.#waiting = [];
        for (const posted of batch) if (this.#tree.has(posted.target)) this.#deliver(posted, errors);
      }
    } finally {
      this.#waiting = undefined;
    }
    if (errors.length > 0) {
      const message = `${errors.length} listeners threw; see the errors property. All others have run.`;
      throw combinedError(errors, message);
    }
  }

  #deliver({ type, detail, target }: Posted, errors: unknown[]): void {
    const path = [target];
    for (let node = this.#tree.parent(target); node; node = this.#tree.parent(node)) path.push(node);
    let isStopped = false;
    const stop = (): void => {
      isStopped = true;
    };
    for (const phase of ["capture", "bubble"] as const) {
      for (const currentTarget of path.reverse()) {
        // Each listener gets its own event, so one that keeps it, or awaits, still sees where it was.
        this.#listeners.forEach(currentTarget, type, phase, (call) => {
          try {
            call({ type, detail, target, currentTarget, phase, stop });
          } catch (error) {
            errors.push(error);
          }
        });
        if (isStopped) return;
      }
    }
  }
}
