/** One row of the overview and of a README. */
export interface Headline {
  /** Says what is measured to someone who has not read the method. */
  label: string;
  benchmark: string;
  /** Our contender, if it is not the first. For a report, the `work` of one of its verdicts. */
  of?: string;
  /** Contenders that only show the limit, such as a bare loop that does none of the job's other work. */
  notPeers?: string[];
}

/** For each package: what it is chosen for, the most typical first, and last its nearest weakness. */
export const HEADLINES: Record<string, Headline[]> = {
  arena: [
    {
      label: "Random gets, deletes and inserts among a million entries",
      benchmark: "A million entries, with churn",
      notPeers: ["bare array with a free list"],
    },
    {
      label: "The same among a thousand entries",
      benchmark: "A thousand entries, with churn",
      notPeers: ["bare array with a free list"],
    },
    {
      label: "Holding a million small integers",
      benchmark: "Memory of a million entries",
      notPeers: ["bare array with a free list"],
    },
    { label: "Visiting every entry with `forEach`", benchmark: "Iterate with forEach" },
    {
      label: "Iterating `values()` with a tenth of the entries deleted",
      benchmark: "Iterate values() past gaps",
    },
  ],
  "scene-graph": [
    {
      label: "A frame that turns, updates and packs 100,000 nodes",
      benchmark: "Whole frame: turn, update and pack 100,000 nodes",
      notPeers: ["bare loop"],
    },
    {
      label: "Toggling a row of a tree view of 100,000, and reading 50 rows",
      benchmark: "Toggle a row of a bushy tree view",
    },
    { label: "Recording, undoing and redoing 10,000 edits", benchmark: "Record, undo and redo 10,000 edits" },
    {
      label: "Making 100 edits and sending them to a copy as a patch",
      benchmark: "Send 100 edits to a copy",
    },
    {
      label: "Casting rays among 100,000 boxes while some move",
      benchmark: "Nudge 1,000 of 100,000 cubes and cast 100 rays",
    },
    {
      label: "Finding the nearest of 100,000 boxes from far outside",
      benchmark: "Find the nearest of 100,000 cubes from far outside",
    },
  ],
  "multi-index": [
    {
      label: "Filtering 100,000 records for a count and the first 50 rows",
      benchmark: "Query: a count and the first 50 rows",
    },
    { label: "A write under 20 live queries", benchmark: "Query: a write under 20 live queries" },
    { label: "Updating records under three indexes", benchmark: "Updates" },
    { label: "Looking up a two-part key in an ordered index", benchmark: "Lookups by sorted tuple key" },
    {
      label: "Reading every record that has one hashed key",
      benchmark: "All records of a hashed key",
      of: "holdfast MultiIndex",
    },
  ],
  cache: [
    {
      label: "Mean hit rate on 17 public cases, on which the policy was developed",
      benchmark: "Hit rates",
      of: "Mean hit rate on 17 public cases",
    },
    {
      label: "`get` and `set` with a URL built for each call",
      benchmark: "Database trace, URL keys built for each call",
    },
    { label: "`fetch` of a missing key", benchmark: "fetch, misses" },
    { label: "`fetch` of a local copy in front of Redis", benchmark: "Two tiers: local hits by fetch" },
    { label: "`get` and `set` with short string keys", benchmark: "Database trace, short string keys" },
    { label: "`get` when every read hits", benchmark: "Reads that all hit, string keys" },
  ],
  refs: [
    {
      label: "Acquiring and releasing a pooled value that is open",
      benchmark: "Pool, warm acquire and release",
    },
    { label: "Taking a lock that is free", benchmark: "Lock, uncontended" },
    { label: "Locking by key, with one caller", benchmark: "Lock by key, one caller" },
    { label: "Cloning and releasing a holder", benchmark: "Clone and release" },
    {
      label: "Locking by key, with 100 callers on ten keys",
      benchmark: "Lock by key, 100 callers on ten keys",
    },
  ],
  writer: [
    {
      label: "Writing a million lines to a file, blocking",
      benchmark: "A million lines to a file, blocking",
      notPeers: ["bare loop"],
    },
    {
      label: "The same to a pipe",
      benchmark: "A million lines to a pipe, blocking",
      notPeers: ["bare loop"],
    },
    {
      label: "Writing a million lines through a stream",
      benchmark: "A million lines to a file, through a stream",
      notPeers: ["joined by hand"],
    },
    {
      label: "Splitting a stream of bytes into a million lines",
      benchmark: "Splitting bytes into a million lines",
    },
    {
      label: "Writing through a stream, beside code with no library",
      benchmark: "A million lines to a file, through a stream",
    },
  ],
};
