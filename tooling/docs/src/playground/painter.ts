import type { Matrix4, NodeId, Vector3 } from "@holdfast/scene-graph";
import type { Box } from "@holdfast/scene-graph/bounds";
import type { Camera } from "./camera.js";
import { backToFront, type Piece, type Sprite } from "./drawing-order.js";
import type { Editor } from "./editor.js";
import type { Look } from "./model.js";
import { centreOf, cross, dot, lengthOf, minus, plus, radiusOf } from "./vector.js";

/** Bits 0, 1 and 2 of a corner's number say whether it is at the maximum of x, y and z. */
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];
/** The corners of each face, anticlockwise as seen from outside. */
const FACES = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
] as const;
const TOWARDS_LIGHT: Vector3 = [-0.2, 0.87, 0.45];
const SELECTED: Look["colour"] = [46, 100, 62];
const BELOW_SELECTED: Look["colour"] = [42, 62, 50];
const MATCH: Look["colour"] = [330, 90, 68];
const NO_MATCH: Look["colour"] = [215, 14, 42];
const GLASS_OPACITY = 0.4;
/** A box whose radius takes fewer pixels than this is drawn as a dot. */
const DOT_RADIUS = 1.5;

/** Draws boxes from the back to the front. */
export class Painter {
  readonly #context: CanvasRenderingContext2D;
  readonly #editor: Editor;
  readonly #camera: Camera;

  constructor(context: CanvasRenderingContext2D, editor: Editor, camera: Camera) {
    this.#context = context;
    this.#editor = editor;
    this.#camera = camera;
  }

  /** Draws the nodes in view, and returns how many those are. */
  paint(matches: ReadonlySet<NodeId>): number {
    const { bounds, lookOf } = this.#editor.model;
    const sprites = bounds.inFrustum(this.#camera.viewProjection()).map((node): Sprite => {
      const hull = bounds.world(node)!;
      return { node, look: lookOf(node), hull, distance: lengthOf(minus(centreOf(hull), this.#camera.eye)) };
    });
    this.#context.lineJoin = "round";
    for (const sprite of backToFront(sprites, this.#camera.eye[1])) {
      if (sprite.look.kind === "joint") this.#drawBone(sprite.node);
      this.#drawBox(sprite, this.#colourOf(sprite, matches));
    }
    this.#outlineSelection();
    return sprites.length;
  }

  #colourOf({ node, look }: Sprite, matches: ReadonlySet<NodeId>): Look["colour"] {
    if (node === this.#editor.selected) return SELECTED;
    if (matches.has(node)) return MATCH;
    if (this.#editor.isInSelection(node)) return BELOW_SELECTED;
    return matches.size > 0 ? NO_MATCH : look.colour;
  }

  #drawBox(piece: Piece, [hue, saturation, lightness]: Look["colour"]): void {
    const { node, look, hull, distance, cut } = piece;
    const context = this.#context;
    const camera = this.#camera;
    if (radiusOf(hull) * camera.focalLength < DOT_RADIUS * distance) {
      const { x, y } = camera.toCanvas(camera.toView(centreOf(hull)));
      context.fillStyle = `hsl(${hue} ${saturation}% ${lightness}%)`;
      context.fillRect(x - 1, y - 1, 2, 2);
      return;
    }

    const { scene, bounds } = this.#editor.model;
    const matrix = scene.worldMatrix(node);
    const corners = cornersOf(bounds.get(node)!).map((corner) => transformed(matrix, corner));
    const outwards = isMirrored(matrix) ? -1 : 1;
    // Marked ground is kept dim, so that what stands on it still shows.
    const base = look.kind === "ground" ? Math.min(lightness, look.colour[2] + 6) : lightness;
    for (const face of FACES) {
      const first = corners[face[0]]!;
      const normal = cross(minus(corners[face[1]]!, first), minus(corners[face[3]]!, first));
      if (outwards * dot(normal, minus(camera.eye, first)) <= 0) continue;
      const light = (outwards * dot(normal, TOWARDS_LIGHT)) / lengthOf(normal);
      const opacity = look.kind === "glass" ? GLASS_OPACITY : 1;
      let polygon = face.map((corner) => corners[corner]!);
      if (cut)
        polygon = clipped(
          clipped(polygon, ([, y]) => y - cut.bottom),
          ([, y]) => cut.top - y,
        );
      this.#trace(polygon.map((corner) => camera.toView(corner)));
      context.fillStyle = `hsl(${hue} ${saturation}% ${base * (0.7 + 0.34 * light)}% / ${opacity})`;
      context.fill();
      if (look.kind === "glass") this.#stroke(`hsl(${hue} ${saturation}% 75%)`, 1);
      // The edge closes the seams between neighbours.
      else if (look.kind === "ground") this.#stroke(context.fillStyle, 1);
    }
  }

  #drawBone(joint: NodeId): void {
    const { scene } = this.#editor.model;
    const parent = scene.parent(joint);
    if (parent === undefined) return;
    this.#trace([joint, parent].map((node) => this.#camera.toView(scene.worldPosition(node))));
    this.#stroke("#8fa3bd", 1.5);
  }

  /** The box around the selected subtree goes on top, so that it shows behind other nodes too. */
  #outlineSelection(): void {
    const { selected, model } = this.#editor;
    const box = selected === undefined ? undefined : model.bounds.subtree(selected);
    if (!box) return;
    const corners = cornersOf(box).map((corner) => this.#camera.toView(corner));
    for (const face of FACES) {
      this.#trace(face.map((corner) => corners[corner]!));
      this.#stroke("#ffe38a", 0.8);
    }
  }

  /** Makes the path of a polygon in the camera's space, less what is too near or behind it. */
  #trace(polygon: Vector3[]): void {
    const { near } = this.#camera;
    this.#context.beginPath();
    for (const corner of clipped(polygon, ([, , depth]) => depth - near)) {
      const { x, y } = this.#camera.toCanvas(corner);
      this.#context.lineTo(x, y);
    }
    this.#context.closePath();
  }

  #stroke(colour: string, width: number): void {
    this.#context.strokeStyle = colour;
    this.#context.lineWidth = width;
    this.#context.stroke();
  }
}

/** The part of a convex polygon where `margin`, which must be linear, is not negative. */
function clipped(polygon: Vector3[], margin: (point: Vector3) => number): Vector3[] {
  return polygon.flatMap((to, index) => {
    const from = polygon.at(index - 1)!;
    const [before, after] = [margin(from), margin(to)];
    const crossing = before < 0 !== after < 0 ? [plus(from, minus(to, from), before / (before - after))] : [];
    return after < 0 ? crossing : [...crossing, to];
  });
}

function cornersOf([minX, minY, minZ, maxX, maxY, maxZ]: Box): Vector3[] {
  return CORNERS.map((corner) => [
    corner & 1 ? maxX : minX,
    corner & 2 ? maxY : minY,
    corner & 4 ? maxZ : minZ,
  ]);
}

function transformed(m: Matrix4, [x, y, z]: Vector3): Vector3 {
  return [
    m[0] * x + m[4] * y + m[8] * z + m[12],
    m[1] * x + m[5] * y + m[9] * z + m[13],
    m[2] * x + m[6] * y + m[10] * z + m[14],
  ];
}

function isMirrored(m: Matrix4): boolean {
  return dot([m[0], m[1], m[2]], cross([m[4], m[5], m[6]], [m[8], m[9], m[10]])) < 0;
}
