// An outline editor with undo and redo. Every earlier zipper stays valid, so the history is a list of them. Each
// remembers where the caret was, and shares with the others whatever its edit did not touch.
import { type Zipper, zipper } from "@holdfast/scene-graph";

interface Item {
  name: string;
  children?: Item[];
}

const outline: Item = {
  name: "Trip",
  children: [
    { name: "Pack", children: [{ name: "Tent" }, { name: "Stove" }] },
    { name: "Book", children: [{ name: "Train" }] },
  ],
};

let present = zipper(outline);
const past: Zipper<Item>[] = [];
const future: Zipper<Item>[] = [];

function edit(name: string, change: (at: Zipper<Item>) => Zipper<Item>): void {
  const at = present.goTo([])?.find((item) => item.name === name);
  if (!at) throw new Error(`There is no item ${name}.`);
  present = change(at);
  past.push(at);
  future.length = 0;
}

function travel(from: Zipper<Item>[], to: Zipper<Item>[]): void {
  const target = from.pop();
  if (!target) return;
  to.push(present);
  present = target;
}

const undo = (): void => travel(past, future);
const redo = (): void => travel(future, past);

function format({ name, children = [] }: Item): string {
  return children.length ? `${name}(${children.map(format).join(", ")})` : name;
}

function show(step: string): void {
  console.log(`${step}: ${format(present.root())}, at ${present.node.name}`);
}

edit("Tent", (at) => at.insertRight({ name: "Map" }));
show("insert");
edit("Stove", (at) => at.remove());
show("remove");
console.log(`Book is shared: ${present.root().children?.[1] === outline.children?.[1]}`);

undo();
show("undo");
undo();
show("undo");
console.log(`The original is back: ${present.root() === outline}`);
redo();
show("redo");
