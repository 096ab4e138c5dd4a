// The hits of a ray, or the boxes near a point, found as they are asked for.
//
// A hit is yielded once no leaf that is still unopened could hold a nearer one. If the boxes change between two steps,
// the search starts again and passes over what it has yielded. Once the probe allows no more restarts, all the
// remaining hits are found at once, so that a loop which changes the scene at every step is not quadratic, and ends.
// Each of those hits is tested again when its turn comes.
import { LazyIterator } from "@holdfast/writer/internal";
import type { TrackedEntry } from "../scene/tracker-table.js";
import type { NodeId } from "../tree/node-id.js";
import { BestFirstSearch } from "./best-first-search.js";
import type { BoxIndex } from "./box-index.js";
import { MinHeap } from "./min-heap.js";
import { MISSED, type Probe } from "./probes.js";
import type { RayHit } from "./types.js";

/** Rounding can put a hit this share of its distance ahead of its own leaf, and so behind a hit already yielded. */
const MISORDER = 1e-12;

export class NearestHits extends LazyIterator<RayHit> {
  readonly #index: BoxIndex;
  readonly #probe: Probe;
  readonly #includeHidden: boolean;
  /** `#hits` holds all that is left, and there is no more searching. */
  #isListed = false;
  #search: BestFirstSearch | undefined;
  #searches = 0;
  /** The revision of the index that the search runs on. */
  #revision = 0;
  /** Made along with the search. */
  #hits: MinHeap<NodeId> | undefined;
  #yielded: NodeId[] = [];
  /** What was yielded before the latest restart. */
  #passed: Set<NodeId> | undefined;
  /** The distance of the last hit yielded. */
  #reached = 0;

  constructor(index: BoxIndex, probe: Probe, includeHidden: boolean) {
    super();
    this.#index = index;
    this.#probe = probe;
    this.#includeHidden = includeHidden;
  }

  next(): IteratorResult<RayHit, undefined> {
    if (!this.#isListed && this.#yielded.length === 0 && this.#probe.searchFirst) {
      const first = this.#searchFirst();
      if (first !== undefined) return { done: false, value: first };
    }
    if (!this.#isListed) this.#keepUp();
    const hit = this.#isListed ? this.#takeListed() : this.#searchOn();
    return hit === undefined ? this.return() : { done: false, value: hit };
  }

  override return(): IteratorResult<RayHit, undefined> {
    this.#isListed = true;
    this.#search = this.#hits = undefined;
    return { done: true, value: undefined };
  }

  #searchFirst(): RayHit | undefined {
    const cells = this.#index.hierarchyIfCurrent();
    if (cells === undefined) return undefined;
    let nearest: TrackedEntry | undefined;
    let least = MISSED;
    this.#probe.searchFirst!(cells, (entry) => {
      const distance = this.#distanceTo(entry);
      if (distance < least) {
        nearest = entry;
        least = distance;
      }
      return distance;
    });
    if (nearest === undefined || least * least === Infinity) return undefined;
    const node = this.#index.tracked.nodeOf(nearest)!;
    this.#yielded = [node];
    return this.#reach(least, node);
  }

  #keepUp(): void {
    const index = this.#index;
    if (this.#search !== undefined) {
      index.refresh();
      if (this.#revision === index.revision) return;
    }
    this.#hits = new MinHeap();
    if (this.#yielded.length > 0) this.#passed = new Set(this.#yielded);
    const search = new BestFirstSearch(index.searchSpace(), this.#probe);
    this.#search = search;
    this.#revision = index.revision;
    if (this.#searches++ <= this.#probe.restarts) return;
    this.#isListed = true;
    for (let entry = search.nextBefore(Infinity); entry !== undefined; entry = search.nextBefore(Infinity)) {
      this.#consider(entry);
    }
  }

  #searchOn(): RayHit | undefined {
    const hits = this.#hits!;
    for (;;) {
      const entry = this.#search!.nextBefore(hits.leastKey);
      if (entry === undefined) break;
      this.#consider(entry);
    }
    if (hits.size === 0) return undefined;
    const hit = this.#reach(hits.leastKey, hits.pop());
    this.#yielded.push(hit.node);
    return hit;
  }

  #takeListed(): RayHit | undefined {
    const hits = this.#hits;
    while (hits !== undefined && hits.size > 0) {
      const listed = hits.leastKey;
      const node = hits.pop();
      const entry = this.#index.tracked.entryOf(node);
      const distance = entry === undefined ? MISSED : this.#distanceTo(entry);
      if (distance === listed) return this.#reach(distance, node);
      this.#listIfAhead(node, distance);
    }
    return undefined;
  }

  #consider(entry: TrackedEntry): void {
    const distance = this.#distanceTo(entry);
    if (distance === MISSED) return;
    const node = this.#index.tracked.nodeOf(entry)!;
    if (this.#passed === undefined) this.#hits!.push(distance, node);
    else if (!this.#passed.has(node)) this.#listIfAhead(node, distance);
  }

  #listIfAhead(node: NodeId, distance: number): void {
    if (distance !== MISSED && distance * (1 + MISORDER) >= this.#reached) this.#hits!.push(distance, node);
  }

  #reach(distance: number, node: NodeId): RayHit {
    this.#reached = Math.max(this.#reached, distance);
    return { node, distance: this.#reached };
  }

  #distanceTo(entry: TrackedEntry): number {
    if (!this.#includeHidden && !this.#index.tracked.isShown(entry)) return MISSED;
    return this.#probe.toTurnedBox(this.#index.turnedBox(entry));
  }
}
