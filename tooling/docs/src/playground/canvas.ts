import { copyWorldMatrices, type NodeId, type Vector3 } from "@holdfast/scene-graph";
import type { Model } from "./model.js";

/** The nodes to mark. */
export interface Marks {
  matches: ReadonlySet<NodeId>;
  selected: NodeId | undefined;
}

/** Where the translation starts in a column-major matrix of 16 numbers. */
const TRANSLATION = 12;

/** The centre of the nodes' box, and how far the furthest node is from it. */
function boundsOf(points: readonly Vector3[]): { centre: Vector3; radius: number } {
  const middle = (axis: 0 | 1 | 2): number =>
    (points.reduce((low, point) => Math.min(low, point[axis]), Infinity) +
      points.reduce((high, point) => Math.max(high, point[axis]), -Infinity)) /
    2;
  const centre: Vector3 = [middle(0), middle(1), middle(2)];
  const distances = points.map(([x, y, z]) => Math.hypot(x - centre[0], y - centre[1], z - centre[2]));
  return { centre, radius: distances.reduce((a, b) => Math.max(a, b), 0) || 1 };
}

/** Draws each node as a dot joined to its parent, seen by a camera that circles the scene. */
export function painter(
  canvas: HTMLCanvasElement,
  { graph }: Model,
): (seconds: number, marks: Marks) => void {
  const context = canvas.getContext("2d")!;
  const nodes = [...graph.keys()];
  const places = new Map(nodes.map((node, place) => [node, place]));
  const parents = nodes.map((node, place) => places.get(graph.parent(node)!) ?? place);
  const { centre, radius } = boundsOf(nodes.map((node) => graph.worldPosition(node)));
  const matrices = new Float64Array(nodes.length * 16);
  const xs = new Float32Array(nodes.length);
  const ys = new Float32Array(nodes.length);
  const dot = nodes.length > 2000 ? 1.5 : 5;

  function project(yaw: number, width: number, height: number): void {
    const zoom = (0.44 * Math.min(width, height)) / radius;
    const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
    copyWorldMatrices(graph, nodes, matrices);
    for (let place = 0; place < nodes.length; place++) {
      const at = place * 16 + TRANSLATION;
      xs[place] =
        width / 2 + zoom * ((matrices[at]! - centre[0]) * cos + (matrices[at + 2]! - centre[2]) * sin);
      ys[place] = height / 2 - zoom * (matrices[at + 1]! - centre[1]);
    }
  }

  function dots(marked: Iterable<NodeId>, colour: string, size: number): void {
    context.fillStyle = colour;
    for (const node of marked) {
      const place = places.get(node)!;
      context.fillRect(xs[place]! - size / 2, ys[place]! - size / 2, size, size);
    }
  }

  return (seconds, { matches, selected }) => {
    const { clientWidth: width, clientHeight: height } = canvas;
    // Setting the size also clears the canvas.
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    project(0.4 + 0.6 * Math.sin(seconds / 4), width, height);

    context.strokeStyle = "#2b5566";
    context.beginPath();
    parents.forEach((parent, place) => {
      // Most links of a large scene are too short to see, and lines are what a canvas is slow at.
      if (Math.abs(xs[place]! - xs[parent]!) + Math.abs(ys[place]! - ys[parent]!) < 8) return;
      context.moveTo(xs[parent]!, ys[parent]!);
      context.lineTo(xs[place]!, ys[place]!);
    });
    context.stroke();
    dots(nodes, "#66d9e8", dot);
    dots(matches, "#ff8787", dot + 3);
    dots(selected ? [selected] : [], "#ffd43b", 11);
  };
}
