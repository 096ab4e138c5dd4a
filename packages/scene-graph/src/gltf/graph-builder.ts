import type { Box } from "../bounds/types.js";
import { type NodeId, SceneGraph } from "../index.js";
import { MeshBoxes } from "./boxes.js";
import { invalidGltf, mismatch } from "./errors.js";
import { Faults } from "./faults.js";
import { type Fields, isAbsent, isObject, readLooseIndex, readName } from "./fields.js";
import { type Hierarchy, NO_PARENT } from "./hierarchy.js";
import { Skins } from "./skins.js";
import { applyTransform } from "./transform.js";
import type { GltfNode } from "./types.js";

/** A scene that lists every node of a chain asks for a quadratic number of copies. */
const MAX_COPIES = 100_000;

/** Turns the nodes of a file into those of a scene graph. */
export class GraphBuilder {
  readonly graph: SceneGraph<GltfNode> = new SceneGraph();
  readonly boxes: Map<NodeId, Box> = new Map();
  /** By index in the file. */
  readonly nodes: NodeId[];
  readonly #fileNodes: Fields[];
  readonly #hierarchy: Hierarchy;
  readonly #skins: Skins;
  /** The box of each node's mesh as it is stored, before any skin. */
  readonly #meshBoxes: Map<NodeId, Box> = new Map();
  #copies = 0;

  constructor(
    json: Fields,
    fileNodes: Fields[],
    hierarchy: Hierarchy,
    faults: Faults,
    binary: Uint8Array | undefined,
  ) {
    this.#fileNodes = fileNodes;
    this.#hierarchy = hierarchy;
    this.nodes = new Array<NodeId>(fileNodes.length).fill(0 as NodeId);
    const meshBoxes = new MeshBoxes(json, faults);
    for (const index of hierarchy.order) {
      const parent = hierarchy.parents[index]!;
      const id = this.#add(index, parent === NO_PARENT ? undefined : this.nodes[parent], faults);
      const { mesh } = this.graph.get(id)!;
      const box = mesh === undefined ? undefined : meshBoxes.of(mesh, `nodes[${index}].mesh`);
      if (box) this.#meshBoxes.set(id, box);
      this.nodes[index] = id;
    }
    this.#skins = new Skins(json, binary, this.graph, this.nodes, faults);
    for (const [node, box] of this.#meshBoxes) this.#setBox(node, box);
  }

  /** The root for a node that a scene lists: the node itself, or a copy of its subtree if it has a parent. */
  rootFor(top: number): NodeId {
    if (this.#hierarchy.parents[top] === NO_PARENT) return this.nodes[top]!;
    const root = this.#addCopy(top, undefined);
    const copies = new Map([[top, root]]);
    // The loop also visits what it adds.
    for (const [index, copy] of copies) {
      for (const child of this.#hierarchy.children[index]!) copies.set(child, this.#addCopy(child, copy));
    }
    return root;
  }

  #addCopy(index: number, parent: NodeId | undefined): NodeId {
    if (++this.#copies > MAX_COPIES) {
      throw invalidGltf(
        `the scenes must list roots, but list children that have over ${MAX_COPIES} nodes in all`,
      );
    }
    // The faults of this node were reported for the original.
    const copy = this.#add(index, parent, new Faults(false));
    const box = this.#meshBoxes.get(this.nodes[index]!);
    if (box) this.#setBox(copy, [...box]);
    return copy;
  }

  #setBox(node: NodeId, meshBox: Box): void {
    const box = this.#skins.boxOf(node, meshBox);
    if (box) this.boxes.set(node, box);
  }

  #add(index: number, parent: NodeId | undefined, faults: Faults): NodeId {
    const node = this.#fileNodes[index]!;
    const path = `nodes[${index}]`;
    const value: GltfNode = {
      name: readName(node.name, `${path}.name`),
      index,
      mesh: readLooseIndex(node.mesh, `${path}.mesh`, faults),
      camera: readLooseIndex(node.camera, `${path}.camera`, faults),
      skin: readLooseIndex(node.skin, `${path}.skin`, faults),
      extras: node.extras,
      extensions: readExtensions(node.extensions, `${path}.extensions`, faults),
    };
    const id = this.graph.add(value, parent);
    applyTransform(this.graph, id, node, path, faults);
    if (isHidden(value, path, faults)) this.graph.setVisible(id, false);
    return id;
  }
}

function readExtensions(value: unknown, path: string, faults: Faults): Fields | undefined {
  if (isObject(value)) return value;
  // Some JSON writers cannot tell an empty object from an empty array.
  if (!isAbsent(value)) faults.tolerate(mismatch(path, "an object", value), "It is ignored");
  return undefined;
}

function isHidden({ extensions }: GltfNode, path: string, faults: Faults): boolean {
  const visibility = extensions?.KHR_node_visibility;
  const visible = isObject(visibility) ? visibility.visible : undefined;
  if (!isAbsent(visible) && typeof visible !== "boolean") {
    const field = `${path}.extensions.KHR_node_visibility.visible`;
    faults.warn(mismatch(field, "true or false", visible), "The node is visible");
  }
  return visible === false;
}
