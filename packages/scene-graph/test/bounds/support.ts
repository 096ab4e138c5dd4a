import { Box3, Frustum, Matrix4, Ray, Vector3, WebGLCoordinateSystem } from "three";
import { SceneBounds } from "../../src/bounds/index.js";
import { SceneGraph } from "../../src/index.js";

export const CUBE = [-1, -1, -1, 1, 1, 1];

/** A scene with a box of half-width 1 at each of these places. */
export function cubesAt(...places) {
  const scene = new SceneGraph();
  const bounds = new SceneBounds(scene);
  const nodes = places.map((place) => {
    const node = scene.add("cube");
    scene.setPosition(node, ...place);
    bounds.set(node, CUBE);
    return node;
  });
  return { scene, bounds, nodes };
}

export const toBox3 = (box) => new Box3().set(new Vector3().fromArray(box), new Vector3().fromArray(box, 3));
export const fromBox3 = (box) => (box.isEmpty() ? undefined : [...box.min, ...box.max]);

/** The answers of three.js, node by node. */
export class BruteForce {
  constructor(scene, boxes) {
    this.scene = scene;
    this.boxes = boxes;
  }

  nodes(includeHidden, top = undefined) {
    const { scene } = this;
    return [...scene.walk(top)].filter(
      (node) => this.boxes.has(node) && (includeHidden || scene.worldVisible(node)),
    );
  }

  matrix(node) {
    return new Matrix4().fromArray(this.scene.worldMatrix(node));
  }

  world(node) {
    return toBox3(this.boxes.get(node)).applyMatrix4(this.matrix(node));
  }

  subtree(top, includeHidden) {
    return fromBox3(
      this.nodes(includeHidden, top).reduce((box, node) => box.union(this.world(node)), new Box3()),
    );
  }

  inFrustum(viewProjection, includeHidden, system = WebGLCoordinateSystem) {
    const frustum = new Frustum().setFromProjectionMatrix(viewProjection, system);
    return this.nodes(includeHidden).filter((node) => frustum.intersectsBox(this.world(node)));
  }

  /** Whether a transform is so near to flat that three.js cannot invert it. */
  isSingular(node) {
    return Math.abs(this.matrix(node).determinant()) < 1e-6;
  }

  /** Goes by the twelve triangles of the box, which needs no inverse. */
  distance(node, origin, direction) {
    const ray = new Ray(new Vector3(...origin), new Vector3(...direction).normalize());
    if (!this.isSingular(node) && this.holds(node, origin)) return 0;
    const box = this.boxes.get(node);
    const matrix = this.matrix(node);
    const corners = Array.from({ length: 8 }, (_, bits) =>
      new Vector3(...[0, 1, 2].map((axis) => box[axis + 3 * ((bits >> axis) & 1)])).applyMatrix4(matrix),
    );
    let nearest;
    for (const [own, u, v] of [
      [1, 2, 4],
      [2, 4, 1],
      [4, 1, 2],
    ]) {
      for (const [side, middle] of [
        [0, u],
        [0, v],
        [own, u],
        [own, v],
      ]) {
        const [a, b, c] = [side, side + middle, side + u + v].map((bits) => corners[bits]);
        const area = b.clone().sub(a).cross(c.clone().sub(a)).length();
        const point = area > 1e-9 && ray.intersectTriangle(a, b, c, false, new Vector3());
        if (point) nearest = Math.min(nearest ?? Infinity, point.distanceTo(ray.origin));
      }
    }
    return nearest;
  }

  holds(node, point) {
    return toBox3(this.boxes.get(node)).containsPoint(
      new Vector3(...point).applyMatrix4(this.matrix(node).invert()),
    );
  }
}
