// The hits of a ray, found as they are asked for.
//
// A hit is yielded once no leaf that is still unopened could hold a nearer one. If the hierarchy changes between two
// steps, the search is void: all the remaining hits are then found at once, so that a loop which changes the scene
// at every step costs one more search, and ends. Each of those hits is tested again when its turn comes.
import { LazyIterator } from "@holdfast/writer/internal";
import type { Entry } from "../scene/followers.js";
import type { NodeId } from "../tree/node-id.js";
import type { BoxIndex } from "./box-index.js";
import { MinHeap } from "./min-heap.js";
import { RaySearch } from "./ray-search.js";
import type { Line } from "./turned-box.js";
import type { RayHit } from "./types.js";

/** Rounding can put a hit this share of its distance ahead of its own leaf, and so behind a hit already yielded. */
const MISORDER = 1e-12;

export class RayHits extends LazyIterator<RayHit> {
  readonly #index: BoxIndex;
  readonly #ray: Line;
  readonly #maxDistance: number;
  readonly #includeHidden: boolean;
  #stage: "unstarted" | "searching" | "listed" = "unstarted";
  #search: RaySearch | undefined;
  /** The revision of the index that the search runs on. */
  #revision = 0;
  #hits: MinHeap<NodeId> = new MinHeap();
  readonly #yielded: NodeId[] = [];
  /** The distance of the last hit yielded. */
  #reached = 0;

  constructor(index: BoxIndex, ray: Line, maxDistance: number, includeHidden: boolean) {
    super();
    this.#index = index;
    this.#ray = ray;
    this.#maxDistance = maxDistance;
    this.#includeHidden = includeHidden;
  }

  next(): IteratorResult<RayHit, undefined> {
    this.#keepUp();
    const hit = this.#stage === "searching" ? this.#searchOn() : this.#takeListed();
    return hit === undefined ? this.return() : { done: false, value: hit };
  }

  override return(): IteratorResult<RayHit, undefined> {
    this.#stage = "listed";
    this.#search = undefined;
    this.#hits = new MinHeap();
    return { done: true, value: undefined };
  }

  #keepUp(): void {
    if (this.#stage === "listed") return;
    const cells = this.#index.hierarchy();
    if (this.#stage === "searching" && this.#revision === this.#index.revision) return;
    const search = new RaySearch(cells, this.#ray, this.#maxDistance);
    if (this.#stage === "searching") this.#listRest(search);
    else {
      this.#stage = "searching";
      this.#search = search;
      this.#revision = this.#index.revision;
    }
  }

  #searchOn(): RayHit | undefined {
    const hits = this.#hits;
    for (;;) {
      const entry = this.#search!.nextBefore(hits.leastKey);
      if (entry === undefined) break;
      const distance = this.#distanceTo(entry);
      if (distance !== undefined) hits.push(distance, this.#index.following.nodeOf(entry)!);
    }
    if (hits.size === 0) return undefined;
    const hit = this.#reach(hits.leastKey, hits.pop());
    this.#yielded.push(hit.node);
    return hit;
  }

  #listRest(search: RaySearch): void {
    this.return();
    const yielded = new Set(this.#yielded);
    for (let entry = search.nextBefore(Infinity); entry !== undefined; entry = search.nextBefore(Infinity)) {
      const node = this.#index.following.nodeOf(entry)!;
      if (!yielded.has(node)) this.#listIfAhead(node, this.#distanceTo(entry));
    }
  }

  #takeListed(): RayHit | undefined {
    while (this.#hits.size > 0) {
      const listed = this.#hits.leastKey;
      const node = this.#hits.pop();
      const entry = this.#index.following.entryOf(node);
      const distance = entry === undefined ? undefined : this.#distanceTo(entry);
      if (distance === listed) return this.#reach(distance, node);
      this.#listIfAhead(node, distance);
    }
    return undefined;
  }

  #listIfAhead(node: NodeId, distance: number | undefined): void {
    if (distance !== undefined && distance * (1 + MISORDER) >= this.#reached) this.#hits.push(distance, node);
  }

  #reach(distance: number, node: NodeId): RayHit {
    this.#reached = Math.max(this.#reached, distance);
    return { node, distance: this.#reached };
  }

  #distanceTo(entry: Entry): number | undefined {
    if (!this.#includeHidden && !this.#index.following.isShown(entry)) return undefined;
    const distance = this.#index.turnedBox(entry).meet(this.#ray);
    return distance !== undefined && distance <= this.#maxDistance ? distance : undefined;
  }
}
