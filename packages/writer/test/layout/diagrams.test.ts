import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { JSDOM } from "jsdom";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { findTool } from "../../../../tooling/config/testing.js";
import { render, writeDot, writeMermaid } from "../../src/index.js";
import { AWKWARD_LABELS, textOf } from "../support/text.js";

const { window } = new JSDOM();
const randomLabels = fc.sample(
  textOf([...'"\\&#;<>[]{}|`*_$%:@-.1aN ', "amp", "lt;", "direction LR"], 10).map((text) => `${text}x`),
  150,
);
const LABELS = [...AWKWARD_LABELS, ...randomLabels];

const drawLabels = (write, labels) =>
  render((out) => write(out, labels.keys(), { children: () => [], label: (index) => labels[index] }));

// A shared node, a cycle, a loop, and a root that is also a child.
const EDGES = { a: ["b", "c"], b: ["d"], c: ["d", "c"], d: ["a"], e: [] };
const drawGraph = (write) =>
  render((out) => write(out, ["a", "e", "d"], { children: (name) => EDGES[name], label: String }));
const GRAPH_EDGES = ["ab", "ac", "bd", "cc", "cd", "da"];

const dot = findTool("dot");

describe.skipIf(!dot)("DOT, in Graphviz", () => {
  function layOut(source) {
    const svg = execFileSync(dot, ["-Tsvg"], { input: source, encoding: "utf8" });
    const image = new window.DOMParser().parseFromString(svg, "image/svg+xml");
    const textsIn = (parent, selector) => Array.from(parent.querySelectorAll(selector), (e) => e.textContent);
    const labels = [];
    for (const node of image.querySelectorAll(".node")) {
      // Graphviz keeps a run of spaces by making some of them non-breaking.
      labels[textsIn(node, "title")[0].slice(1)] = textsIn(node, "text").join("\n").replaceAll("\u00a0", " ");
    }
    const edges = textsIn(image, ".edge title").map((title) => title.match(/\d+/g).map((id) => labels[id]));
    return { labels, edges: edges.map((ends) => ends.join("")).sort() };
  }

  test("the rendered text equals the label", () => {
    const labels = [...LABELS, ""];
    expect(layOut(drawLabels(writeDot, labels))).toEqual({ labels, edges: [] });
  });

  test("a label may be longer than Graphviz's longest string", () => {
    const labels = [Array(600).fill('😀\\"&'.repeat(9)).join("\n")];
    expect(layOut(drawLabels(writeDot, labels)).labels).toEqual(labels);
  });

  test("control characters are spelled out", () => {
    expect(layOut(drawLabels(writeDot, ["\x1b[31m\0\r"])).labels).toEqual(["\\u001b[31m\\u0000\\r"]);
  });

  test("each node and edge is drawn once", () => {
    expect(layOut(drawGraph(writeDot))).toEqual({ labels: [..."aedbc"], edges: GRAPH_EDGES });
    expect(layOut(drawLabels(writeDot, []))).toEqual({ labels: [], edges: [] });
  });
});

describe("Mermaid, in its parser", () => {
  let mermaid;
  beforeAll(async () => {
    vi.stubGlobal("window", window);
    vi.stubGlobal("document", window.document);
    mermaid = (await import("mermaid")).default;
  });

  /** Mermaid holds entities as placeholders until it renders a label as HTML. */
  function shownText({ text }) {
    const element = window.document.createElement("p");
    element.innerHTML = text.replaceAll("ﬂ°°", "&#").replaceAll("¶ß", ";");
    for (const lineBreak of element.querySelectorAll("br")) lineBreak.replaceWith("\n");
    return element.textContent.replaceAll("\u2060", "");
  }

  async function parse(source) {
    await mermaid.parse(source);
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(source);
    const nodes = db.getVertices();
    const edges = db
      .getEdges()
      .map(({ start, end }) => shownText(nodes.get(start)) + shownText(nodes.get(end)));
    return { labels: Array.from(nodes.values(), shownText), edges: edges.sort() };
  }

  test("the parsed text equals the label", async () => {
    const labels = [...LABELS, "", "  spaced  out "];
    expect(await parse(drawLabels(writeMermaid, labels))).toEqual({ labels, edges: [] });
  });

  test("control characters are spelled out", async () => {
    expect((await parse(drawLabels(writeMermaid, ["\x1b[31m\0"]))).labels).toEqual(["\\u001b[31m\\u0000"]);
  });

  test("each node and edge is drawn once", async () => {
    expect(await parse(drawGraph(writeMermaid))).toEqual({ labels: [..."aedbc"], edges: GRAPH_EDGES });
    expect(await parse(drawLabels(writeMermaid, []))).toEqual({ labels: [], edges: [] });
  });

  test("ordinary names stay readable in the source", () => {
    expect(drawLabels(writeMermaid, ["b_Hip_01 (-1.5, 2)"])).toBe(
      'flowchart TD\n  n0["b_Hip_01 (-1.5, 2)"]\n',
    );
  });
});
