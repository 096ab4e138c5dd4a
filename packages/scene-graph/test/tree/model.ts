import fc from "fast-check";
import { expect } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { sortChildren, Tree } from "../../src/index.js";

/** A naive forest of arrays, changed in step with a real tree. The roots are the children of `undefined`. */
export class Model {
  lists = new Map([[undefined, []]]);
  values = new Map();
  dead = [];
  counter = 0;

  constructor(public tree = new Tree()) {}

  children = (node) => [...this.lists.get(node)];
  parent = (node) => [...this.lists].find(([, list]) => list.includes(node))[0];
  descendants = (node) => this.children(node).flatMap((child) => this.subtree(child));
  subtree = (node) => [...(node ? [node] : []), ...this.descendants(node)];
  ancestors = (node) => (this.parent(node) ? [this.parent(node), ...this.ancestors(this.parent(node))] : []);
  postOrder = (node) => [...this.children(node).flatMap(this.postOrder), ...(node ? [node] : [])];

  breadthFirst(node) {
    const queue = node ? [node] : this.children(undefined);
    for (const each of queue) queue.push(...this.children(each));
    return queue;
  }

  /** A live node, or `undefined` as often as any one of them. */
  pick(index) {
    return [...this.values.keys()][index % (this.values.size + 1)];
  }

  apply({ kind, a, b, c }) {
    const [node, parent] = [this.pick(a), this.pick(b)];
    const siblings = this.lists.get(parent);
    const before = siblings[c % (siblings.length + 1)];
    if (kind === "add") {
      const value = (++this.counter * 7) % 11;
      const added = this.tree.add(value, parent, { before });
      expect([...this.dead, ...this.values.keys()]).not.toContain(added);
      this.values.set(added, value);
      this.lists.set(added, []);
      this.#insert(added, parent, before);
    } else if (kind === "sort") {
      sortChildren(this.tree, node, (x, y) => x - y);
      this.lists.get(node).sort((x, y) => this.values.get(x) - this.values.get(y));
    } else if (kind === "clear") {
      this.tree.clear();
      for (const root of this.children(undefined)) this.#delete(root);
    } else if (kind === "delete") {
      expect(this.tree.delete(node)).toBe(node !== undefined);
      if (node) this.#delete(node);
    } else if (node && this.subtree(node).includes(parent)) {
      expect(() => this.tree.move(node, parent, { before })).toThrow(withCode("ERR_CYCLE"));
    } else if (node) {
      this.tree.move(node, parent, { before });
      if (node === before) return;
      this.#unlink(node);
      this.#insert(node, parent, before);
    }
  }

  check(tree = this.tree) {
    const actual = [...tree].map(([node, value]) => ({
      node,
      value,
      parent: tree.parent(node),
      children: [...tree.children(node)],
      ends: [tree.firstChild(node), tree.lastChild(node), tree.childCount(node)],
      siblings: [tree.previousSibling(node), tree.nextSibling(node)],
      depth: tree.depth(node),
    }));
    const expected = this.subtree(undefined).map((node) => {
      const children = this.children(node);
      const siblings = this.children(this.parent(node));
      return {
        node,
        value: this.values.get(node),
        parent: this.parent(node),
        children,
        ends: [children[0], children.at(-1), children.length],
        siblings: [siblings[siblings.indexOf(node) - 1], siblings[siblings.indexOf(node) + 1]],
        depth: this.ancestors(node).length,
      };
    });
    expect(actual).toEqual(expected);
    expect(tree.size).toBe(this.values.size);
    expect(this.dead.filter((node) => tree.has(node))).toEqual([]);
  }

  #insert(node, parent, before) {
    const list = this.lists.get(parent);
    list.splice(before ? list.indexOf(before) : list.length, 0, node);
  }

  #unlink(node) {
    const list = this.lists.get(this.parent(node));
    list.splice(list.indexOf(node), 1);
  }

  #delete(top) {
    this.#unlink(top);
    for (const node of this.subtree(top)) {
      this.lists.delete(node);
      this.values.delete(node);
      this.dead.push(node);
    }
  }
}

export const pick = fc.noBias(fc.nat(1000));

/** Changes of the given kinds, each as likely as its weight. */
export function changeOf(weights) {
  const kinds = Object.entries(weights).flatMap(([kind, weight]) => Array(weight).fill(kind));
  return fc.record({ kind: fc.noBias(fc.constantFrom(...kinds)), a: pick, b: pick, c: pick });
}

export const change = changeOf({ add: 40, move: 30, delete: 10, sort: 6, clear: 1 });
export const changes = fc.array(change, { maxLength: 60, size: "max" });

export function modelOf(history, tree?) {
  const model = new Model(tree);
  for (const step of history) model.apply(step);
  return model;
}

/** A tree from a spec such as "r(a(x y) b) s", and its nodes by name. */
export function parse(spec, tree = new Tree()) {
  const nodes = {};
  const path = [];
  let last;
  for (const token of spec.match(/\w+|[()]/g)) {
    if (token === "(") path.push(last);
    else if (token === ")") path.pop();
    else last = nodes[token] = tree.add(token, path.at(-1));
  }
  return { tree, ...nodes };
}

/** The inverse of `parse`. */
export function format(tree, nodes = tree.roots()) {
  const one = (node) =>
    tree.get(node) + (tree.firstChild(node) ? `(${format(tree, tree.children(node))})` : "");
  return Array.from(nodes, one).join(" ");
}
