// A team's leaderboard in React. It renders again only when its own rows or its total change.
import { live } from "@holdfast/multi-index/live";
import { createElement, type ReactNode, useMemo } from "react";
import type { League } from "./league.js";
import { useLive } from "./use-live.js";

export function Leaderboard({ league, team }: { league: League; team: string }): ReactNode {
  const top = useLive(useMemo(() => live(league.by.rank, { prefix: [team], limit: 2 }), [league, team]));
  const { count } = useLive(useMemo(() => live(league.by.scores, { key: team }), [league, team]));
  const rows = top.map(({ name, score }) => createElement("li", { key: name }, `${name} ${score};`));
  return createElement("section", null, `${team} (${count}):`, createElement("ol", null, rows));
}
