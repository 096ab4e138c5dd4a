import type { NodeId } from "@holdfast/scene-graph";

/** One library's scene. Nodes are numbered in the order they were added, and node 0 is the root. */
export interface Engine {
  add(parent: number | undefined): void;
  reparent(node: number, parent: number): void;
  setPosition(node: number, x: number, y: number, z: number): void;
  setRotation(node: number, x: number, y: number, z: number, w: number): void;
  update(): void;
  worldMatrix(node: number): ArrayLike<number>;
  /** Every world matrix in single precision, in the order of the nodes. No node may be added afterwards. */
  pack(): Float32Array;
}

/** Loads a library, and gives a function that makes an empty scene. */
export type EngineLoader = () => Promise<() => Engine>;

export const holdfast: EngineLoader = async () => {
  const { InstanceBuffer, SceneGraph } = await import("@holdfast/scene-graph");
  return () => {
    const scene = new SceneGraph<undefined>();
    const nodes: NodeId[] = [];
    const matrix = new Float64Array(16);
    const instances = new InstanceBuffer(scene);
    return {
      add: (parent) =>
        void nodes.push(scene.add(undefined, parent === undefined ? undefined : nodes[parent])),
      reparent: (node, parent) => void scene.move(nodes[node]!, nodes[parent]),
      setPosition: (node, x, y, z) => void scene.setPosition(nodes[node]!, x, y, z),
      setRotation: (node, x, y, z, w) => void scene.setRotation(nodes[node]!, x, y, z, w),
      update: () => void scene.update(),
      worldMatrix: (node) => scene.worldMatrix(nodes[node]!, matrix),
      pack() {
        if (instances.size === 0) for (const node of nodes) instances.add(node);
        instances.sync();
        return instances.matrices;
      },
    };
  };
};

export const three: EngineLoader = async () => {
  const { Object3D } = await import("three");
  return () => {
    const nodes: InstanceType<typeof Object3D>[] = [];
    let packed: Float32Array | undefined;
    return {
      add(parent) {
        const node = new Object3D();
        if (parent !== undefined) nodes[parent]!.add(node);
        nodes.push(node);
      },
      reparent: (node, parent) => void nodes[parent]!.add(nodes[node]!),
      setPosition: (node, x, y, z) => void nodes[node]!.position.set(x, y, z),
      setRotation: (node, x, y, z, w) => void nodes[node]!.quaternion.set(x, y, z, w),
      update: () => nodes[0]!.updateMatrixWorld(),
      worldMatrix: (node) => nodes[node]!.matrixWorld.elements,
      pack() {
        packed ??= new Float32Array(16 * nodes.length);
        for (let node = 0; node < nodes.length; node++) nodes[node]!.matrixWorld.toArray(packed, 16 * node);
        return packed;
      },
    };
  };
};

export const playCanvas: EngineLoader = async () => {
  const { GraphNode } = await import("playcanvas");
  return () => {
    const nodes: InstanceType<typeof GraphNode>[] = [];
    let packed: Float32Array | undefined;
    return {
      add(parent) {
        const node = new GraphNode();
        if (parent !== undefined) nodes[parent]!.addChild(node);
        nodes.push(node);
      },
      reparent: (node, parent) => nodes[node]!.reparent(nodes[parent]!),
      setPosition: (node, x, y, z) => nodes[node]!.setLocalPosition(x, y, z),
      setRotation: (node, x, y, z, w) => nodes[node]!.setLocalRotation(x, y, z, w),
      // An application calls this once a frame. The published types leave it out.
      update: () => (nodes[0] as unknown as { syncHierarchy(): void }).syncHierarchy(),
      worldMatrix: (node) => nodes[node]!.getWorldTransform().data,
      pack() {
        packed ??= new Float32Array(16 * nodes.length);
        for (let node = 0; node < nodes.length; node++)
          packed.set(nodes[node]!.getWorldTransform().data, 16 * node);
        return packed;
      },
    };
  };
};
