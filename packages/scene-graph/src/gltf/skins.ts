// The box of a skinned mesh. glTF ignores the transform of such a mesh's node: a vertex goes into the world by its
// joints' world matrices, each times that joint's inverse bind matrix. In the bind pose all those products are one
// matrix. Under an armature scaled by 0.01, for example, it is usually the identity, so the mesh is 100 times as large
// as its node's world matrix would make it.
//
// The box is taken into the world by that matrix, and from there into the node's own space, where SceneBounds wants it.
import type { Box } from "../bounds/types.js";
import type { NodeId, SceneGraph } from "../index.js";
import { type Affine, affineOf, localBasis, localPoint } from "../scene/affine.js";
import { STANDARD_AXES } from "../scene/rotation.js";
import type { Vector3 } from "../scene/types.js";
import { applied, lengthOf, mapBasis, plus } from "../scene/vector.js";
import type { Faults } from "./faults.js";
import { type Fields, fieldsOf, isAbsent, isIndex, unquoted } from "./fields.js";
import type { GltfNode } from "./types.js";

const FLOAT = 5126;
const MATRIX_BYTES = 64;
/** Joints that place a mesh within this share of its size are in the bind pose. Files hold single precision. */
const SAME_POSE = 1e-3;
const SINGLE_PRECISION = 1e-6;
/** The share of a mesh's size by which a joint may stick out of it. */
const JOINT_MARGIN = 0.1;
const IDENTITY: Affine = { basis: STANDARD_AXES, origin: [0, 0, 0] };

/** Where a skin's first joint puts a mesh, and how far any other joint's axes and origin are from that. */
interface BindPose {
  toWorld: Affine;
  axisSpread: number;
  originSpread: number;
}

export class Skins {
  readonly #json: Fields;
  readonly #binary: Uint8Array | undefined;
  readonly #graph: SceneGraph<GltfNode>;
  readonly #nodes: readonly NodeId[];
  readonly #faults: Faults;
  /** Each skin and buffer is read once, however many nodes share it. */
  readonly #poses: Map<number, BindPose | undefined> = new Map();
  readonly #skeletons: Map<number, Box | undefined> = new Map();
  readonly #buffers: Map<unknown, Uint8Array | undefined> = new Map();

  constructor(
    json: Fields,
    binary: Uint8Array | undefined,
    graph: SceneGraph<GltfNode>,
    nodes: readonly NodeId[],
    faults: Faults,
  ) {
    this.#json = json;
    this.#binary = binary;
    this.#graph = graph;
    this.#nodes = nodes;
    this.#faults = faults;
  }

