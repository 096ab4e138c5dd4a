// Distances between convex hulls of points, by another method than those under test: GJK, in its plainest form.
import { Line3, Matrix3, Matrix4, Triangle, Vector3 } from "three";

const ORIGIN = new Vector3();

export function cornersOf(box, matrix = new Matrix4()) {
  return Array.from({ length: 8 }, (_, bits) =>
    new Vector3(...[0, 1, 2].map((axis) => box[axis + 3 * ((bits >> axis) & 1)])).applyMatrix4(matrix),
  );
}

/** The point of the hull of up to four points that is nearest to the origin. */
function nearestIn([a, b, c, d]) {
  if (!b) return a;
  if (!c) return new Line3(a, b).closestPointToPoint(ORIGIN, true, new Vector3());
  if (!d) return new Triangle(a, b, c).closestPointToPoint(ORIGIN, new Vector3());
  const edges = new Matrix3().fromArray([b, c, d].flatMap((point) => point.clone().sub(a).toArray()));
  if (Math.abs(edges.determinant()) <= 1e-10 * a.distanceTo(b) * a.distanceTo(c) * a.distanceTo(d))
    return undefined;
  const { x, y, z } = a.clone().negate().applyMatrix3(edges.invert());
  return Math.min(x, y, z, 1 - x - y - z) >= 0 ? ORIGIN : undefined;
}

export function distanceBetween(these, those) {
  const points = these.flatMap((a) => those.map((b) => a.clone().sub(b)));
  let [simplex, nearest] = [[points[0]], points[0]];
  for (;;) {
    const support = points.reduce((best, point) => (point.dot(nearest) < best.dot(nearest) ? point : best));
    const subsets = [[support]];
    for (const point of simplex) subsets.push(...subsets.map((subset) => [...subset, point]));
    const previous = nearest;
    for (const subset of subsets.filter(({ length }) => length <= 4)) {
      const candidate = nearestIn(subset);
      if (candidate?.length() < nearest.length() - 1e-13) [simplex, nearest] = [subset, candidate];
    }
    if (nearest === previous) return nearest.length();
  }
}
