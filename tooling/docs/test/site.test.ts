import { readdirSync } from "node:fs";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { chromiumPath, launchChromium } from "../../config/browser.js";
import { listPackages } from "../../config/packages.js";

const PLOTS = new URL("../../../docs/benchmarks/plots/", import.meta.url);
const poll = (read) => expect.poll(read, { timeout: 30_000 });

describe.skipIf(!chromiumPath)("the site in Chromium", () => {
  let browser;
  let page;
  let errors;
  const text = (selector) => () => page.textContent(selector);
  const open = (path) => page.goto(new URL(`../dist/${path}`, import.meta.url).href);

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

  async function search(query) {
    await open("index.html");
    await page.click("#tsd-search-trigger");
    await page.fill("#tsd-search-input", query);
    await page.waitForSelector("#tsd-search-results a");
    return page.locator("#tsd-search-results a").allInnerTexts();
  }

  test.each([
    ["Cache.deleteWhere", /^Cache\.deleteWhere\s/],
    ["deleteWhere()", /\.deleteWhere\s/],
    ["@holdfast/cache", /^@holdfast\/cache\s*$/],
    ["@holdfast/cache/tiered", /^@holdfast\/cache\/tiered\s/],
    ["ttl:", /\.ttl\s/],
  ])("the first hit for %s is what it names", async (query, first) => {
    expect((await search(query))[0]).toMatch(first);
  });

  test("ttl reaches the guide on expiry", async () => {
    expect(await search("ttl")).toContainEqual(expect.stringMatching(/^Expiry.*guide/s));
  });

  test("a hit on the same page closes the dialog", async () => {
    await search("Cache.deleteWhere");
    await page.keyboard.press("Enter");
    await poll(text("h1")).toContain("Class Cache");
    await page.waitForLoadState();
    await page.click("#tsd-search-trigger");
    await page.fill("#tsd-search-input", "Cache.peek");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await poll(() => page.locator("#tsd-search").isVisible()).toBe(false);
    expect(page.url()).toMatch(/#peek$/);
  });

  test.each(
    [
      ["MultiIndex.update", "MultiIndex.insertAll", "MultiIndex.load"],
      ["SceneGraph.add", "SceneGraph.move", "SceneGraph.setRotation"],
      ["Cache.load", "Arena.fromJSON", "SharedMap.acquire"],
    ].flat(),
  )("the reference says what %s throws", async (name) => {
    await search(name);
    await page.keyboard.press("Enter");
    const member = page.locator(`section.tsd-member:has(> #${name.split(".")[1].toLowerCase()})`);
    await poll(() => member.innerText()).toMatch(/Throws.*ERR_/s);
  });

  test.each(["Enter", "Space"])("%s opens the menu on a phone, and Escape closes it", async (key) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await open("index.html");
    const firstLink = page.locator(".site-menu a").first();
    await page.locator("#tsd-toolbar-menu-trigger").press(key);
    await poll(() => firstLink.isVisible()).toBe(true);
    await poll(() => page.evaluate(() => document.activeElement.textContent)).toBe("Playground");
    await page.keyboard.press("Escape");
    await poll(() => firstLink.isVisible()).toBe(false);
  });

  test.each(["index.html", "modules/_holdfast_scene-graph.html"])("%s links the playground", async (path) => {
    await open(path);
    await page.locator(".col-content a", { hasText: "Try the playground" }).click();
    await poll(text("h1")).toBe("Holdfast playground");
  });

  test.each(listPackages())(
    "no example in the README of $folder is clipped at 1280 px",
    async ({ folder }) => {
      await page.setViewportSize({ width: 1280, height: 800 });
      await open(`modules/_holdfast_${folder}.html`);
      const overflows = await page.$$eval("pre", (blocks) =>
        blocks.map((pre) => pre.scrollWidth - pre.clientWidth),
      );
      expect(Math.max(...overflows)).toBe(0);
    },
  );

  test.each(readdirSync(PLOTS))("no label of %s is cut off", async (file) => {
    await page.goto(new URL(file, PLOTS).href);
    const clipped = await page.$$eval("text", (labels) => {
      const frame = document.documentElement.getBoundingClientRect();
      const isOutside = ({ left, right }) => left < frame.left || right > frame.right;
      return labels
        .filter((label) => isOutside(label.getBoundingClientRect()))
        .map((label) => label.textContent);
    });
    expect(clipped).toEqual([]);
  });

  test("the front page has one title, and its navigation opens with the six packages", async () => {
    await open("index.html");
    expect(await page.locator("h1").allInnerTexts()).toEqual(["Holdfast"]);
    const names = listPackages().map(({ manifest }) => manifest.name);
    const links = page.locator("#tsd-nav-container a:visible");
    await poll(async () => (await links.allInnerTexts()).slice(0, names.length)).toEqual(names);
  });

  test("no guide is wider than a phone, or has two titles", async () => {
    await page.setViewportSize({ width: 375, height: 667 });
    const filesIn = (folder) =>
      readdirSync(new URL(`../dist/${folder}`, import.meta.url)).map((file) => `${folder}/${file}`);
    for (const path of ["index.html", ...filesIn("modules"), ...filesIn("documents")]) {
      await open(path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(375);
      expect(await page.locator("h1").count(), path).toBe(1);
    }
  });
});
