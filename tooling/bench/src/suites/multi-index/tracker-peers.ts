// An issue tracker's list, and the ways to answer its questions that the query benchmarks compare.
import { createRequire } from "node:module";
import { join } from "node:path";
import { installedProject } from "../../../../smoke/src/on-demand.js";
import { seededRandom } from "../../random.js";

const STATUSES = 6;
const OWNERS = 50;
const LABELS = 20;
export const PAGE = 50;

export interface Issue {
  id: number;
  status: string;
  owner: string;
  labels: string[];
  /** No two are equal, so there are no ties for the contenders to order differently. */
  updated: number;
}

/** What the checkboxes say. An `undefined` list is no condition. */
export interface Choice {
  statuses: string[];
  owners: string[] | undefined;
  labels: string[] | undefined;
}

/** For status, owner and labels: how many issues have each key, under the conditions on the other two. */
export type FacetCounts = Iterable<readonly [string, number]>[];

export interface Tracker {
  /** Replaces the issue with this id by one that is now the latest. */
  write(issue: Issue): void;
  /** The count, and the latest issues. */
  list(choice: Choice): { count: number; rows: readonly { id: number }[] };
  facets(choice: Choice): FacetCounts;
}

function namesOf(kind: string, count: number): string[] {
  return Array.from({ length: count }, (_, i) => `${kind} ${i}`);
}

const statuses = namesOf("status", STATUSES);
const owners = namesOf("owner", OWNERS);
const labels = namesOf("label", LABELS);

function someOf(names: string[], count: number, random: () => number): string[] {
  const chosen = new Set<string>();
  while (chosen.size < count) chosen.add(names[Math.floor(random() * names.length)]!);
  return [...chosen];
}

export function randomIssue(id: number, updated: number, random: () => number): Issue {
  return {
    id,
    status: statuses[Math.floor(random() * STATUSES)]!,
    owner: owners[Math.floor(random() * OWNERS)]!,
    labels: someOf(labels, Math.floor(random() * 4), random),
    updated,
  };
}

/** `updated` takes each number below `count` once, in an order that has nothing to do with the ids. */
export function makeIssues(count: number): Issue[] {
  const random = seededRandom(7);
  return Array.from({ length: count }, (_, id) => randomIssue(id, (id * 7919) % count, random));
}

/** The low two bits of `shape` say whether it names owners and labels. */
export function randomChoice(shape: number, random: () => number): Choice {
  return {
    statuses: someOf(statuses, 2, random),
    owners: shape & 1 ? someOf(owners, 5, random) : undefined,
    labels: shape & 2 ? someOf(labels, 4, random) : undefined,
  };
}

/** A package that is too slow to build for the everyday install. */
function requireInstalled<Module>(name: string, version: string): Module {
  return createRequire(join(installedProject({ [name]: version }), "package.json"))(name);
}

function hasAny(own: readonly string[], wanted: ReadonlySet<string>): boolean {
  for (let i = 0; i < own.length; i++) if (wanted.has(own[i]!)) return true;
  return false;
}

