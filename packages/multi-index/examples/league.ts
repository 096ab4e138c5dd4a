// The collection that the React and Vue examples show: players, ranked within each team.
import { MultiIndex } from "@holdfast/multi-index";
import { totals } from "@holdfast/multi-index/live";

export interface Player {
  name: string;
  team: string;
  score: number;
}

const leagues = MultiIndex.of<Player>()
  .unique("name")
  .ordered("rank", (player) => [player.team, player.score], { order: ["asc", "desc"] })
  .custom(
    "scores",
    totals(
      (player) => player.team,
      (player) => player.score,
    ),
  );

export type League = ReturnType<typeof leagues.build>;

export function createLeague(players: Player[]): League {
  const league = leagues.build();
  league.insertAll(players);
  return league;
}
