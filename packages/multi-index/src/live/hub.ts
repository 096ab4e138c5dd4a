// Connects one collection to its views that have listeners. It knows of no others, so those can be collected.
//
//   during a call     each watched store hands its writes over, and nothing else happens
//   catchUp           the routers pick the views that the writes may have changed, and those read their rows again
//   afterwards        the announcer calls the listeners of the views whose rows did change
import type { CommitObserver } from "../core/announcer.js";
import type { Engine } from "../core/engine.js";
import type { IndexStore } from "../core/store.js";
import { compareKeys } from "../keys/keys.js";
import type { Addressing, Feed, Region } from "./feed.js";
import { isSameRegion, type KeyChange, Router, type ViewRoute } from "./router.js";

/** A view, as the hub sees it. */
export interface FollowedView {
  readonly feed: Feed<unknown>;
  /** Whether it is waiting to be refreshed. The hub sets and clears it. */
  isStale: boolean;
  /** Its place in a router, while it is followed. The hub sets and clears it. */
  route: ViewRoute<FollowedView> | undefined;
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

export class Hub implements CommitObserver {
  readonly #engine: Engine<object>;
  /** The views of the collection itself are under `undefined`. */
  readonly #routers = new Map<IndexStore<object> | undefined, Router<FollowedView>>();
  #writes: { readonly router: Router<FollowedView>; readonly write: KeyChange }[] = [];
  #stale: FollowedView[] = [];

  constructor(engine: Engine<object>) {
    this.#engine = engine;
  }

  /** Starts following a view, or moves it to another region. */
  follow(view: FollowedView, region: Region): void {
    const old = view.route;
    if (old !== undefined && isSameRegion(old.region, region)) return;
    const router = this.#routers.get(view.feed.store) ?? this.#addRouter(view.feed);
    view.route = router.add(view, region);
    if (old !== undefined) router.remove(old);
  }

  unfollow(view: FollowedView): void {
    const store = view.feed.store;
    const router = this.#routers.get(store)!;
    router.remove(view.route!);
    view.route = undefined;
    if (!router.isEmpty) return;
    this.#routers.delete(store);
    if (store !== undefined) store.watcher = undefined;
  }

  /** Has a view refreshed when the outermost call or transaction next ends. */
  readonly markStale = (view: FollowedView): void => {
    if (view.isStale) return;
    view.isStale = true;
    this.#stale.push(view);
  };

  catchUp(isCommitted: boolean): void {
    if (this.#writes.length > 0) {
      const writes = this.#writes;
      this.#writes = [];
      if (isCommitted) for (const { router, write } of writes) router.route(write);
    }
    if (isCommitted) this.#routers.get(undefined)?.markAll();
    if (this.#stale.length === 0) return;
    const stale = this.#stale;
    this.#stale = [];
    for (const view of stale) {
      view.isStale = false;
      if (view.route !== undefined) view.refresh(isCommitted);
    }
  }

  #addRouter({ store, addressing = KEYLESS }: Feed<unknown>): Router<FollowedView> {
    const router = new Router<FollowedView>(addressing, this.markStale);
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
