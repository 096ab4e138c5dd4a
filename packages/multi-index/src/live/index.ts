/**
 * Query results that keep themselves up to date, and running totals for groups of records.
 * @module
 */
export { type LiveKeyOptions, type LivePageOptions, type LiveTotalsOptions, live } from "./live.js";
export { type Total, type Totals, type TotalsOptions, totals } from "./totals.js";
export type { Live } from "./view.js";
