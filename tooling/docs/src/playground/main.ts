import { RwLock } from "@holdfast/refs";
import type { NodeId } from "@holdfast/scene-graph";
import { Editor } from "./editor.js";
import { HierarchyList } from "./hierarchy.js";
import { gltfModel, type Model } from "./model.js";
import { counted, element } from "./page.js";
import { connectPanels } from "./panels.js";
import { RowGestures } from "./row-gestures.js";
import { nameSearch } from "./search.js";
import { town } from "./town.js";
import { Viewport } from "./viewport.js";

function report(problem: string): void {
  element("error").textContent = problem;
}

function connectSearch(model: Model, hierarchy: HierarchyList, viewport: Viewport): void {
  const find = nameSearch(model);
  const input = element<HTMLInputElement>("search");
  let shown: ReadonlySet<NodeId> | undefined;
  function refresh(): void {
    const query = input.value.trim();
    const matches = query ? find(query) : undefined;
    element("count").textContent = matches ? `${counted(matches.size, "node")} found` : "";
    if (matches === shown) return;
    shown = matches;
    hierarchy.filter(matches);
    viewport.mark(matches ?? new Set());
  }
  input.value = "";
  input.oninput = () => {
    hierarchy.list.scrollTop = 0;
    refresh();
  };
  model.scene.subscribe(refresh);
  refresh();
}

function onKey(event: KeyboardEvent, editor: Editor, viewport: Viewport): void {
  // With Alt, these keys open the browser's menus.
  if (event.target === element("search") || event.altKey) return;
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) {
    if (key === "y" || (key === "z" && event.shiftKey)) editor.history.redo();
    else if (key === "z") editor.history.undo();
    else return;
  } else if (key === "delete" || key === "backspace") editor.deleteSelected();
  else if (key === "escape") editor.select(undefined);
  else if (key === "a") viewport.addBox();
  else if (key === "d") editor.duplicateSelected();
  else if (key === "r") editor.rotateSelected(event.shiftKey ? -1 : 1);
  else if (key === "h") editor.toggleSelected();
  else if (key === "f") viewport.fit();
  else return;
  event.preventDefault();
}

/** Aborted to take the listeners of one model off the page. */
let session = new AbortController();

function show(model: Model): Editor {
  session.abort();
  session = new AbortController();
  const { signal } = session;
  const editor = new Editor(model, report);
  const viewport = new Viewport(editor, signal);
  const hierarchy = new HierarchyList(editor, signal);
  new RowGestures(hierarchy, editor, signal);
  connectPanels(editor);
  connectSearch(model, hierarchy, viewport);
  document.addEventListener("keydown", (event) => onKey(event, editor, viewport), { signal });
  model.scene.subscribe(() => report(""));
  editor.onSelect(() => report(""));
  report("");
  return editor;
}

let current = show(town());

const loading = new RwLock(undefined);

async function load(file: File | undefined): Promise<void> {
  if (!file) return;
  // Without the lock, a large file could finish reading after a later, smaller one and replace it.
  using _turn = await loading.write();
  try {
    const model = gltfModel(file.name, new Uint8Array(await file.arrayBuffer()));
    if (current.isEdited && !confirm(`Open ${file.name}, and discard your edits to ${current.model.title}?`))
      return;
    current = show(model);
  } catch (error) {
    report(`${file.name}: ${(error as Error).message}`);
  }
}

const picker = element<HTMLInputElement>("file");
element("open").onclick = () => picker.click();
picker.onchange = () => {
  load(picker.files?.[0]);
  // Otherwise the same file could not be chosen again.
  picker.value = "";
};
element("error").onclick = () => report("");
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  const files = [...(event.dataTransfer?.files ?? [])];
  // A .gltf file is often dragged together with its buffers and textures.
  return load(files.find((file) => /\.(gltf|glb)$/i.test(file.name)) ?? files[0]);
};
