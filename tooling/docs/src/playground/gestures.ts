import type { NodeId, Vector3 } from "@holdfast/scene-graph";
import type { Camera, Point } from "./camera.js";
import type { Editor } from "./editor.js";
import { CLICK_SLOP } from "./page.js";
import { dot, minus, plus, radiusOf } from "./vector.js";

const RADIANS_PER_PIXEL = 0.006;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const PIXELS_PER_WHEEL_LINE = 30;

/** What a pointer does as it moves from one point to the next. */
type Drag = (from: Point, to: Point) => void;

interface Press {
  start: Point;
  last: Point;
  /** Chosen once the pointer has gone too far for a click. */
  drag?: Drag;
}

/** Turns the pointers on the canvas into picks, moves of nodes and moves of the camera. */
export class Gestures {
  readonly #editor: Editor;
  readonly #camera: Camera;
  readonly #presses: Map<number, Press> = new Map();
  /** The history's key for the drag of a node, while there is one. */
  #nodeDrag: object | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    editor: Editor,
    camera: Camera,
    redraw: () => void,
    signal: AbortSignal,
  ) {
    this.#editor = editor;
    this.#camera = camera;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => canvas.addEventListener(type, listener, { signal, passive: false });

    on("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      this.#presses.set(event.pointerId, { start: pointOf(event), last: pointOf(event) });
      if (this.#presses.size > 1) this.#startPinch();
    });
    on("pointermove", (event) => {
      const press = this.#presses.get(event.pointerId);
      if (press) {
        this.#move(press, event);
        redraw();
      } else {
        canvas.style.cursor = this.#grab(pointOf(event)) ? "move" : "";
      }
    });
    on("pointerup", (event) => {
      const press = this.#presses.get(event.pointerId);
      this.#presses.delete(event.pointerId);
      this.#nodeDrag = undefined;
      if (press && !press.drag && event.button === 0) this.#pick(press.start, event.altKey);
    });
    on("pointercancel", (event) => {
      this.#presses.delete(event.pointerId);
      this.#cancelNodeDrag();
    });
    on("keydown", (event) => {
      if (event.key !== "Escape" || !this.#nodeDrag) return;
      // Anywhere else on the page, the key ends the selection.
      event.stopPropagation();
      this.#cancelNodeDrag();
    });
    on("contextmenu", (event) => event.preventDefault());
    on("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
      camera.zoom(Math.exp(-pixels * ZOOM_PER_WHEEL_PIXEL));
      redraw();
    });
  }

  /** Puts a dragged node back, and leaves nothing to undo or redo. */
  #cancelNodeDrag(): void {
    if (this.#nodeDrag) this.#editor.history.cancel(this.#nodeDrag);
    this.#nodeDrag = undefined;
  }

  /** Selects the nearest node, or with `behind` the one after the selected node along the ray. */
  #pick(point: Point, behind: boolean): void {
    const { origin, direction } = this.#camera.rayThrough(point);
    const nodes = Array.from(this.#editor.model.bounds.raycast(origin, direction), ({ node }) => node);
    const index = behind ? nodes.indexOf(this.#editor.selected!) + 1 : 0;
    const node = nodes[index] ?? nodes[0];
    const isExact = node === undefined || behind || this.#editor.isInSelection(node);
    this.#editor.select(isExact ? node : this.#wholeOf(node));
  }

  /** The house of a roof, or the tree of a crown. Any other node stands for itself. */
  #wholeOf(node: NodeId): NodeId {
    const { scene, lookOf } = this.#editor.model;
    const parent = scene.parent(node);
    return parent !== undefined && lookOf(parent).kind === "solid" ? parent : node;
  }

  /** The node that a drag from `point` would move, and where it would hold that. Ground has to be selected first. */
  #grab(point: Point): { node: NodeId; grip: Vector3 } | undefined {
    const editor = this.#editor;
    const { bounds, lookOf } = editor.model;
    const { origin, direction } = this.#camera.rayThrough(point);
    const sizeOf = (node: NodeId): number => radiusOf(bounds.world(node)!);
    let nearest: { node: NodeId; grip: Vector3 } | undefined;
    for (const { node, distance } of bounds.raycast(origin, direction)) {
      const grip = plus(origin, direction, distance);
      // A selected joint can be reached through the glass around it, but a board not through its pieces.
      const isReached = nearest === undefined || sizeOf(node) <= sizeOf(nearest.node);
      if (isReached && editor.isInSelection(node)) return { node: editor.selected!, grip };
      const { kind } = lookOf(node);
      if (kind !== "ground") nearest ??= { node: this.#wholeOf(node), grip };
      if (kind !== "glass") break;
    }
    return nearest;
  }

  #move(press: Press, event: PointerEvent): void {
    const point = pointOf(event);
    if (!press.drag && distanceBetween(press.start, point) <= CLICK_SLOP) return;
    press.drag ??= this.#chooseDrag(press.start, event);
    press.drag(press.last, point);
    press.last = point;
  }

  #chooseDrag(start: Point, { buttons, shiftKey }: PointerEvent): Drag {
    const isPrimary = buttons === 1;
    const grabbed = isPrimary ? this.#grab(start) : undefined;
    if (grabbed) return this.#dragNode(grabbed.node, grabbed.grip, shiftKey);
    if (isPrimary && !shiftKey) return (from, to) => this.#camera.pan(to.x - from.x, to.y - from.y);
    return (from, to) =>
      this.#camera.turn((from.x - to.x) * RADIANS_PER_PIXEL, (to.y - from.y) * RADIANS_PER_PIXEL);
  }

  /** Keeps `grip` under the pointer: on the level plane through it, or else straight above or below it. */
  #dragNode(node: NodeId, grip: Vector3, isVertical: boolean): Drag {
    const camera = this.#camera;
    const normal: Vector3 = isVertical ? [camera.forward[0], 0, camera.forward[2]] : [0, 1, 0];
    const gesture = {};
    let held = grip;
    this.#nodeDrag = gesture;
    this.#editor.select(node);
    return (_from, to) => {
      if (this.#nodeDrag !== gesture) return;
      const { origin, direction } = camera.rayThrough(to);
      const distance = dot(minus(grip, origin), normal) / dot(direction, normal);
      // The pointer is at or above the horizon.
      if (!(distance > 0 && distance < camera.far)) return;
      const point = plus(origin, direction, distance);
      const [x, y, z] = minus(point, held);
      held = point;
      this.#editor.moveBy(node, isVertical ? [0, y, 0] : [x, 0, z], gesture);
    };
  }

  /** Each finger zooms and turns the scene about another. One that is left alone does nothing more. */
  #startPinch(): void {
    this.#cancelNodeDrag();
    for (const press of this.#presses.values()) {
      press.drag = (from, to) => {
        const pivot = [...this.#presses.values()].find((other) => other !== press)?.last;
        if (!pivot) return;
        const spanOf = (point: Point): number => Math.max(distanceBetween(pivot, point), 1);
        const angleOf = ({ x, y }: Point): number => Math.atan2(y - pivot.y, x - pivot.x);
        this.#camera.zoom(spanOf(to) / spanOf(from));
        this.#camera.turn(angleOf(to) - angleOf(from), 0);
      };
    }
  }
}

function pointOf({ offsetX, offsetY }: MouseEvent): Point {
  return { x: offsetX, y: offsetY };
}

function distanceBetween(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
