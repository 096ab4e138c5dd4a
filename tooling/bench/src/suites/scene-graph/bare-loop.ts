import type { Engine, EngineLoader } from "./engines.js";

// A local transform is 10 numbers: a position, a quaternion and a scale. A world transform is 12: three axes and a
// position. The lengths are written out because the suite is bundled, which turns constants into slower variables.
const IDENTITY_PARTS = [0, 0, 0, 0, 0, 0, 1, 1, 1, 1];

/**
 * The least that a frame can cost in JavaScript: three loops over typed arrays of doubles, with no ids, no checks
 * and no record of what changed. Parents must come before their children, so it cannot reparent.
 */
export function bareLoop(size: number): EngineLoader {
  return async () => (): Engine => {
    const parents = new Int32Array(size);
    const locals = new Float64Array(10 * size);
    // The transform after the last is the identity, and the root's parent.
    const worlds = new Float64Array(12 * (size + 1));
    worlds.set([1, 0, 0, 0, 1, 0, 0, 0, 1], 12 * size);
    const packed = new Float32Array(16 * size);
    let count = 0;
    return {
      add(parent) {
        parents[count] = parent ?? size;
        locals.set(IDENTITY_PARTS, 10 * count++);
      },
      reparent() {
        throw new Error("The bare loop cannot reparent.");
      },
      setPosition(node, x, y, z) {
        locals[10 * node] = x;
        locals[10 * node + 1] = y;
        locals[10 * node + 2] = z;
      },
      setRotation(node, x, y, z, w) {
        locals[10 * node + 3] = x;
        locals[10 * node + 4] = y;
        locals[10 * node + 5] = z;
        locals[10 * node + 6] = w;
      },
      update: () => multiplyAll(parents, locals, worlds),
      worldMatrix: (node) => packAll(worlds, packed).subarray(16 * node, 16 * node + 16),
      pack: () => packAll(worlds, packed),
    };
  };
}

function multiplyAll(parents: Int32Array, locals: Float64Array, worlds: Float64Array): void {
  for (let node = 0; node < parents.length; node++) {
    const from = 10 * node;
    const x = locals[from + 3]!;
    const y = locals[from + 4]!;
    const z = locals[from + 5]!;
    const w = locals[from + 6]!;
    const dx = (1 - 2 * (y * y + z * z)) * locals[from + 7]!;
    const dy = 2 * (x * y + w * z) * locals[from + 7]!;
    const dz = 2 * (x * z - w * y) * locals[from + 7]!;
    const ex = 2 * (x * y - w * z) * locals[from + 8]!;
    const ey = (1 - 2 * (x * x + z * z)) * locals[from + 8]!;
    const ez = 2 * (y * z + w * x) * locals[from + 8]!;
    const fx = 2 * (x * z + w * y) * locals[from + 9]!;
    const fy = 2 * (y * z - w * x) * locals[from + 9]!;
    const fz = (1 - 2 * (x * x + y * y)) * locals[from + 9]!;
    const px = locals[from]!;
    const py = locals[from + 1]!;
    const pz = locals[from + 2]!;
    const above = 12 * parents[node]!;
    const ax = worlds[above]!;
    const ay = worlds[above + 1]!;
    const az = worlds[above + 2]!;
    const bx = worlds[above + 3]!;
    const by = worlds[above + 4]!;
    const bz = worlds[above + 5]!;
    const cx = worlds[above + 6]!;
    const cy = worlds[above + 7]!;
    const cz = worlds[above + 8]!;
    const to = 12 * node;
    worlds[to] = ax * dx + bx * dy + cx * dz;
    worlds[to + 1] = ay * dx + by * dy + cy * dz;
    worlds[to + 2] = az * dx + bz * dy + cz * dz;
    worlds[to + 3] = ax * ex + bx * ey + cx * ez;
    worlds[to + 4] = ay * ex + by * ey + cy * ez;
    worlds[to + 5] = az * ex + bz * ey + cz * ez;
    worlds[to + 6] = ax * fx + bx * fy + cx * fz;
    worlds[to + 7] = ay * fx + by * fy + cy * fz;
    worlds[to + 8] = az * fx + bz * fy + cz * fz;
    worlds[to + 9] = ax * px + bx * py + cx * pz + worlds[above + 9]!;
    worlds[to + 10] = ay * px + by * py + cy * pz + worlds[above + 10]!;
    worlds[to + 11] = az * px + bz * py + cz * pz + worlds[above + 11]!;
  }
}

function packAll(worlds: Float64Array, packed: Float32Array): Float32Array {
  for (let from = 0, to = 0; to < packed.length; from += 12, to += 16) {
    packed[to] = worlds[from]!;
    packed[to + 1] = worlds[from + 1]!;
    packed[to + 2] = worlds[from + 2]!;
    packed[to + 4] = worlds[from + 3]!;
    packed[to + 5] = worlds[from + 4]!;
    packed[to + 6] = worlds[from + 5]!;
    packed[to + 8] = worlds[from + 6]!;
    packed[to + 9] = worlds[from + 7]!;
    packed[to + 10] = worlds[from + 8]!;
    packed[to + 12] = worlds[from + 9]!;
    packed[to + 13] = worlds[from + 10]!;
    packed[to + 14] = worlds[from + 11]!;
    packed[to + 15] = 1;
  }
  return packed;
}
