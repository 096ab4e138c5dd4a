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

test("undo: a drag is one step, and the selection survives an undone delete", () => {
  expect(runExample("undo")).toBe(`drag: sun at 0, moon at 30; selected: moon
group: group at 0, sun at 0, moon at 30; selected: moon
delete: nothing; selected: nothing
undo: group at 0, sun at 0, moon at 30; selected: moon
undo: sun at 0, moon at 30; selected: moon
undo: sun at 0, moon at 0; selected: moon
redo: sun at 0, moon at 30; selected: moon
`);
});