  /** The box in a node's own space of a mesh that is stored in `meshBox`. Warns if there is none. */
  boxOf(node: NodeId, meshBox: Box): Box | undefined {
    const { skin, index } = this.#graph.get(node)!;
    if (skin === undefined) return meshBox;
    if (!this.#poses.has(skin)) this.#poses.set(skin, this.#readPose(skin));
    const pose = this.#poses.get(skin);
    const space = affineOf(this.#graph.worldMatrix(node));
    const leaveOut = (problem: string): undefined => {
      this.#faults.warn(`nodes[${index}] is skinned, and ${problem}`, "It is left out of the boxes");
      return undefined;
    };
    if (pose === undefined) {
      if (this.#looksBoundAt(space, meshBox, skin)) return meshBox;
      return leaveOut(`the joints or inverse bind matrices of skins[${skin}] cannot be read from this file`);
    }
    if (!isSamePlace(pose, meshBox)) return leaveOut("its joints are not in the bind pose");
    const box = boxInSpace(meshBox, pose.toWorld, space);
    if (box === undefined) return leaveOut("its own world transform has no inverse");
    const rounding = SINGLE_PRECISION * sizeOf(meshBox);
    return box.every((side, at) => Math.abs(side - meshBox[at]!) <= rounding) ? meshBox : box;
  }

  /**
   * Without the inverse bind matrices, a box is trusted only on evidence. Exporters bind a mesh either where it is stored
   * or where its node puts it. Those may agree, or else the node is unscaled and its box lies around the skeleton.
   */
  #looksBoundAt(space: Affine, box: Box, skin: number): boolean {
    if (isSamePlace(spreadOf(IDENTITY, [space]), box)) return true;
    if (!this.#skeletons.has(skin)) this.#skeletons.set(skin, this.#skeletonBox(skin));
    const skeleton = this.#skeletons.get(skin);
    const isUnscaled = space.basis.every((axis) => Math.abs(lengthOf(axis) - 1) <= SAME_POSE);
    const mesh = isUnscaled && boxInSpace(box, space, IDENTITY);
    if (!skeleton || !mesh) return false;
    const margin = JOINT_MARGIN * sizeOf(box);
    return skeleton.every((side, at) => (at < 3 ? side >= mesh[at]! - margin : side <= mesh[at]! + margin));
  }

  /** The box in the world around the joints of a skin. */
  #skeletonBox(skin: number): Box | undefined {
    const origins = this.#jointsOf(skin)?.map(({ origin }) => origin);
    const side = (pick: (a: number, b: number) => number): Vector3 =>
      origins!.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])]);
    return origins && [...side(Math.min), ...side(Math.max)];
  }

  /** The world transform of each joint, unless there are none or one is missing. */
  #jointsOf(skin: number): Affine[] | undefined {
    const { joints } = this.#item("skins", skin);
    if (!Array.isArray(joints) || joints.length === 0) return undefined;
    const nodes = Array.from(joints, unquoted).map((index) =>
      isIndex(index) ? this.#nodes[index] : undefined,
    );
    return nodes.includes(undefined)
      ? undefined
      : nodes.map((node) => affineOf(this.#graph.worldMatrix(node!)));
  }

  #readPose(skin: number): BindPose | undefined {
    const joints = this.#jointsOf(skin);
    if (joints === undefined) return undefined;
    const { inverseBindMatrices } = this.#item("skins", skin);
    const inverses = isAbsent(inverseBindMatrices)
      ? []
      : this.#readMatrices(inverseBindMatrices, joints.length);
    const placements = inverses && joints.map((joint, index) => product(joint, inverses[index] ?? IDENTITY));
    return placements && spreadOf(placements[0]!, placements);
  }

  #readMatrices(reference: unknown, count: number): Affine[] | undefined {
    const accessor = this.#item("accessors", reference);
    const view = this.#item("bufferViews", accessor.bufferView);
    if (unquoted(accessor.componentType) !== FLOAT || accessor.type !== "MAT4" || accessor.sparse)
      return undefined;
    // A compressed view has its bytes elsewhere.
    if (Object.keys(fieldsOf(view.extensions)).some((name) => name.endsWith("_meshopt_compression")))
      return undefined;
    if (!this.#buffers.has(view.buffer)) this.#buffers.set(view.buffer, this.#readBuffer(view.buffer));
    const bytes = this.#buffers.get(view.buffer);
    const [viewStart, accessorStart] = [view.byteOffset ?? 0, accessor.byteOffset ?? 0].map(unquoted);
    if (bytes === undefined || !isIndex(viewStart) || !isIndex(accessorStart)) return undefined;
    const start = viewStart + accessorStart;
    if (start + count * MATRIX_BYTES > bytes.length) return undefined;
    const data = new DataView(bytes.buffer, bytes.byteOffset + start);
    return Array.from({ length: count }, (_, matrix) =>
      affineOf(
        Array.from({ length: 16 }, (_, part) => data.getFloat32(matrix * MATRIX_BYTES + 4 * part, true)),
      ),
    );
  }

  /** The bytes of a buffer that is within the file: the binary chunk of a GLB, or a base64 data URI. */
  #readBuffer(reference: unknown): Uint8Array | undefined {
    const { uri } = this.#item("buffers", reference);
    if (isAbsent(uri)) return unquoted(reference) === 0 ? this.#binary : undefined;
    const header = typeof uri === "string" && /^data:[^,]*;base64,/.exec(uri);
    if (!header) return undefined;
    let text: string;
    try {
      text = atob(uri.slice(header[0].length));
    } catch {
      return undefined;
    }
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  }

  /** An item of one of the file's lists. It has no fields if it is missing. */
  #item(listName: string, reference: unknown): Fields {
    const list = this.#json[listName];
    const index = unquoted(reference);
    return fieldsOf(Array.isArray(list) && isIndex(index) ? list[index] : undefined);
  }
}

function product(outer: Affine, inner: Affine): Affine {
  return {
    basis: mapBasis(inner.basis, (axis) => applied(outer.basis, axis)),
    origin: plus(applied(outer.basis, inner.origin), outer.origin, 1),
  };
}

function spreadOf(toWorld: Affine, others: Affine[]): BindPose {
  let axisSpread = 0;
  let originSpread = 0;
  for (const { basis, origin } of others) {
    axisSpread = Math.max(
      axisSpread,
      ...basis.map((axis, index) => lengthOf(plus(axis, toWorld.basis[index]!, -1))),
    );
    originSpread = Math.max(originSpread, lengthOf(plus(origin, toWorld.origin, -1)));
  }
  return { toWorld, axisSpread, originSpread };
}

/** Whether the spread moves no point of the box by more than a share of its size. A NaN fails. */
function isSamePlace({ toWorld, axisSpread, originSpread }: BindPose, box: Box): boolean {
  const size = sizeOf(box);
  return axisSpread * size + originSpread <= SAME_POSE * size * Math.max(...toWorld.basis.map(lengthOf));
}

function sizeOf(box: Box): number {
  return Math.max(...box.map(Math.abs));
}

/** The box in `space` around a box that `toWorld` puts into the world, unless `space` has no inverse. */
function boxInSpace(box: Box, toWorld: Affine, space: Affine): Box | undefined {
  let toSpace: Affine;
  try {
    toSpace = { basis: localBasis(space.basis, toWorld.basis), origin: localPoint(space, toWorld.origin) };
  } catch {
    return undefined;
  }
  const { basis, origin } = toSpace;
  const side = (pick: (a: number, b: number) => number): Vector3 =>
    origin.map((start, axis) =>
      basis.reduce(
        (sum, own, index) => sum + pick(own[axis]! * box[index]!, own[axis]! * box[3 + index]!),
        start,
      ),
    ) as Vector3;
  const placed: Box = [...side(Math.min), ...side(Math.max)];
  return placed.every(Number.isFinite) ? placed : undefined;
}
