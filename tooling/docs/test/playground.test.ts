import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { chromiumPath, launchChromium } from "../../config/browser.js";
import { dataPath } from "../../config/testing.js";
import { buildPlayground } from "../src/build-playground.js";

const gltf = (nodes, rest) =>
  JSON.stringify({
    asset: { version: "2.0" },
    nodes,
    meshes: Array(3).fill({ primitives: [{ attributes: { POSITION: 0 } }] }),
    accessors: [{ min: [-1, -1, -1], max: [1, 1, 1] }],
    ...rest,
  });
const ROBOT = gltf([
  { name: "Body", mesh: 0, children: [1], translation: [0, 2, 0] },
  { name: "LeftArm", mesh: 1, translation: [5, 0, 0] },
  { name: "<b>right_arm</b>", mesh: 2, translation: [-5, 2, 0] },
]);
const ROBOT_ROWS = ["1 Body", "2 LeftArm", "1 <b>right_arm</b>"];
/** The hues in which the robot's three meshes and a selected node are drawn. */
const HUES = { body: 190, left: 327, right: 105, selected: 46, added: 275 };
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

const poll = (read) => expect.poll(read, { timeout: 30_000 });

describe.skipIf(!chromiumPath)("the playground in Chromium", () => {
  let folder;
  let browser;
  let page;
  let errors;

  const text = (selector) => () => page.textContent(selector);
  const nextFrame = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const row = (name) => page.getByRole("treeitem", { name, exact: true });
  const rows = () =>
    page.$$eval(".row", (items) => items.map((item) => `${item.ariaLevel} ${item.textContent.trim()}`));
  const selected = async () => (await page.locator("[aria-selected=true] .name").allTextContents()).join();
  const inView = async () => Number((await page.textContent("#frame")).split(" ")[0].replace(",", ""));

  async function position(space = "world") {
    const line = (await page.textContent("#selection")).split("\n").find((line) => line.includes(space));
    return line.match(/-?\d+\.\d+/g).map(Number);
  }

  async function open(options = { viewport: { width: 900, height: 600 } }) {
    errors = [];
    page = await browser.newPage(options);
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(pathToFileURL(join(folder, "index.html")).href);
    await poll(text("#frame")).toContain("in view");
  }

  async function drop(name, content) {
    const dataTransfer = await page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(content).toString("base64")],
    );
    await page.dispatchEvent("#scene", "drop", { dataTransfer });
  }

  async function openRobot(options) {
    await open(options);
    await drop("robot.gltf", ROBOT);
    await poll(rows).toEqual(ROBOT_ROWS);
  }

  /** The count of the pixels that have this hue and their middle in the window, or `undefined` if none has. */
  async function drawn(hue) {
    await nextFrame();
    return page.$eval(
      "#scene",
      (canvas, wanted) => {
        const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const sum = { x: 0, y: 0, count: 0 };
        for (let pixel = 0; pixel < data.length / 4; pixel++) {
          if (data[pixel * 4 + 3] < 64) continue;
          const [red, green, blue] = data.subarray(pixel * 4);
          const hue = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
          if (Math.abs(((hue + 360) % 360) - wanted) > 8) continue;
          sum.x += pixel % width;
          sum.y += Math.floor(pixel / width);
          sum.count++;
        }
        const { left, top } = canvas.getBoundingClientRect();
        const { count } = sum;
        return count > 0 ? { x: left + sum.x / count, y: top + sum.y / count, count } : undefined;
      },
      hue,
    );
  }

  async function middleOf(locator, share = 0.5) {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height * share };
  }

  async function drag(from, to, button = "left") {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down({ button });
    await page.mouse.move(to.x, to.y, { steps: 5 });
    await page.mouse.up({ button });
  }

  /** Each finger is a `[from, to]` pair. */
  async function swipe(...fingers) {
    const session = await page.context().newCDPSession(page);
    const touch = (type, share) => {
      const touchPoints = fingers.map(([from, to]) => ({
        x: from.x + (to.x - from.x) * share,
        y: from.y + (to.y - from.y) * share,
      }));
      return session.send("Input.dispatchTouchEvent", { type, touchPoints });
    };
    await touch("touchStart", 0);
    for (const share of [0.25, 0.5, 0.75, 1]) await touch("touchMove", share);
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  const click = ({ x, y }) => page.mouse.click(x, y);
  const shifted = ({ x, y }, right, down) => ({ x: x + right, y: y + down });
  const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  const dragRow = async (name, target, share) =>
    drag(await middleOf(row(name)), await middleOf(row(target), share));

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "holdfast-playground-"));
    await buildPlayground(folder);
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });
  afterEach(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });

  test("draws only the part of the town that is in view", async () => {
    await open();
    const total = Number((await page.textContent("#title")).replace(/\D/g, ""));
    const atFirst = await inView();
    expect([atFirst > 0, atFirst < total / 2]).toEqual([true, true]);

    await page.evaluate(() => {
      const context = CanvasRenderingContext2D.prototype;
      const { fill, scale } = context;
      // Each frame begins with this call. A late resize may add a frame, so only the last is counted.
      context.scale = function (x, y) {
        window.faces = 0;
        scale.call(this, x, y);
      };
      context.fill = function () {
        window.faces++;
        fill.call(this);
      };
    });
    await page.click("#zoom-in");
    await poll(inView).toBeLessThan(atFirst);
    const faces = await page.evaluate(() => window.faces);
    expect(faces).toBeGreaterThan(0);
    // At most three faces of a box can be seen.
    expect(faces).toBeLessThanOrEqual(3 * (await inView()));
    await page.click("#fit");
    await poll(inView).toBe(total);
  });

  test("in the town, a search leads to a row, and a drag on nothing pans", async () => {
    await open();
    await page.fill("#search", "block g7");
    await row("Block G7").click();
    await page.fill("#search", "");
    await poll(rows).toEqual(expect.arrayContaining(["1 Street G", "2 Block G7"]));
    await page.keyboard.press("Tab");
    await page.keyboard.press("Escape");

    await page.click("#fit");
    await nextFrame();
    const before = await inView();
    const middle = await middleOf(page.locator("#scene"));
    await drag(shifted(middle, -280, -200), shifted(middle, 150, -200));
    await poll(inView).toBeLessThan(before);
    expect(await page.isDisabled("#undo")).toBe(true);
  });

  test("a click on a roof picks its house, and a second one the roof", async () => {
    await open();
    await page.fill("#search", "roof g7.4");
    await row("Roof G7.4").click();
    await page.keyboard.press("f");
    await page.keyboard.press("Escape");
    const middle = await middleOf(page.locator("#scene"));
    await click(middle);
    expect(await page.textContent("#selection")).toMatch(/^Tower G7\.4/);
    await click(middle);
    await poll(selected).toBe("Roof G7.4");
  });

  test("a click picks the box under it, and a click on nothing lets go", async () => {
    await openRobot();
    await click(await drawn(HUES.left));
    await poll(selected).toBe("LeftArm");
    expect([await position("local"), await position()]).toEqual([
      [5, 0, 0],
      [5, 2, 0],
    ]);
    await click(await drawn(HUES.right));
    await poll(selected).toBe("<b>right_arm</b>");
    await click({ x: 300, y: 100 });
    await poll(selected).toBe("");
  });

  test("Alt-click reaches a box inside another", async () => {
    await open();
    await drop(
      "nested.gltf",
      gltf([
        { name: "inner", mesh: 1 },
        { name: "outer", mesh: 0, scale: [3, 3, 3] },
      ]),
    );
    await poll(rows).toHaveLength(2);
    const middle = await middleOf(page.locator("#scene"));
    await click(middle);
    await poll(selected).toBe("outer");
    await page.keyboard.down("Alt");
    await click(middle);
    await poll(selected).toBe("inner");
  });

  test.each([
    ["inside it", { scale: [0.5, 0.5, 0.5] }, "other"],
    ["under it", { scale: [4, 0.1, 4], translation: [0, -1.1, 0] }, "piece"],
  ])("a drag on a box, with the selected one %s, takes the smaller", async (_, transform, taken) => {
    await open();
    await drop(
      "pair.gltf",
      gltf([
        { name: "piece", mesh: 0 },
        { name: "other", mesh: 1, ...transform },
      ]),
    );
    await row("other").click();
    const middle = await middleOf(page.locator("#scene"));
    await drag(middle, shifted(middle, 40, 0));
    expect(await page.textContent("#selection")).toMatch(new RegExp(`^${taken}`));
    expect((await position())[0]).toBeGreaterThan(0);
  });

  test("a drag moves a box with its children, and is one step to undo and redo", async () => {
    await openRobot();
    const [body, arm] = [await drawn(HUES.body), await drawn(HUES.left)];
    await drag(body, shifted(body, -20, 70));
    const moved = await position();
    expect([moved[1], moved[2] > 1]).toEqual([2, true]);
    await page.keyboard.press("Escape");
    expect(distance(await drawn(HUES.body), shifted(body, -20, 70))).toBeLessThan(8);
    expect(distance(await drawn(HUES.left), arm)).toBeGreaterThan(40);

    await page.keyboard.press("Control+z");
    await poll(selected).toBe("Body");
    await page.keyboard.press("Escape");
    expect([await drawn(HUES.body), await page.isDisabled("#undo")]).toEqual([body, true]);
    await page.keyboard.press("Control+Shift+z");
    await row("Body").click();
    expect(await position()).toEqual(moved);
  });

  test("with Shift a drag lifts, and with the right button it turns the view", async () => {
    await openRobot();
    const arm = await drawn(HUES.left);
    await page.keyboard.down("Shift");
    await drag(arm, shifted(arm, 30, -60));
    await page.keyboard.up("Shift");
    const [x, y, z] = await position();
    expect([x, y > 3, z]).toEqual([5, true, 0]);

    const right = await drawn(HUES.right);
    await drag(right, shifted(right, 150, 0), "right");
    expect(distance(await drawn(HUES.right), right)).toBeGreaterThan(20);
    await row("<b>right_arm</b>").click();
    expect(await position()).toEqual([-5, 2, 0]);
  });

  test("a row dropped on another becomes its child, and stays where it is in the world", async () => {
    await openRobot();
    await dragRow("LeftArm", "<b>right_arm</b>");
    await poll(rows).toEqual(["1 Body", "1 <b>right_arm</b>", "2 LeftArm"]);
    expect([await position("local"), await position()]).toEqual([
      [10, 0, 0],
      [5, 2, 0],
    ]);
    await page.click("#undo");
    await poll(rows).toEqual(ROBOT_ROWS);
  });

  test("a row goes between rows, to the top level, and by keys, but not into itself", async () => {
    await openRobot();
    await dragRow("Body", "LeftArm");
    await poll(text("#error")).toBe("Body cannot go inside itself.");
    await dragRow("<b>right_arm</b>", "LeftArm", 0.1);
    await poll(rows).toEqual(["1 Body", "2 <b>right_arm</b>", "2 LeftArm"]);
    expect(await page.textContent("#error")).toBe("");
    await dragRow("<b>right_arm</b>", "LeftArm", 2);
    await poll(rows).toEqual(ROBOT_ROWS);

    await page.keyboard.press("]");
    await poll(rows).toEqual(["1 Body", "2 LeftArm", "2 <b>right_arm</b>"]);
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("[");
    await poll(rows).toEqual(["1 Body", "2 <b>right_arm</b>", "1 LeftArm"]);
    await row("Body").locator(".fold").click();
    await poll(rows).toEqual(["1 Body", "1 LeftArm"]);
  });

  test("an undone delete brings back the subtree, its boxes and the selection", async () => {
    await openRobot();
    const arm = await drawn(HUES.left);
    await row("Body").click();
    await page.keyboard.press("Delete");
    await poll(rows).toEqual(["1 <b>right_arm</b>"]);
    expect([await drawn(HUES.selected), await inView()]).toEqual([undefined, 1]);

    await page.click("#undo");
    await poll(rows).toEqual(ROBOT_ROWS);
    expect(await selected()).toBe("Body");
    await click(arm);
    await poll(selected).toBe("LeftArm");
    await page.click("#redo");
    await poll(text("#title")).toBe("robot.gltf: 1 node");
    await row("<b>right_arm</b>").click();
    await page.click("#delete");
    await poll(rows).toEqual([]);
    // The button that has the focus is disabled by now.
    await page.keyboard.press("Control+z");
    await poll(rows).toEqual(["1 <b>right_arm</b>"]);
  });

  test("a click takes the row that is shown, also before the list has caught up with an edit", async () => {
    await openRobot();
    await row("Body").click();
    const last = await middleOf(row("<b>right_arm</b>"));
    await page.evaluate(() => {
      window.requestAnimationFrame = () => 0;
    });
    await page.keyboard.press("Delete");
    await click(last);
    expect(await page.textContent("#selection")).toMatch(/^<b>right_arm/);
  });

  test("a node that is deleted in the middle of its drag ends the drag", async () => {
    await openRobot();
    for (const start of [await drawn(HUES.right), await middleOf(row("LeftArm"))]) {
      await click(start);
      await page.mouse.down();
      await page.mouse.move(start.x, start.y - 20);
      await page.keyboard.press("Delete");
      await page.mouse.move(start.x, start.y - 26);
      await page.mouse.up();
    }
    await poll(rows).toEqual(["1 Body"]);
  });

  test("a hidden node is neither drawn nor picked", async () => {
    await openRobot();
    const arm = await drawn(HUES.left);
    await row("Body").click();
    await page.click("#hide");
    await click(arm);
    await poll(inView).toBe(1);
    expect([await drawn(HUES.left), await selected()]).toEqual([undefined, ""]);
  });

  test("search follows deletes, and typing in it edits nothing", async () => {
    await openRobot();
    await row("LeftArm").click();
    await page.locator("#search").pressSequentially("ARMh");
    await page.keyboard.press("Backspace");
    await poll(rows).toEqual(ROBOT_ROWS);
    await page.click("#delete");
    await poll(text("#count")).toBe("1 node found");
    await poll(rows).toEqual(["1 <b>right_arm</b>"]);
  });

  test("Add puts a box on the selected node or in the view, as one step that undo takes back with the selection", async () => {
    await openRobot();
    await row("LeftArm").click();
    await page.click("#add");
    await poll(rows).toEqual(["1 Body", "2 LeftArm", "3 Box 1", "1 <b>right_arm</b>"]);
    expect([await selected(), await position()]).toEqual(["Box 1", [5, 3, 0]]);
    await page.click("#undo");
    await poll(selected).toBe("LeftArm");
    expect([await rows(), await page.isDisabled("#undo")]).toEqual([ROBOT_ROWS, true]);
    await page.click("#redo");
    await poll(selected).toBe("Box 1");
    await page.keyboard.press("Delete");

    await page.keyboard.press("a");
    await page.keyboard.press("Escape");
    await click(await drawn(HUES.added));
    await poll(selected).toBe("Box 2");
    await page.fill("#search", "box");
    await poll(rows).toEqual(["1 Box 2"]);
    await page.click("#add");
    await poll(rows).toEqual(["1 Box 2", "2 Box 3"]);
    expect(await page.textContent("#count")).toBe("2 nodes found");
  });

  test("Duplicate copies a subtree beside its original, with boxes that can be picked, as one step", async () => {
    await openRobot();
    await row("Body").click();
    await page.click("#duplicate");
    await poll(rows).toEqual(["1 Body", "2 LeftArm", "1 Body copy", "2 LeftArm", "1 <b>right_arm</b>"]);
    expect([await selected(), await position()]).toEqual(["Body copy", [0, 2, 2.3]]);
    await row("Body").click();
    await page.keyboard.press("h");
    await page.keyboard.press("Escape");
    await click(await drawn(HUES.left));
    expect(await position()).toEqual([5, 2, 2.3]);
    await row("Body copy").click();
    await page.keyboard.press("d");
    expect((await position())[2]).toBeCloseTo(4.6);
    await row("Body copy").click();
    await page.keyboard.press("d");
    // The place on that side is taken by now. A hidden box is in no one's way.
    expect(await position()).toEqual([0, 2, 0]);
    for (const _ of ["duplicate", "duplicate", "hide", "duplicate"]) await page.click("#undo");
    await poll(rows).toEqual(ROBOT_ROWS);
    expect(await page.isDisabled("#undo")).toBe(true);
  });

  test("Rotate turns a subtree about its top node", async () => {
    await openRobot();
    await row("Body").click();
    await page.click("#rotate");
    for (const key of [..."rrrrrr", "Shift+R"]) await page.keyboard.press(key);
    expect(await position()).toEqual([0, 2, 0]);
    await row("LeftArm").click();
    expect(await position()).toEqual([0, 2, -5]);
  });

  test("the keyboard alone moves a box, with a ring around the canvas, and a held key is one step", async () => {
    await openRobot();
    await page.focus("#hierarchy");
    for (const key of ["ArrowDown", "Enter", "ArrowRight", "Shift+ArrowUp"]) await page.keyboard.press(key);
    const ring = await page.$eval("#scene:focus-visible", (canvas) => getComputedStyle(canvas).outline);
    expect(ring).toMatch(/solid 2px/);
    const [step, y, z] = await position();
    expect([step > 0, y, z]).toEqual([true, 2 + step, 0]);

    for (const _ of [1, 2, 3, 4]) await page.keyboard.down("ArrowUp");
    await page.keyboard.up("ArrowUp");
    expect((await position())[2]).toBeCloseTo(-4 * step, 1);
    await page.keyboard.press("Control+z");
    expect(await position()).toEqual([step, y, 0]);
  });

  test("Escape cancels a drag, and leaves nothing to undo or redo", async () => {
    await openRobot();
    const arm = await drawn(HUES.left);
    await page.mouse.move(arm.x, arm.y);
    await page.mouse.down();
    await page.mouse.move(arm.x, arm.y - 40, { steps: 3 });
    expect(await position()).not.toEqual([5, 2, 0]);
    await page.keyboard.press("Escape");
    await page.mouse.move(arm.x, arm.y - 60);
    await page.mouse.up();
    expect([await position(), await page.isDisabled("#undo"), await page.isDisabled("#redo")]).toEqual([
      [5, 2, 0],
      true,
      true,
    ]);
  });

  test("the arrow keys go on after the row scrolls away or is deleted, and undo brings it into sight", async () => {
    await open();
    await drop("many.gltf", gltf(Array.from({ length: 300 }, () => ({ mesh: 0 }))));
    const scrollAway = async () => {
      await page.$eval("#hierarchy", (list) => list.scrollTo(0, list.scrollHeight));
      await poll(selected).toBe("");
    };
    await row("node 3").click();
    await scrollAway();
    await page.keyboard.press("ArrowDown");
    await poll(selected).toBe("node 4");

    await page.keyboard.press("Delete");
    await poll(selected).toBe("");
    await page.keyboard.press("ArrowDown");
    await poll(selected).toBe("node 5");
    await page.click("#delete");
    await page.keyboard.press("ArrowUp");
    await poll(selected).toBe("node 3");

    await scrollAway();
    await page.click("#undo");
    await poll(selected).toBe("node 5");
  });

  test("a child of a hidden node offers Show, which shows its parent too", async () => {
    await openRobot();
    await row("Body").click();
    await page.click("#hide");
    await row("LeftArm").click();
    expect(await page.textContent("#hide")).toBe("Show");
    await page.click("#hide");
    await poll(inView).toBe(3);
    expect(await page.textContent("#hide")).toBe("Hide");
  });

  test("an error message goes with the selection that it is about", async () => {
    await openRobot();
    await dragRow("Body", "LeftArm");
    await poll(text("#error")).toContain("inside itself");
    await row("LeftArm").click();
    expect(await page.textContent("#error")).toBe("");
  });

  test("Open asks before it discards edits, and not once they are undone", async () => {
    await openRobot();
    const answers = ["dismiss", "accept"];
    const questions = [];
    page.on("dialog", (dialog) => dialog[answers[questions.push(dialog.message()) - 1]]());
    await page.click("#add");
    expect(await page.isVisible("#edited")).toBe(true);
    await drop("second.gltf", ROBOT);
    await poll(() => questions).toEqual(["Open second.gltf, and discard your edits to robot.gltf?"]);
    expect(await page.textContent("#title")).toBe("robot.gltf: 4 nodes");
    await drop("second.gltf", ROBOT);
    await poll(text("#title")).toBe("second.gltf: 3 nodes");

    await page.click("#add");
    await page.click("#undo");
    await drop("third.gltf", ROBOT);
    await poll(text("#title")).toBe("third.gltf: 3 nodes");
    expect([questions.length, await page.isVisible("#edited")]).toEqual([2, false]);
  });

  test("the ground covers as much of a box as is below it", async () => {
    await open();
    for (const name of ["Tower G7.4", "House G7.3", "House G7.2"]) {
      await page.fill("#search", name);
      await row(name).click();
      await page.keyboard.press("Delete");
    }
    await page.fill("#search", "block g7");
    await row("Block G7").click();
    await page.fill("#search", "");
    await page.click("#add");
    await page.click("#fit");
    async function pixelsAfterSinking(steps) {
      await row("Box 1").click();
      await page.keyboard.press("Enter");
      for (let step = 0; step < steps; step++) await page.keyboard.press("Shift+ArrowDown");
      await page.keyboard.press("Escape");
      return (await drawn(HUES.added))?.count ?? 0;
    }
    const [whole, part, none] = [
      await pixelsAfterSinking(0),
      await pixelsAfterSinking(6),
      await pixelsAfterSinking(20),
    ];
    // A few pixels on the edges of other boxes blend into any hue.
    expect([part > 0.2 * whole, part < 0.8 * whole, none < 0.001 * whole]).toEqual([true, true, true]);
  });

  test("a broken file is explained and the scene stays, and a faulty one loads with warnings", async () => {
    await openRobot();
    await drop("old.gltf", '{"asset":{"version":"1.0"}}');
    await poll(text("#error")).toMatch(/^old\.gltf: .*1\.0/);
    expect(await rows()).toEqual(ROBOT_ROWS);
    await drop("faulty.gltf", gltf([{ rotation: [0, 0, 0, 0] }]));
    await poll(text("#warnings")).toMatch(/1 warning.*nodes\[0\]\.rotation/s);
    await poll(inView).toBe(1);
    expect(await page.textContent("#error")).toBe("");
  });

  test("of 20,000 roots, only the rows in sight are on the page", async () => {
    await open();
    const nodes = Array.from({ length: 20_000 }, (_, index) => ({ mesh: 0, translation: [3 * index, 0, 0] }));
    await drop("many.gltf", gltf(nodes));
    await poll(text("#title")).toBe("many.gltf: 20,000 nodes");
    await page.$eval("#hierarchy", (list) => list.scrollTo(0, list.scrollHeight));
    await poll(async () => (await rows()).at(-1)).toBe("1 node 19999");
    expect((await rows()).length).toBeLessThan(30);
  });

  test("on a phone it fits, and fingers pick, move, reparent and zoom", async () => {
    await openRobot(PHONE);
    expect(await page.$eval("html", (html) => [html.scrollWidth, html.scrollHeight])).toEqual([375, 667]);
    expect((await middleOf(page.locator("#delete"))).y).toBe((await middleOf(page.locator("#undo"))).y);
    const arm = await drawn(HUES.left);
    await page.touchscreen.tap(arm.x, arm.y);
    await poll(selected).toBe("LeftArm");
    await swipe([arm, shifted(arm, 0, -40)]);
    await poll(position).not.toEqual([5, 2, 0]);

    await swipe([await middleOf(row("LeftArm").locator(".grip")), await middleOf(row("<b>right_arm</b>"))]);
    await poll(rows).toEqual(["1 Body", "1 <b>right_arm</b>", "2 LeftArm"]);

    const middle = await middleOf(page.locator("#scene"));
    await swipe(...[-1, 1].map((side) => [shifted(middle, side * 20, 0), shifted(middle, side * 130, 0)]));
    await poll(inView).toBe(1);
  });

  test.skipIf(!dataPath())("real .gltf and .glb files open", async () => {
    await open();
    await page.setInputFiles("#file", dataPath("gltf", "Fox.gltf"));
    await poll(text("#frame")).toContain("26 of 26 nodes");
    await drop("RiggedSimple.glb", readFileSync(dataPath("gltf", "RiggedSimple.glb")));
    await poll(text("#frame")).toContain("5 of 5 nodes");
  });
});
