// Finds the views of one index that a write may have changed, without looking at the others.
import type { Serial } from "../core/ids.js";
import type { IndexPlace } from "../keys/cut.js";
import { KeyMap } from "../keys/key-map.js";
import type { Addressing, Region } from "./feed.js";
import type { Interval, IntervalItem } from "./interval-tree.js";
import { Intervals } from "./intervals.js";

/** A view's place in a router. Each is used once, so a Set never sees the same one come and go. */
export interface ViewRoute<View> {
  /** `undefined` once removed. */
  view: View | undefined;
  region: Region;
  shown: IntervalItem<ViewRoute<View>> | undefined;
  skipped: IntervalItem<ViewRoute<View>> | undefined;
}

/** A write, as a store's watcher saw it. */
export interface KeyChange {
  readonly serial: Serial;
  readonly old: unknown;
  readonly next: unknown;
}

function isSameInterval(a: Interval | undefined, b: Interval | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  const isSameEnd = (end: "low" | "high"): boolean =>
    a[end]?.fromSerial === b[end]?.fromSerial && Object.is(a[end]?.key, b[end]?.key);
  return isSameEnd("low") && isSameEnd("high");
}

/** It may miss that two regions are the same, which only costs a new route. */
export function isSameRegion(a: Region, b: Region): boolean {
  if (a.kind !== "stretch" || b.kind !== "stretch") return a === b;
  return isSameInterval(a.shown, b.shown) && isSameInterval(a.skipped, b.skipped);
}

export class Router<View> {
  readonly #all = new Set<ViewRoute<View>>();
  readonly #everywhere = new Set<ViewRoute<View>>();
  readonly #byTest = new Map<ViewRoute<View>, (place: IndexPlace) => boolean>();
  readonly #byKey = new KeyMap<Set<ViewRoute<View>>>();
  readonly #shown: Intervals<ViewRoute<View>>;
  readonly #skipped: Intervals<ViewRoute<View>>;
  readonly #addressing: Addressing;
  readonly #visit: (route: ViewRoute<View>) => void;

  /** `mark` is given the views that a write may have changed. */
  constructor(addressing: Addressing, mark: (view: View) => void) {
    this.#visit = ({ view }): void => {
      if (view !== undefined) mark(view);
    };
    this.#addressing = addressing;
    this.#shown = new Intervals(addressing);
    this.#skipped = new Intervals(addressing);
  }

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  /** Never throws. */
  add(view: View, region: Region): ViewRoute<View> {
    const route: ViewRoute<View> = { view, region, shown: undefined, skipped: undefined };
    this.#all.add(route);
    if (region.kind === "key") this.#routesOf(region.key).add(route);
    else if (region.kind === "stretch") this.#addStretch(route, region.shown, region.skipped);
    else if (region.matches === undefined) this.#everywhere.add(route);
    else this.#byTest.set(route, region.matches);
    return route;
  }

  /** Never throws. */
  remove(route: ViewRoute<View>): void {
    route.view = undefined;
    this.#all.delete(route);
    this.#everywhere.delete(route);
    this.#byTest.delete(route);
    if (route.region.kind === "key") {
      const routes = this.#byKey.get(route.region.key)!;
      routes.delete(route);
      if (routes.size === 0) this.#byKey.delete(route.region.key);
    }
    try {
      if (route.shown !== undefined) this.#shown.delete(route.shown);
      if (route.skipped !== undefined) this.#skipped.delete(route.skipped);
    } catch {
      // A comparator threw. The interval stays behind, but it leads to no view.
    }
  }

  /** Marks each view that the write may have changed, perhaps more than once. Never throws. */
  route({ serial, old, next }: KeyChange): void {
    const { keysIn } = this.#addressing;
    const isMove = !Object.is(old, next);
    try {
      for (const key of keysIn(old)) this.#routePlace({ key, serial }, isMove);
      if (isMove) for (const key of keysIn(next)) this.#routePlace({ key, serial }, isMove);
      for (const route of this.#everywhere) this.#visit(route);
    } catch {
      // A comparator threw. If it does so again when a view reads its rows, that error is reported.
      this.markAll();
    }
  }

  markAll(): void {
    for (const route of this.#all) this.#visit(route);
  }

  #routePlace(place: IndexPlace, isMove: boolean): void {
    if (this.#addressing.isUnstable(place.key)) {
      this.markAll();
      return;
    }
    if (this.#byTest.size > 0)
      for (const [route, matches] of this.#byTest) if (matches(place)) this.#visit(route);
    if (this.#byKey.size > 0) this.#byKey.get(place.key)?.forEach(this.#visit);
    this.#shown.forEachContaining(place, this.#visit);
    if (isMove) this.#skipped.forEachContaining(place, this.#visit);
  }

  #routesOf(key: unknown): Set<ViewRoute<View>> {
    let routes = this.#byKey.get(key);
    if (routes === undefined) {
      routes = new Set();
      this.#byKey.add(key, routes);
    }
    return routes;
  }

  #addStretch(route: ViewRoute<View>, shown: Interval | undefined, skipped: Interval | undefined): void {
    try {
      if (shown !== undefined) route.shown = this.#shown.add(shown, route);
      if (skipped !== undefined) route.skipped = this.#skipped.add(skipped, route);
    } catch {
      // A comparator threw. Hearing of every write is slower, but right.
      this.#everywhere.add(route);
    }
  }
}
