// @vitest-environment jsdom
import { merge } from "@holdfast/multi-index";
import { act, createElement, Profiler, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { expect, test } from "vitest";
import { h, nextTick, render } from "vue";
import { createLeague } from "../examples/league.js";
import { Leaderboard as ReactLeaderboard } from "../examples/react-leaderboard.js";
import { Tracker, trackers } from "../examples/react-tracker.js";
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

test("the tracker filters, sorts, pages and follows a refetch, in React", async () => {
  const titlesRead = [];
  const fetched = () => [
    { id: 1, title: "Crash", status: "todo", labels: ["bug", "ui"], updated: 1 },
    { id: 2, title: "Leak", status: "todo", labels: ["bug"], updated: 2 },
    { id: 3, title: "Typo", status: "done", labels: ["ui"], updated: 3 },
  ];
  const spied = (issue) =>
    new Proxy(issue, {
      get: (_, field) => (field === "title" && titlesRead.push(issue.id) ? issue.title : issue[field]),
    });
  const issues = trackers.build();
  const refetch = (rows) =>
    act(async () => void merge(issues.by.id, rows.map(spied), { within: issues, equals }));
  const equals = (stored, row) => stored.updated === row.updated;
  const element = document.body.appendChild(document.createElement("div"));
  const root = createRoot(element);
  let renders = 0;
  const profiled = createElement(
    Profiler,
    { id: "tracker", onRender: () => renders++ },
    createElement(Tracker, { issues }),
  );
  const screen = () =>
    Array.from(element.querySelectorAll("label, li, output"), (node) => node.textContent).join(", ");
  const control = (name) => element.querySelector(`[name=${name}]`);
  const click = (name) => act(async () => control(name).click());

  await act(async () => root.render(createElement(StrictMode, null, profiled)));
  await refetch(fetched());
  expect(screen()).toBe("done 1, todo 2, bug 2, ui 2, Typo, Leak, 3 issues");
  await click("next");
  expect(screen()).toBe("done 1, todo 2, bug 2, ui 2, Crash, 3 issues");
  await click("todo");
  await click("sort");
  expect(screen()).toBe("done 1, todo 2, bug 2, ui 1, Crash, Leak, 2 issues");

  renders = 0;
  await refetch(fetched());
  expect(renders).toBe(0);
  titlesRead.length = 0;
  await refetch([fetched()[0], { ...fetched()[1], title: "Big leak", updated: 4 }]);
  expect(screen()).toBe("todo 2, bug 2, ui 1, Big leak, Crash, 2 issues");
  expect([renders, new Set(titlesRead)]).toEqual([1, new Set([2])]);

  control("search").value = "leak";
  await act(async () => control("search").dispatchEvent(new Event("input", { bubbles: true })));
  expect(screen()).toBe("todo 1, bug 1, Big leak, 1 issues");
  await act(async () => root.unmount());
});
