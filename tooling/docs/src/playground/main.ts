import { RwLock } from "@holdfast/refs";
import type { NodeId } from "@holdfast/scene-graph";
import { StringWriter, writeTable } from "@holdfast/writer";
import { type Marks, painter } from "./canvas.js";
import { HierarchyList, nodeButton } from "./hierarchy.js";
import { gltfModel, type Model, orrery } from "./model.js";
import { nameSearch } from "./search.js";

const LISTED_RESULTS = 50;

const element = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;
const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function nodeTable({ graph, nameOf }: Model, node: NodeId): string {
  const out = new StringWriter();
  const row = (title: string, vector: number[]): string[] => [
    title,
    ...vector.map((part) => part.toFixed(3)),
  ];
  writeTable(
    out,
    [row("local position", graph.position(node)), row("world position", graph.worldPosition(node))],
    {
      header: [nameOf(node), "x", "y", "z"],
      align: ["left", "right", "right", "right"],
    },
  );
  return out.toString();
}

/** Puts a model on the page, and returns the function that draws a frame of it. */
function show(model: Model): (seconds: number) => void {
  const marks: Marks = { matches: new Set(), selected: undefined };
  const select = (node: NodeId): void => {
    marks.selected = node;
    hierarchy.reveal(node);
  };
  const hierarchy = new HierarchyList(element("hierarchy"), model, select);
  const paint = painter(element("scene"), model);
  const find = nameSearch(model);
  const input = element<HTMLInputElement>("search");
  const search = (): void => {
    const query = input.value.trim();
    marks.matches = find(query);
    element("count").textContent = query && `${counted(marks.matches.size, "node")} found`;
    const rows = [...marks.matches].slice(0, LISTED_RESULTS).map((node) => {
      const row = document.createElement("li");
      row.append(nodeButton(model.nameOf(node), () => select(node)));
      return row;
    });
    element("results").replaceChildren(...rows);
  };
  input.value = "";
  input.oninput = search;
  search();
  element("title").textContent = `${model.title}: ${counted(model.graph.size, "node")}`;

  return (seconds) => {
    const start = performance.now();
    model.animate(seconds);
    const recomputed = model.graph.update();
    const elapsed = (performance.now() - start).toFixed(1);
    element("frame").textContent = `${counted(recomputed, "node")} recomputed in ${elapsed} ms`;
    element("selection").textContent = marks.selected ? nodeTable(model, marks.selected) : "";
    paint(seconds, marks);
  };
}

let drawFrame = show(orrery());
const loading = new RwLock(undefined);

async function load(file: File | undefined): Promise<void> {
  if (!file) return;
  // Without the lock, a large file could finish reading after a later, smaller one and replace it.
  using _turn = await loading.write();
  try {
    drawFrame = show(gltfModel(file.name, new Uint8Array(await file.arrayBuffer())));
    element("error").textContent = "";
  } catch (error) {
    element("error").textContent = `${file.name}: ${(error as Error).message}`;
  }
}

const picker = element<HTMLInputElement>("file");
picker.onchange = () => load(picker.files?.[0]);
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  const files = [...(event.dataTransfer?.files ?? [])];
  // A .gltf file is often dragged together with its buffers and textures.
  return load(files.find((file) => /\.(gltf|glb)$/i.test(file.name)) ?? files[0]);
};

const stillness = matchMedia("(prefers-reduced-motion: reduce)");
requestAnimationFrame(function tick(milliseconds: number): void {
  drawFrame(stillness.matches ? 0 : milliseconds / 1000);
  requestAnimationFrame(tick);
});
