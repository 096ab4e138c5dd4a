// Queries over several indexes: the list of an issue tracker, its facets, and its live forms.
import { seededRandom } from "../../random.js";
import type { TimeBenchmark, Trial } from "../../suite.js";
import {
  type Choice,
  crossfiltered,
  type Issue,
  makeIssues,
  PAGE,
  randomChoice,
  randomIssue,
  sortedArray,
  sqlite,
  type Tracker,
} from "./tracker-peers.js";

const OURS = "holdfast query";
const ARRAY = "a scan of a sorted array";
const CROSSFILTER = "crossfilter";
const SQLITE = "better-sqlite3, in memory";
const TANSTACK = "TanStack DB";
const SMALL = "holdfast query, 100,000 issues";
const LARGE = "holdfast query, 1,000,000 issues";

const ISSUES = 100_000;
const QUERIES = { [OURS]: 800, [ARRAY]: 16, [CROSSFILTER]: 4, [SQLITE]: 16 };
/** The writes between queries go to so few issues that one last write to each makes all contenders agree. */
const WRITTEN_IDS = [11, 30_011, 60_011, 90_011];
const CHECKED_CHOICES = 4;
const NARROW_QUERIES = 5000;
const LIVE_QUERIES = 20;
const LIVE_WRITES = 1000;

const DATA =
  "100,000 issues have one of 6 statuses, one of 50 owners and up to 3 of 20 labels. A filter takes 2 statuses " +
  "and, each half of the time, 5 owners and 4 labels. ";

async function openIssues(all: Issue[]) {
  const { MultiIndex } = await import("@holdfast/multi-index");
  const { query } = await import("@holdfast/multi-index/query");
  const issues = MultiIndex.of<Issue>()
    .unique("id")
    .hashed("status")
    .hashed("owner")
    .hashed("labels", { multi: true })
    .ordered("updated")
    .build();
  issues.insertAll(all);
  const ask = ({ statuses, owners, labels }: Choice) =>
    query(issues, {
      match: { status: { in: statuses }, owner: { in: owners }, labels: { in: labels } },
      orderBy: "updated",
      reverse: true,
    });
  return { ask, write: (issue: Issue) => issues.by.id.update(issue.id, () => issue) };
}

async function holdfast(all: Issue[]): Promise<Tracker> {
  const { ask, write } = await openIssues(all);
  return {
    write,
    list(choice) {
      const asked = ask(choice);
      return { count: asked.count(), rows: asked.page({ limit: PAGE }) };
    },
    facets(choice) {
      const asked = ask(choice);
      return [asked.facets("status"), asked.facets("owner"), asked.facets("labels")];
    },
  };
}

function answerOf(tracker: Tracker, question: "list" | "facets", choice: Choice): unknown {
  if (question === "facets") {
    return tracker.facets(choice).map((counts) => [...counts].filter(([, count]) => count > 0).sort());
  }
  const { count, rows } = tracker.list(choice);
  return [count, rows.map(({ id }) => id)];
}

/** Every four filters in a row are one of each shape, so that a contender with fewer of them has the same mix. */
function choicesOf(count: number): Choice[] {
  const random = seededRandom(3);
  return Array.from({ length: count }, (_, i) => randomChoice(i, random));
}

function asking(tracker: Tracker, question: "list" | "facets", count: number): Trial {
  const choices = choicesOf(count);
  const random = seededRandom(4);
  let now = ISSUES;
  return {
    run() {
      for (const [i, choice] of choices.entries()) {
        tracker.write(randomIssue(WRITTEN_IDS[i % WRITTEN_IDS.length]!, now++, random));
        tracker[question](choice);
      }
    },
    result() {
      const lastRandom = seededRandom(5);
      for (const id of WRITTEN_IDS) tracker.write(randomIssue(id, 10 * ISSUES + id, lastRandom));
      return choicesOf(CHECKED_CHOICES).map((choice) => answerOf(tracker, question, choice));
    },
  };
}

function beside(question: "list" | "facets", speedup: number): Omit<TimeBenchmark, "name" | "method"> {
  const trial = (name: keyof typeof QUERIES, open: (all: Issue[]) => Tracker | Promise<Tracker>) => ({
    [name]: async () => asking(await open(makeIssues(ISSUES)), question, QUERIES[name]),
  });
  return {
    kind: "time",
    operations: QUERIES,
    samples: 3,
    contenders: {
      ...trial(OURS, holdfast),
      ...trial(ARRAY, sortedArray),
      ...trial(CROSSFILTER, (all) => crossfiltered(all, question === "facets")),
      ...trial(SQLITE, sqlite),
    },
    targets: [{ of: OURS, against: [ARRAY, CROSSFILTER, SQLITE], speedup }],
  };
}

