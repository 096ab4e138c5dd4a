import type { NodeId } from "@holdfast/scene-graph";
import { StringWriter, writeTable } from "@holdfast/writer";
import type { Editor } from "./editor.js";
import type { Model } from "./model.js";
import { counted, element } from "./page.js";

/** The columns that fit a phone. */
const TABLE_WIDTH = 44;

/** Keeps the title, the toolbar and the table of the selected node in step with the editor. */
export function connectPanels(editor: Editor): void {
  const { model, history } = editor;
  const button = (id: string): HTMLButtonElement => element(id);
  button("undo").onclick = () => history.undo();
  button("redo").onclick = () => history.redo();
  button("delete").onclick = () => editor.deleteSelected();
  button("duplicate").onclick = () => editor.duplicateSelected();
  button("rotate").onclick = ({ shiftKey }) => editor.rotateSelected(shiftKey ? -1 : 1);
  button("hide").onclick = () => editor.toggleSelected();

  function refresh(): void {
    const { selected } = editor;
    const isSelected = selected !== undefined;
    const focused = document.activeElement;
    button("undo").disabled = !history.canUndo;
    button("redo").disabled = !history.canRedo;
    for (const id of ["duplicate", "rotate", "hide", "delete"]) button(id).disabled = !isSelected;
    // A disabled button takes no keys, and the arrows would do nothing.
    if (focused?.matches(":disabled")) element("hierarchy").focus();
    button("hide").textContent = isSelected && !model.scene.worldVisible(selected) ? "Show" : "Hide";
    element("title").textContent = `${model.title}: ${counted(model.scene.size, "node")}`;
    element("edited").hidden = !editor.isEdited;
    element("selection").textContent = isSelected ? nodeTable(model, selected) : "";
  }
  model.scene.subscribe(refresh);
  history.subscribe(refresh);
  editor.onSelect(refresh);
  refresh();
  listWarnings(model.warnings);
}

function nodeTable({ scene, nameOf }: Model, node: NodeId): string {
  const out = new StringWriter();
  // Adding 0 turns -0 into 0.
  const row = (title: string, vector: number[]): string[] => [
    title,
    ...vector.map((part) => (Number(part.toFixed(2)) + 0).toFixed(2)),
  ];
  writeTable(out, [row("local", scene.position(node)), row("world", scene.worldPosition(node))], {
    header: [nameOf(node), "x", "y", "z"],
    align: ["left", "right", "right", "right"],
    maxWidth: TABLE_WIDTH,
  });
  return out.toString();
}

function listWarnings(warnings: string[]): void {
  const panel = element("warnings");
  panel.hidden = warnings.length === 0;
  panel.querySelector("summary")!.textContent = `Loaded with ${counted(warnings.length, "warning")}`;
  panel.querySelector("p")!.textContent = warnings.join("\n\n");
}
