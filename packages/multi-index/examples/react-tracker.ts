// The main screen of an issue tracker in React: checkboxes with counts, a search, a sorted page and a total.
import { MultiIndex } from "@holdfast/multi-index";
import { query } from "@holdfast/multi-index/query";
import { createElement as h, memo, type ReactNode, useMemo, useState } from "react";
import { useLive } from "./use-live.js";

export interface Issue {
  id: number;
  title: string;
  status: "todo" | "doing" | "done";
  labels: string[];
  updated: number;
}

export const trackers = MultiIndex.of<Issue>()
  .unique("id")
  .hashed("status")
  .hashed("labels", { multi: true })
  .ordered("title")
  .ordered("updated", { order: "desc" });

const PAGE_SIZE = 2;

interface CheckboxesProps<Key> {
  counts: ReadonlyMap<Key, number>;
  ticked: Key[] | undefined;
  onChange(ticked: Key[] | undefined): void;
}

function Checkboxes<Key extends string>({ counts, ticked = [], onChange }: CheckboxesProps<Key>): ReactNode {
  function toggle(key: Key): void {
    const next = ticked.includes(key) ? ticked.filter((other) => other !== key) : [...ticked, key];
    // With nothing ticked there is no condition. An empty list would match nothing.
    onChange(next.length > 0 ? next : undefined);
  }
  // A ticked key keeps its box when its count falls to 0.
  return [...new Set([...counts.keys(), ...ticked])].map((key) =>
    h(
      "label",
      { key },
      h("input", { type: "checkbox", name: key, checked: ticked.includes(key), onChange: () => toggle(key) }),
      `${key} ${counts.get(key) ?? 0}`,
    ),
  );
}

// `merge` keeps an unchanged issue as the same object, so a refetch renders only the rows that differ.
const Row = memo(({ issue }: { issue: Issue }) => h("li", null, issue.title));

interface Filters {
  statuses?: Issue["status"][] | undefined;
  labels?: string[] | undefined;
  text: string;
  column: "title" | "updated";
}

export function Tracker({ issues }: { issues: ReturnType<typeof trackers.build> }): ReactNode {
  const [filters, setFilters] = useState<Filters>({ text: "", column: "updated" });
  const [offset, setOffset] = useState(0);
  function change(changed: Partial<Filters>): void {
    setFilters({ ...filters, ...changed });
    setOffset(0);
  }

  const shown = useMemo(() => {
    const { statuses, labels, text, column } = filters;
    return query(issues, {
      match: { status: { in: statuses }, labels: { in: labels } },
      where: text ? (issue) => issue.title.includes(text) : undefined,
      orderBy: column,
    });
  }, [issues, filters]);
  const { rows, count } = useLive(useMemo(() => shown.live({ offset, limit: PAGE_SIZE }), [shown, offset]));
  const byStatus = useLive(useMemo(() => shown.liveFacets("status"), [shown]));
  const byLabel = useLive(useMemo(() => shown.liveFacets("labels"), [shown]));

  return h(
    "main",
    null,
    h(Checkboxes<Issue["status"]>, {
      counts: byStatus,
      ticked: filters.statuses,
      onChange: (statuses) => change({ statuses }),
    }),
    h(Checkboxes<string>, {
      counts: byLabel,
      ticked: filters.labels,
      onChange: (labels) => change({ labels }),
    }),
    h("input", { name: "search", onInput: (event) => change({ text: event.currentTarget.value }) }),
    h(
      "button",
      {
        name: "sort",
        type: "button",
        onClick: () => change({ column: filters.column === "title" ? "updated" : "title" }),
      },
      "Sort",
    ),
    h(
      "ol",
      { start: offset + 1 },
      rows.map((issue) => h(Row, { key: issue.id, issue })),
    ),
    h("output", null, `${count} issues`),
    h(
      "button",
      {
        name: "next",
        type: "button",
        disabled: offset + PAGE_SIZE >= count,
        onClick: () => setOffset(offset + PAGE_SIZE),
      },
      "Next",
    ),
  );
}