function countIn(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

export function sortedArray(issues: Issue[]): Tracker {
  // Copied in order, so that a scan reads memory from one end to the other.
  const sorted = [...issues]
    .sort((a, b) => a.updated - b.updated)
    .map((issue) => ({ ...issue, labels: [...issue.labels] }));
  const byId = new Map(sorted.map((issue) => [issue.id, issue]));
  const setsOf = (choice: Choice) =>
    [
      new Set(choice.statuses),
      choice.owners && new Set(choice.owners),
      choice.labels && new Set(choice.labels),
    ] as const;
  return {
    write(issue) {
      sorted.splice(sorted.indexOf(byId.get(issue.id)!), 1);
      sorted.push(issue);
      byId.set(issue.id, issue);
    },
    list(choice) {
      const [statuses, owners, labels] = setsOf(choice);
      const rows: Issue[] = [];
      let count = 0;
      for (let i = sorted.length - 1; i >= 0; i--) {
        const issue = sorted[i]!;
        if (!statuses.has(issue.status) || (owners && !owners.has(issue.owner))) continue;
        if (labels && !hasAny(issue.labels, labels)) continue;
        if (count++ < PAGE) rows.push(issue);
      }
      return { count, rows };
    },
    facets(choice) {
      const [statuses, owners, labels] = setsOf(choice);
      const counts = [
        new Map<string, number>(),
        new Map<string, number>(),
        new Map<string, number>(),
      ] as const;
      for (const issue of sorted) {
        const hasStatus = statuses.has(issue.status);
        const hasOwner = !owners || owners.has(issue.owner);
        if (!hasStatus && !hasOwner) continue;
        const hasLabel = !labels || hasAny(issue.labels, labels);
        if (hasOwner && hasLabel) countIn(counts[0], issue.status);
        if (hasStatus && hasLabel) countIn(counts[1], issue.owner);
        if (hasStatus && hasOwner) for (const label of issue.labels) countIn(counts[2], label);
      }
      return [...counts];
    },
  };
}

export async function crossfiltered(issues: Issue[], hasFacets: boolean): Promise<Tracker> {
  const { default: crossfilter } = await import("crossfilter2");
  const all = crossfilter(issues);
  const dimensions = [
    all.dimension((issue) => issue.status),
    all.dimension((issue) => issue.owner),
    all.dimension<string>((issue) => issue.labels as unknown as string, true),
  ];
  const updated = all.dimension((issue) => issue.updated);
  const total = hasFacets ? undefined : all.groupAll<number>();
  const groups = hasFacets ? dimensions.map((dimension) => dimension.group<string, number>()) : [];
  function choose({ statuses, owners, labels }: Choice): void {
    for (const [i, keys] of [statuses, owners, labels].entries()) {
      const wanted = new Set(keys);
      if (keys === undefined) dimensions[i]!.filterAll();
      else dimensions[i]!.filterFunction((key) => wanted.has(key));
    }
  }
  return {
    write(issue) {
      all.remove(((old: Issue) => old.id === issue.id) as () => boolean);
      all.add([issue]);
    },
    list(choice) {
      choose(choice);
      return { count: total!.value(), rows: updated.top(PAGE) };
    },
    facets(choice) {
      choose(choice);
      return groups.map((group) => group.all().map(({ key, value }) => [key, value] as const));
    },
  };
}

interface Statement {
  run(...values: unknown[]): unknown;
  all(...values: unknown[]): unknown[];
  raw(): Statement;
}

interface Database {
  exec(sql: string): void;
  prepare(sql: string): Statement;
}

export function sqlite(issues: Issue[]): Tracker {
  const db = requireInstalled<(file: string) => Database>("better-sqlite3", "12.9.0")(":memory:");
  const statements = new Map<string, Statement>();
  function prepared(sql: string): Statement {
    if (!statements.has(sql)) statements.set(sql, db.prepare(sql));
    return statements.get(sql)!;
  }
  // With so few labels, a bit for each is much faster than a second table.
  const maskOf = (own: string[]): number =>
    own.reduce((mask, label) => mask | (1 << labels.indexOf(label)), 0);
  const write = ({ id, status, owner, labels, updated }: Issue): unknown =>
    prepared("replace into issues values (?, ?, ?, ?, ?)").run(id, status, owner, maskOf(labels), updated);
  db.exec(
    "create table issues (id integer primary key, status text, owner text, labels integer, updated integer); begin",
  );
  issues.forEach(write);
  db.exec(`commit;
    create index by_status on issues (status, owner, labels);
    create index by_owner on issues (owner, status, labels);
    create index by_updated on issues (updated, status, owner, labels);
    analyze`);
  function select(columns: string, choice: Partial<Choice>, tail = "", index = ""): unknown[] {
    const marks = (keys: string[]): string => keys.map(() => "?").join();
    const conditions = [
      choice.statuses && `status in (${marks(choice.statuses)})`,
      choice.owners && `owner in (${marks(choice.owners)})`,
      choice.labels && "labels & ?",
    ];
    const where = conditions.filter(Boolean).join(" and ") || "true";
    const values = [
      choice.statuses ?? [],
      choice.owners ?? [],
      choice.labels ? maskOf(choice.labels) : [],
    ].flat();
    return prepared(`select ${columns} from issues ${index} where ${where} ${tail}`)
      .raw()
      .all(...values);
  }
  return {
    write,
    list(choice) {
      const rows = select("id", choice, `order by updated desc limit ${PAGE}`, "indexed by by_updated") as [
        number,
      ][];
      return { count: (select("count(*)", choice) as [[number]])[0][0], rows: rows.map(([id]) => ({ id })) };
    },
    facets({ statuses, owners, labels: chosen }) {
      const byLabel = new Map<string, number>();
      for (const [mask] of select("labels", { statuses, owners }) as [number][]) {
        for (let bits = mask; bits !== 0; bits &= bits - 1)
          countIn(byLabel, labels[31 - Math.clz32(bits & -bits)]!);
      }
      return [
        select("status, count(*)", { owners, labels: chosen }, "group by status") as [string, number][],
        select("owner, count(*)", { statuses, labels: chosen }, "group by owner") as [string, number][],
        byLabel,
      ];
    },
  };
}
