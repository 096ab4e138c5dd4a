import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { chromiumPath, launchChromium } from "../../config/browser.js";
import { dataPath } from "../../config/testing.js";

const robot = JSON.stringify({
  asset: { version: "2.0" },
  nodes: [
    { name: "Body", children: [1, 2], translation: [0, 2, 0] },
    { name: "LeftArm", children: [3], translation: [1, 0, 0] },
    { name: "<b>right_arm</b>" },
    { translation: [0.5, 0, 0] },
  ],
});
const poll = (read) => expect.poll(read, { timeout: 30_000 });

describe.skipIf(!chromiumPath)("the site in Chromium", () => {
  let browser;
  let page;
  let errors;
  const text = (selector) => () => page.textContent(selector);
  const names = (selector) => () => page.locator(`${selector} button`).allTextContents();
  const open = (path) => page.goto(new URL(`../dist/${path}`, import.meta.url).href);

  async function drop(name, content) {
    const dataTransfer = await page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await page.dispatchEvent("#scene", "drop", { dataTransfer });
  }

  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
  beforeEach(async () => {
    errors = [];
    page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error));
  });
  afterEach(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });

  test("search leads to a reference page, which links to the playground", async () => {
    await open("index.html");
    await page.click("#tsd-search-trigger");
    await page.locator("#tsd-search-input").pressSequentially("keepWorld", { delay: 50 });
    await page.locator("#tsd-search-results a", { hasText: "MoveOptions" }).first().click();
    await poll(text("h1")).toContain("MoveOptions");
    await page.getByRole("link", { name: "Playground" }).first().click();
    await poll(text("h1")).toBe("Holdfast playground");
  });

  test("the playground animates thousands of nodes", async () => {
    await open("playground/index.html");
    await poll(text("#frame")).toContain("9,331 nodes recomputed");
    const picture = () => page.$eval("#scene", (canvas) => canvas.toDataURL());
    const first = await picture();
    await poll(async () => (await picture()) !== first).toBe(true);
    await page.fill("#search", "moon 2.3.4");
    await poll(text("#count")).toBe("6 nodes found");
  });

  test("a dropped file shows its hierarchy, and its names can be searched", async () => {
    await open("playground/index.html");
    await drop("robot.gltf", robot);
    await poll(names("#hierarchy")).toEqual(["Body", "LeftArm", "node 3", "<b>right_arm</b>"]);
    await page.fill("#search", "ARM");
    await poll(names("#results")).toEqual(["LeftArm", "<b>right_arm</b>"]);
    await page.click("#results button");
    await poll(text("#hierarchy [aria-current]")).toBe("LeftArm");
    await poll(text("#selection")).toMatch(/world position\W+1\.000\W+2\.000\W+0\.000/);
  });

  test("a broken file is explained, and the scene stays", async () => {
    await open("playground/index.html");
    await drop("old.gltf", '{"asset":{"version":"1.0"}}');
    await poll(text("#error")).toMatch(/^old\.gltf: .*1\.0/);
    expect(await page.textContent("#title")).toBe("Orrery: 9,331 nodes");
  });

  test.skipIf(!dataPath())("real .gltf and .glb files open", async () => {
    await open("playground/index.html");
    await page.setInputFiles("#file", dataPath("gltf", "Fox.gltf"));
    await poll(text("#title")).toBe("Fox.gltf: 26 nodes");
    await drop("RiggedSimple.glb", readFileSync(dataPath("gltf", "RiggedSimple.glb")));
    await poll(text("#title")).toBe("RiggedSimple.glb: 5 nodes");
  });
});
