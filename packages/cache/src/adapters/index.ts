/**
 * A `Cache` or a `TieredCache` in the shapes that Keyv, cache-manager and Apollo Server take.
 * @module
 */
export { type ApolloCache, apolloCache } from "./apollo.js";
export { type KeyvAdapter, keyvStore } from "./keyv.js";
