// Live queries: a leaderboard for each group of players, kept up to date under random changes of score.
import { randomIntegers } from "../../random.js";
import type { TimeBenchmark, Trial } from "../../suite.js";
import { OURS } from "./contenders.js";

const TINYBASE = "TinyBase, sorted slices";
const ONE_VIEW = "holdfast MultiIndex, one other view";
const MANY_VIEWS = "holdfast MultiIndex, 10,000 other views";

const PLAYERS = 20_000;
const GROUPS = 100;
const TOP = 50;
const WRITES = 8000;
const UNWATCHED_WRITES = 20_000;

interface Player {
  id: number;
  group: string;
  score: number;
}

interface Boards {
  setScore(id: number, score: number): void;
  /** The ids that each group's listener was last given. */
  shown(): number[][];
}

const groups = Array.from({ length: GROUPS }, (_, group) => `group ${group}`);

/** A score ends in its player's id, so there are no ties for the contenders to order differently. */
function scoreOf(id: number, points: number): number {
  return points * PLAYERS + id;
}

function makePlayers(): Player[] {
  const points = randomIntegers(PLAYERS, 50_000);
  return Array.from(points, (own, id) => ({ id, group: groups[id % GROUPS]!, score: scoreOf(id, own) }));
}

/** Opens a view with a listener on each of `watched`, and reports on those. */
async function holdfast(watched: string[]): Promise<Boards> {
  const { MultiIndex } = await import("@holdfast/multi-index");
  const { live } = await import("@holdfast/multi-index/live");
  const players = MultiIndex.of<Player>()
    .unique("id")
    .ordered("rank", (player) => [player.group, player.score], { order: ["asc", "desc"] })
    .build();
  players.insertAll(makePlayers());
  const tops: (readonly Player[])[] = [];
  for (const [i, group] of watched.entries()) {
    const top = live(players.by.rank, { prefix: [group], limit: TOP });
    tops[i] = top.get();
    top.subscribe(() => (tops[i] = top.get()));
  }
  return {
    setScore: (id, score) => players.by.id.update(id, (player) => ({ ...player, score })),
    shown: () => tops.map((top) => top.map((player) => player.id)),
  };
}

async function tinybase(): Promise<Boards> {
  const { createIndexes, createStore } = await import("tinybase");
  const rows = makePlayers().map(({ id, group, score }) => [id, { group, score }]);
  const store = createStore().setTable("players", Object.fromEntries(rows));
  const highestFirst = (a: unknown, b: unknown): number => (b as number) - (a as number);
  const indexes = createIndexes(store);
  indexes.setIndexDefinition("rank", "players", "group", "score", undefined, highestFirst);
  const readTop = (group: string): string[] => indexes.getSliceRowIds("rank", group).slice(0, TOP);
  const tops = groups.map(readTop);
  for (const [i, group] of groups.entries()) {
    indexes.addSliceRowIdsListener("rank", group, () => (tops[i] = readTop(group)));
  }
  const rowIds = rows.map(([id]) => String(id));
  return {
    setScore: (id, score) => store.setCell("players", rowIds[id]!, "score", score),
    shown: () => tops.map((top) => top.map(Number)),
  };
}

function changingScores(boards: Boards, writes: number, result: () => unknown): Trial {
  let ids: Int32Array;
  let points: Int32Array;
  let seed = 1;
  return {
    prepare() {
      ids = randomIntegers(writes, PLAYERS, ++seed);
      points = randomIntegers(writes, 50_000, ++seed);
    },
    run() {
      for (let i = 0; i < writes; i++) boards.setScore(ids[i]!, scoreOf(ids[i]!, points[i]!));
    },
    result,
  };
}

function watchingAll(boards: Boards): Trial {
  return changingScores(boards, WRITES, boards.shown);
}

/** The views are on groups that have no players, and whose names sort among those that do. */
async function watchingOthers(count: number): Promise<Trial> {
  const boards = await holdfast(Array.from({ length: count }, (_, i) => `${groups[i % GROUPS]} b${i}`));
  return changingScores(boards, UNWATCHED_WRITES, () => boards.shown().flat());
}

export const liveBenchmarks: TimeBenchmark[] = [
  {
    kind: "time",
    name: "Live top 50 of each of 100 groups",
    method:
      "Gives one of 20,000 players a random score. Each group has a listener that reads its top 50. TinyBase " +
      "keeps an index with a slice for each group, sorted by score; its listeners read ids, and not rows.",
    operations: WRITES,
    samples: 3,
    contenders: {
      [OURS]: async () => watchingAll(await holdfast(groups)),
      [TINYBASE]: async () => watchingAll(await tinybase()),
    },
    targets: [{ of: OURS, against: [TINYBASE], speedup: 8 }],
  },
  {
    kind: "time",
    name: "Writes beside 10,000 live views on other keys",
    method:
      "The same writes, with views that they never change. A write finds its views by a search, so the bound " +
      "allows for the logarithm of their number; asking each view would take hundreds of times as long.",
    operations: UNWATCHED_WRITES,
    samples: 3,
    contenders: { [ONE_VIEW]: () => watchingOthers(1), [MANY_VIEWS]: () => watchingOthers(10_000) },
    targets: [{ of: MANY_VIEWS, against: [ONE_VIEW], within: 1.5 }],
  },
];
