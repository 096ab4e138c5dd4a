// @vitest-environment jsdom
import { act, createElement, Profiler, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { expect, test } from "vitest";
import { h, nextTick, render } from "vue";
import { createLeague } from "../examples/league.js";
import { Leaderboard as ReactLeaderboard } from "../examples/react-leaderboard.js";
import { Leaderboard as VueLeaderboard } from "../examples/vue-leaderboard.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/** Each shows a board for each of some teams, and calls `onRender` with the position of a board that renders. */
const frameworks = {
  React(element, league, onRender) {
    const root = createRoot(element);
    const board = (team, i) =>
      createElement(
        Profiler,
        { key: i, id: team, onRender: () => onRender(i) },
        createElement(ReactLeaderboard, { league, team }),
      );
    return {
      show: (teams) => act(async () => root.render(createElement(StrictMode, null, teams.map(board)))),
      change: (work) => act(async () => void work()),
    };
  },
  Vue(element, league, onRender) {
    const board = (team, i) => h(VueLeaderboard, { league, team, onVnodeUpdated: () => onRender(i) });
    return {
      show: (teams) => nextTick(void render(h("main", teams.map(board)), element)),
      change: (work) => nextTick(void work()),
    };
  },
};

test.each(Object.entries(frameworks))("in %s, only the affected list renders again", async (_, mount) => {
  const league = createLeague([
    { name: "Ada", team: "red", score: 3 },
    { name: "Bo", team: "red", score: 5 },
    { name: "Cy", team: "blue", score: 4 },
  ]);
  const element = document.createElement("div");
  const rendered = [];
  const { show, change } = mount(element, league, (position) => rendered.push(position));
  const rendersFor = async (work) => {
    rendered.length = 0;
    await change(work);
    return [...rendered];
  };
  const { name } = league.by;

  await show(["red", "blue"]);
  expect(element.textContent).toBe("red (2):Bo 5;Ada 3;blue (1):Cy 4;");

  expect(await rendersFor(() => name.update("Ada", (ada) => ({ ...ada, score: 9 })))).toEqual([0]);
  expect(await rendersFor(() => league.reindex(Object.assign(name.get("Cy"), { score: 1 })))).toEqual([1]);
  expect(await rendersFor(() => league.insert({ name: "Di", team: "green", score: 7 }))).toEqual([]);
  const doomed = () => league.transaction(() => league.clear() ?? league.insert(null));
  expect(await rendersFor(() => expect(doomed).toThrow("record"))).toEqual([]);
  expect(element.textContent).toBe("red (2):Ada 9;Bo 5;blue (1):Cy 1;");

  await show(["green", "blue"]);
  expect(await rendersFor(() => name.delete("Bo"))).toEqual([]);
  expect(await rendersFor(() => name.delete("Di"))).toEqual([0]);
  expect(element.textContent).toBe("green (0):blue (1):Cy 1;");
});
