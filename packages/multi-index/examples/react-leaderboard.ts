// A team's leaderboard in React. It renders again only when its own rows or its total change.
import { type Live, live } from "@holdfast/multi-index/live";
import { createElement, type ReactNode, useMemo, useSyncExternalStore } from "react";
import type { League } from "./league.js";

function useLive<Value>(view: Live<Value>): Value {
  // The third argument lets the component render on a server too.
  return useSyncExternalStore(view.subscribe, view.get, view.get);
}

export function Leaderboard({ league, team }: { league: League; team: string }): ReactNode {
  // A view needs no clean-up: once React has unsubscribed, nothing refers to it.
  const top = useLive(useMemo(() => live(league.by.rank, { prefix: [team], limit: 2 }), [league, team]));
  const { count } = useLive(useMemo(() => live(league.by.scores, { key: team }), [league, team]));
  const rows = top.map(({ name, score }) => createElement("li", { key: name }, `${name} ${score};`));
  return createElement("section", null, `${team} (${count}):`, createElement("ol", null, rows));
}
