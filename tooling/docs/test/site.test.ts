import { readdirSync } from "node:fs";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { chromiumPath, launchChromium } from "../../config/browser.js";
import { listPackages } from "../../config/packages.js";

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
