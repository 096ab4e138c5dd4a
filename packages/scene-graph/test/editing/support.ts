import fc from "fast-check";
import { expect } from "vitest";

/** One of the keys, each as often as its number says. */
export function weighted(weights) {
  return fc.noBias(
    fc.constantFrom(...Object.entries(weights).flatMap(([kind, count]) => Array(count).fill(kind))),
  );
}

export class Abort extends Error {}

/** Runs `work` in a transaction that then fails. */
export function rolledBack(tree, work) {
  const attempt = () =>
    tree.transaction(() => {
      work();
      throw new Abort();
    });
  expect(attempt).toThrow(Abort);
}

/** Every node in pre-order, with its exact local transform. Ids that a rollback used up do not show. */
export function stateOf(scene) {
  const { nodes, parents, transforms, hidden } = scene.toJSON();
  return nodes.map((node, index) => ({
    node,
    parent: parents[index] ?? undefined,
    value: scene.get(node),
    transform: transforms?.[index],
    visible: !hidden?.includes(node),
  }));
}

/** Collects what a tree's listeners hear, as one string for each message. */
export function hear(tree) {
  const heard = [];
  tree.subscribe((changes) => heard.push(changes.map(({ type }) => type).join(" ")));
  return heard;
}

/** A copy of a scene that is fed only by `subscribe`, and checks each change against what it holds. */
export class Mirror {
  lists = new Map([[undefined, []]]);
  nodes = new Map();
  messages = 0;

  constructor(public scene) {
    scene.subscribe((changes) => {
      expect(changes).not.toEqual([]);
      this.messages++;
      for (const change of changes) this[change.type](change);
    });
  }

  add({ node, parent, before, value }) {
    expect(this.nodes.has(node)).toBe(false);
    this.nodes.set(node, { node, parent, value, transform: [0, 0, 0, 0, 0, 0, 1, 1, 1, 1], visible: true });
    this.lists.set(node, []);
    this.#insert(node, parent, before);
  }

  delete({ node, parent, nodes, values }) {
    expect(nodes).toEqual(this.#subtree(node));
    expect(values).toEqual(nodes.map((each) => this.nodes.get(each).value));
    this.#unlink(node, parent);
    for (const each of nodes) this.nodes.delete(each);
  }

  move({ node, parent, before, previousParent }) {
    this.#unlink(node, previousParent);
    this.#insert(node, parent, before);
    this.nodes.get(node).parent = parent;
  }

  set({ node, value, previous }) {
    expect(previous).toBe(this.nodes.get(node).value);
    this.nodes.get(node).value = value;
  }

  transform({ node }) {
    this.nodes.get(node).transform = stateOf(this.scene).find((each) => each.node === node)?.transform;
  }

  visible({ node, visible }) {
    this.nodes.get(node).visible = visible;
  }

  get state() {
    return this.lists
      .get(undefined)
      .flatMap((root) => this.#subtree(root))
      .map((node) => this.nodes.get(node));
  }

  #subtree(node) {
    return [node, ...this.lists.get(node).flatMap((child) => this.#subtree(child))];
  }

  #insert(node, parent, before) {
    const list = this.lists.get(parent);
    if (before !== undefined) expect(list).toContain(before);
    list.splice(before === undefined ? list.length : list.indexOf(before), 0, node);
  }

  #unlink(node, parent) {
    const list = this.lists.get(parent);
    expect(list).toContain(node);
    list.splice(list.indexOf(node), 1);
  }
}
