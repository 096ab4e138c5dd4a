// What the Holdfast packages share. They version apart, so these exports may grow but never change.
export { writeCompactTable } from "../layout/compact-table.js";
export { writeDot } from "../layout/dot.js";
export { writeMermaid } from "../layout/mermaid.js";
export { writeTree } from "../layout/tree.js";
export { utf8Decoder, utf8Encoder } from "../text/utf8.js";
export { checkArgument, checkOption, checkOptions, checkStrictOptions, type OptionRules } from "./checks.js";
export { ChurnMap } from "./churn-map.js";
export { DeliveryQueue } from "./delivery-queue.js";
export { describeValue } from "./describe.js";
export { ASYNC_DISPOSE, DISPOSE } from "./dispose.js";
export { DisposerChain } from "./disposer-chain.js";
export { compareBy } from "./equality.js";
export {
  checkFunction,
  codedError,
  combinedError,
  invalidArgument,
  invalidOption,
  invalidSnapshot,
} from "./errors.js";
export { escapeControls } from "./escape.js";
export { INSPECT, type Inspect, type InspectOptions, inspectCollection } from "./inspect.js";
export { LazyIterator } from "./lazy-iterator.js";
export { writeListing } from "./listing.js";
export { isDate, isThenable, tagOf } from "./realms.js";
export { reportUncaught } from "./report.js";
export {
  ANY,
  ARRAY,
  BOOLEAN,
  FINITE,
  FUNCTION,
  ITERABLE,
  integerFrom,
  NON_NEGATIVE,
  OBJECT,
  oneOf,
  POSITIVE,
  type Rule,
  SIGNAL,
  STRING,
} from "./rules.js";
export { abortReason, throwIfAborted } from "./signals.js";
export { Subscribers } from "./subscribers.js";
export { synchronous } from "./synchronous.js";
export { MAX_DELAY, startBackgroundTimer } from "./timer.js";
export { grown } from "./typed-arrays.js";
