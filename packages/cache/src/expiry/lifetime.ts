/** What is left of an entry's life, in milliseconds. `Infinity` is for what does not apply. */
export interface Lifetime {
  readonly ttl: number;
  readonly idleLeft: number;
  /** Until the value is stale; negative once it is. */
  readonly freshFor: number;
  /** The whole idle period, which each use starts again. */
  readonly idle: number;
}

/** The lifetime that needs no clock. It is recognised by identity. */
export const FOREVER: Lifetime = { ttl: Infinity, idleLeft: Infinity, freshFor: Infinity, idle: Infinity };

export function lifetimeOf(ttl: number, idleLeft: number, freshFor: number, idle: number): Lifetime {
  return Math.min(ttl, idleLeft, freshFor, idle) < Infinity ? { ttl, idleLeft, freshFor, idle } : FOREVER;
}

export function isOver(lifetime: Lifetime): boolean {
  return lifetime.ttl <= 0 || lifetime.idleLeft <= 0;
}
