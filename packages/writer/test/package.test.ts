import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundle, bundleSize } from "../../../tooling/config/bundle-size.js";
import { runExample } from "../../../tooling/config/testing.js";
import { temporaryFolder } from "./support/process.js";

describe("bundles", () => {
  const exporting = (names, entry = "") => `export ${names} from "@holdfast/writer${entry}";`;
  const hasWidthTables = async (source) => /Segmenter|RGI_Emoji/.test(await bundle(source, process.cwd()));

  test("only measuring text brings in the width tables", async () => {
    const rest = "StringWriter, render, tee, indent, discard, LineSplitter, fromWritableStream";
    expect(await hasWidthTables(exporting("{ pad }"))).toBe(true);
    expect(await hasWidthTables(exporting(`{ ${rest}, writeTree, writeDot, writeMermaid }`))).toBe(false);
    expect(await hasWidthTables(exporting("*", "/internal"))).toBe(false);
  });

  test("what other packages print with is small", async () => {
    expect(await bundleSize(exporting("{ writeCompactTable }", "/internal"), process.cwd())).toBeLessThan(
      1700,
    );
    expect(await bundleSize(exporting("{ writeTree }", "/internal"), process.cwd())).toBeLessThan(1400);
  });
});

describe("the CommonJS build", () => {
  const inlinedIn = (file) =>
    new Set(
      Array.from(readFileSync(file, "utf8").matchAll(/^\/\/ .*node_modules\/([^/]+)\//gm), (m) => m[1]),
    );

  test("loads no other module from disk, so it needs no require(esm)", () => {
    const program = `
      const { pad } = require("@holdfast/writer");
      require("@holdfast/writer/internal");
      const out = require("@holdfast/writer/node").openOutput();
      out.write(pad("日本", 6, "right") + Object.keys(require.cache).length);`;
    const flags = ["--no-experimental-require-module"].filter((flag) =>
      process.allowedNodeEnvironmentFlags.has(flag),
    );
    expect(execFileSync(process.execPath, [...flags, "-e", program], { encoding: "utf8" })).toBe("  日本3");
  });

  test("credits each package it contains, and only the main entry contains any", () => {
    const credited = readFileSync("THIRD-PARTY-NOTICES.md", "utf8").match(/(?<=^## ).*/gm);
    expect(inlinedIn("dist/index.cjs")).toEqual(new Set(credited.flatMap((names) => names.split(", "))));
    expect([...inlinedIn("dist/node/index.cjs"), ...inlinedIn("dist/internal/index.cjs")]).toEqual([]);
  });
});

describe("examples", () => {
  test("report goes to stdout, or to the file named by a flag", () => {
    const report = [
      "Stock",
      "  item    count",
      "  ──────  ─────",
      "  緑茶       12",
      "  coffee    140",
      "  crème       3",
      "Total: 155",
      "",
    ].join("\n");
    const path = join(temporaryFolder(), "report.txt");
    expect(runExample("report")).toBe(report);
    expect(runExample("report", ["--output", path])).toBe("");
    expect(readFileSync(path, "utf8")).toBe(report);
  });

  test("gzip-stream sends every row", () => {
    expect(runExample("gzip-stream")).toBe("100000 lines, ending in 100000,10000000000\n");
  });
});
