import { expect, test } from "vitest";
import { runExample } from "../../../tooling/config/testing.js";

test("widgets: a button edits its sibling, and another closes its form", () => {
  expect(runExample("widgets")).toBe(`form: apples
├── label: 2
├── button: +1
└── button: close
pears is open: false; listeners left: 3
`);
});

test("spans: fields come from the nearest span that sets them", () => {
  expect(runExample("spans")).toBe(`request user=u7 level=info
├── load user=u7 level=debug
│   └── query user=u7 level=debug
└── render user=u7 level=info
total: 45 ms
`);
});

test("render-loop: only what changed is uploaded", () => {
  expect(runExample("render-loop")).toBe(`uploaded 3; the moon is at x = 12
uploaded 2; the moon is at x = 8
uploaded 0; the moon is at x = 8
`);
});
