import { expect, test } from "vitest";
import { runExample } from "../../../tooling/config/testing.js";

test("file-handles opens each file once and leaves none open", () => {
  expect(runExample("file-handles").trim().split("\n")).toEqual([
    "failed jobs: 1",
    "api.log: 10 lines",
    "db.log: 9 lines",
    "mail.log: 10 lines",
    "opened: 3, still open: 0",
  ]);
});

test("shared-connection closes its one connection after the last reply", () => {
  const replies = ["chat 1", "metrics 1", "mail 1", "chat 2", "mail 2", "chat 3"];
  expect(runExample("shared-connection").trim().split("\n")).toEqual([
    ...replies.map((reply) => `echo: ${reply}`),
    "connection closed",
    "connections made: 1",
  ]);
});

test("connection-pool answers every request within its cap, though the server drops connections", () => {
  expect(runExample("connection-pool").trim().split("\n")).toEqual([
    "answered: 400",
    "some were retried after a drop: true",
    "most open at once: 3",
    "still open: 0",
  ]);
});
