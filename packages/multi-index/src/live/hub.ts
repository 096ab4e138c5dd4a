// Connects one collection to its views that have listeners. It knows of no others, so those can be collected.
//
//   during a call     each watched store hands its writes over, and nothing else happens
//   catchUp           the routers pick the views that the writes may have changed, and those read their rows again
//   notify            the views whose rows did change call their listeners
import type { Observer } from "../core/announcer.js";
import type { Engine } from "../core/engine.js";
import type { Store } from "../core/store.js";
import { compareKeys } from "../keys/keys.js";
import type { Addressing, Feed, Region } from "./feed.js";
import { isSameRegion, type Route, Router, type Write } from "./router.js";

/** A view, as the hub sees it. */
export interface Follower {
  readonly feed: Feed<unknown>;
  /** Whether it is waiting to be refreshed. The hub sets and clears it. */
  isStale: boolean;
  /** Its place in a router, while it is followed. The hub sets and clears it. */
  route: Route<Follower> | undefined;
  /** Reads its rows again, and never throws. */
  refresh(isCommitted: boolean): void;
}

/** For a store, or a collection, whose records have no keys. */
const KEYLESS: Addressing = {
  keysIn: () => [],
  compare: compareKeys,
  hasComparator: false,
  isUnstable: () => false,
};

export class Hub implements Observer {
  readonly #engine: Engine<object>;
  /** The views of the collection itself are under `undefined`. */
  readonly #routers = new Map<Store<object> | undefined, Router<Follower>>();
  #writes: { readonly router: Router<Follower>; readonly write: Write }[] = [];
  #stale: Follower[] = [];
  /** Calls of listeners, in the order of their commits. */
  #outbox: (() => void)[] = [];
  #isNotifying = false;

  constructor(engine: Engine<object>) {
    this.#engine = engine;
  }

  /** Starts following a view, or moves it to another region. */
  follow(follower: Follower, region: Region): void {
    const old = follower.route;
    if (old !== undefined && isSameRegion(old.region, region)) return;
    const router = this.#routers.get(follower.feed.store) ?? this.#addRouter(follower.feed);
    follower.route = router.add(follower, region);
    if (old !== undefined) router.remove(old);
  }

  unfollow(follower: Follower): void {
    const store = follower.feed.store;
    const router = this.#routers.get(store)!;
    router.remove(follower.route!);
    follower.route = undefined;
    if (!router.isEmpty) return;
    this.#routers.delete(store);
    if (store !== undefined) store.watcher = undefined;
  }

  /** Has a view refreshed when the outermost call or transaction next ends. */
  readonly markStale = (follower: Follower): void => {
    if (follower.isStale) return;
    follower.isStale = true;
    this.#stale.push(follower);
  };

  post(callListeners: () => void): void {
    this.#outbox.push(callListeners);
  }

  catchUp(isCommitted: boolean): void {
    if (this.#writes.length > 0) {
      const writes = this.#writes;
      this.#writes = [];
      if (isCommitted) for (const { router, write } of writes) router.route(write, this.markStale);
    }
    if (isCommitted) this.#routers.get(undefined)?.markAll(this.markStale);
    if (this.#stale.length === 0) return;
    const stale = this.#stale;
    this.#stale = [];
    for (const follower of stale) {
      follower.isStale = false;
      if (follower.route !== undefined) follower.refresh(isCommitted);
    }
  }

  /** What a listener's own changes cause waits for its turn, so that no view is told of an older commit last. */
  notify(): void {
    if (this.#isNotifying) return;
    this.#isNotifying = true;
    try {
      while (this.#outbox.length > 0) {
        const batch = this.#outbox;
        this.#outbox = [];
        for (const callListeners of batch) callListeners();
      }
    } finally {
      this.#isNotifying = false;
    }
  }

  #addRouter({ store, addressing = KEYLESS }: Feed<unknown>): Router<Follower> {
    const router = new Router<Follower>(addressing);
    this.#routers.set(store, router);
    if (store !== undefined) {
      store.watcher = (slot, old, next): void => {
        // A compaction may come before the routing, so the slot has to be read now.
        this.#writes.push({ router, write: { serial: this.#engine.rows.serialOf(slot), old, next } });
      };
    }
    return router;
  }
}

export function hubOf(engine: Engine<object>): Hub {
  engine.announcer.observer ??= new Hub(engine);
  return engine.announcer.observer as Hub;
}
