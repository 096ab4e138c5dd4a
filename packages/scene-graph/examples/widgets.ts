// A button edits a sibling widget. It holds no reference to it: its event bubbles up to the form they share.
import { drawTree, type NodeId, Tree, TreeEvents } from "@holdfast/scene-graph";

interface Widget {
  kind: "form" | "label" | "button";
  text: string;
}

const ui = new Tree<Widget>();
const events = new TreeEvents<{ click: undefined; add: number }>(ui);

function addCounter(title: string): { form: NodeId; plus: NodeId; close: NodeId } {
  const form = ui.add({ kind: "form", text: title });
  const label = ui.add({ kind: "label", text: "0" }, form);
  const plus = ui.add({ kind: "button", text: "+1" }, form);
  const close = ui.add({ kind: "button", text: "close" }, form);

  events.on(plus, "click", ({ target }) => events.emit(target, "add", 1));
  events.on(close, "click", () => ui.delete(form));
  events.on(form, "add", (event) => {
    ui.set(label, { kind: "label", text: String(Number(ui.get(label)?.text) + event.detail) });
    event.stop();
  });
  return { form, plus, close };
}

const apples = addCounter("apples");
const pears = addCounter("pears");
events.emit(apples.plus, "click");
events.emit(apples.plus, "click");
events.emit(pears.close, "click");

drawTree(process.stdout, ui, { label: ({ kind, text }) => `${kind}: ${text}` });
console.log(`pears is open: ${ui.has(pears.form)}; listeners left: ${events.size}`);
