/**
 * Queries over several indexes at once: any filter, in any order, with counts, pages and facets, live or not.
 * @module
 */
export type { Live } from "../live/view.js";
export { query } from "./query.js";
export type {
  KeyCondition,
  PageOptions,
  Query,
  QueryMatch,
  QueryOptions,
  QueryPage,
  RangeCondition,
} from "./types.js";
