export { LruPolicy as AdaptivePolicy } from "./lru.js";