/** Each parent has 30 issues, which are spread over the collection. A third of them are open. */
async function askingForFew(size: number): Promise<Trial> {
  const { MultiIndex } = await import("@holdfast/multi-index");
  const { query } = await import("@holdfast/multi-index/query");
  const parents = Math.floor(size / 30);
  const issues = MultiIndex.of<{ id: number; parent: number; status: number; updated: number }>()
    .unique("id")
    .hashed("parent")
    .hashed("status")
    .ordered("updated")
    .build();
  const issueOf = (id: number) => ({
    id,
    parent: id % parents,
    status: Math.floor(id / parents) % 6,
    updated: (id * 7919) % size,
  });
  issues.insertAll(Array.from({ length: parents * 30 }, (_, id) => issueOf(id)));
  const random = seededRandom();
  let now = size;
  let found = 0;
  return {
    run() {
      for (let i = 0; i < NARROW_QUERIES; i++) {
        issues.by.id.update(Math.floor(random() * issues.size), (issue) => ({ ...issue, updated: now++ }));
        const match = { parent: { eq: Math.floor(random() * parents) }, status: { in: [0, 1] } };
        const asked = query(issues, { match, orderBy: "updated", reverse: true });
        found += asked.count() + asked.page({ limit: PAGE }).length;
      }
    },
    result: () => found,
  };
}

interface LiveLists {
  write(issue: Issue): void;
  /** The rows that each query's listener last read. */
  readonly shown: (readonly { id: number }[])[];
}

/** TanStack DB cannot match a list of labels with its indexes, so these filters leave labels out. */
function liveChoices(): Choice[] {
  return choicesOf(LIVE_QUERIES).map((choice) => ({ ...choice, labels: undefined }));
}

async function holdfastLive(): Promise<LiveLists> {
  const { ask, write } = await openIssues(makeIssues(ISSUES));
  const shown: LiveLists["shown"] = [];
  for (const [i, choice] of liveChoices().entries()) {
    const view = ask(choice).live({ limit: PAGE });
    view.subscribe(({ rows }) => (shown[i] = rows));
    shown[i] = view.get().rows;
  }
  return { write, shown };
}

async function tanstackLive(): Promise<LiveLists> {
  const { and, BTreeIndex, createCollection, createLiveQueryCollection, inArray } = await import(
    "@tanstack/db"
  );
  let write!: LiveLists["write"];
  // Writes come as from a server, which skips the optimistic layer and is its quickest way in.
  const issues = createCollection<Issue, number>({
    getKey: (issue) => issue.id,
    startSync: true,
    sync: {
      rowUpdateMode: "full",
      sync({ begin, write: stage, commit, markReady }) {
        begin();
        for (const value of makeIssues(ISSUES)) stage({ type: "insert", value });
        commit();
        markReady();
        write = (value) => {
          begin();
          stage({ type: "update", value });
          commit();
        };
      },
    },
  });
  for (const field of ["status", "owner", "updated"] as const) {
    issues.createIndex((issue) => issue[field], { indexType: BTreeIndex });
  }
  const shown: LiveLists["shown"] = [];
  for (const [i, { statuses, owners }] of liveChoices().entries()) {
    const view = createLiveQueryCollection((q) =>
      q
        .from({ issue: issues })
        .where(({ issue }) =>
          owners
            ? and(inArray(issue.status, statuses), inArray(issue.owner, owners))
            : inArray(issue.status, statuses),
        )
        .orderBy(({ issue }) => issue.updated, "desc")
        .limit(PAGE),
    );
    await view.preload();
    view.subscribeChanges(() => (shown[i] = view.toArray));
    shown[i] = view.toArray;
  }
  return { write, shown };
}

function writing({ write, shown }: LiveLists): Trial {
  const random = seededRandom(6);
  let now = ISSUES;
  return {
    run() {
      for (let i = 0; i < LIVE_WRITES; i++) write(randomIssue(Math.floor(random() * ISSUES), now++, random));
    },
    result: () => shown.map((rows) => rows.map(({ id }) => id)),
  };
}

export const trackerBenchmarks: TimeBenchmark[] = [
  {
    name: "Query: a count and the first 50 rows",
    method:
      `${DATA}Each operation is one write, then a new filter's count and its 50 latest issues. The array is kept ` +
      "sorted, and is scanned once with Sets. SQLite has covering indexes, prepared statements and a bit for each label.",
    ...beside("list", 15),
  },
  {
    name: "Query: facets of three fields",
    method:
      "The same issues, filters and writes. Each operation counts the issues by status, by owner and by label, each " +
      "under the conditions on the other two. The array is scanned once for all three; crossfilter keeps a group for each.",
    ...beside("facets", 10),
  },
  {
    kind: "time",
    name: "Query: 10 matches in a growing collection",
    method:
      "One write, then the count and the sorted rows of a query for one parent, which has 30 issues, and 2 of 6 statuses.",
    operations: NARROW_QUERIES,
    samples: 3,
    contenders: { [SMALL]: () => askingForFew(ISSUES), [LARGE]: () => askingForFew(10 * ISSUES) },
    targets: [{ of: LARGE, against: [SMALL], within: 2 }],
  },
  {
    kind: "time",
    name: "Query: a write under 20 live queries",
    method:
      "The same issues. Each query shows the latest 50 of 2 statuses and, for half of them, 5 owners, and has a " +
      "listener that reads its rows. A write gives a random issue new fields and makes it the latest, so it enters " +
      "every list that it matches. TanStack DB has an index on each field, is written through its sync interface, " +
      "and keeps no count, which Holdfast does.",
    operations: LIVE_WRITES,
    samples: 3,
    contenders: {
      [OURS]: async () => writing(await holdfastLive()),
      [TANSTACK]: async () => writing(await tanstackLive()),
    },
    targets: [{ of: OURS, against: [TANSTACK], speedup: 10 }],
  },
];
