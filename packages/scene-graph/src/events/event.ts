import type { NodeId } from "../tree/node-id.js";

/** What a listener of `TreeEvents` receives. */
export interface TreeEvent<Detail = unknown> {
  /** The name that the event was emitted under. */
  readonly type: string;
  /** What it was emitted with. */
  readonly detail: Detail;
  /** The node it was emitted at, which an earlier listener may have deleted. */
  readonly target: NodeId;
  /** The node whose listener this is. */
  readonly currentTarget: NodeId;
  /** Whether the event is on its way down from the root or back up. It passes the target on both ways. */
  readonly phase: "capture" | "bubble";
  /** Ends the event's journey once the other listeners of this node and phase have run. */
  stop(): void;
}

/** Options of `TreeEvents.on`. */
export interface ListenOptions {
  /** Listens on the way down from the root instead of on the way back up. */
  capture?: boolean | undefined;
  /** Unsubscribes just before the first call. */
  once?: boolean | undefined;
  /** Unsubscribes when it is aborted. */
  signal?: AbortSignal | undefined;
}
