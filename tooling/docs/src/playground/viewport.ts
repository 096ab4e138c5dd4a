import type { NodeId, Vector3 } from "@holdfast/scene-graph";
import { Camera } from "./camera.js";
import type { Editor } from "./editor.js";
import { Gestures } from "./gestures.js";
import { counted, element, oncePerFrame, onResize } from "./page.js";
import { Painter } from "./painter.js";
import { centreOf, plus } from "./vector.js";

const ZOOM_STEP = 1.4;
const TURN_STEP = Math.PI / 8;
/** About how many pixels an arrow key moves a box or the view, and how many a new box takes. */
const KEY_STEP = 16;
const NEW_BOX_SIDE = 32;
const ARROWS: Record<string, [right: number, up: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The canvas and its camera. It draws a frame only when something has changed. */
export class Viewport {
  readonly #canvas: HTMLCanvasElement = element("scene");
  readonly #camera: Camera = new Camera();
  readonly #editor: Editor;
  readonly #painter: Painter;
  readonly #redraw: () => void;
  #matches: ReadonlySet<NodeId> = new Set();
  /** The history's key for the moves of one key press, however long the key is held. */
  #keyPress: object = {};

  constructor(editor: Editor, signal: AbortSignal) {
    const camera = this.#camera;
    this.#editor = editor;
    this.#painter = new Painter(this.#canvas.getContext("2d")!, editor, camera);
    this.#redraw = oncePerFrame(() => this.#draw(), signal);
    new Gestures(this.#canvas, editor, camera, this.#redraw, signal);

    const buttons = {
      "zoom-in": () => camera.zoom(ZOOM_STEP),
      "zoom-out": () => camera.zoom(1 / ZOOM_STEP),
      "turn-left": () => camera.turn(TURN_STEP, 0),
      "turn-right": () => camera.turn(-TURN_STEP, 0),
      fit: () => this.fit(),
      add: () => this.addBox(),
    };
    for (const [id, action] of Object.entries(buttons)) {
      element(id).onclick = () => {
        action();
        this.#redraw();
      };
    }

    this.#canvas.addEventListener("keydown", (event) => this.#onKey(event), { signal });
    editor.model.scene.subscribe(this.#redraw);
    editor.onSelect(this.#redraw);
    onResize(this.#canvas, this.#redraw, signal);
    if (editor.model.firstView) camera.frame(editor.model.firstView);
    else this.fit();
  }

  mark(matches: ReadonlySet<NodeId>): void {
    this.#matches = matches;
    this.#redraw();
  }

  /** Shows the selected subtree, or else the whole scene. */
  fit(): void {
    const { selected, model } = this.#editor;
    const box = model.bounds.visibleSubtree(selected) ?? model.bounds.subtree(selected);
    if (box) this.#camera.frame(box);
    this.#redraw();
  }

  /** Adds a box on top of the selected node, or else of whatever is in the middle of the view. */
  addBox(): void {
    this.#editor.add(this.#spotForBox(), this.#roundLength(NEW_BOX_SIDE));
  }

  #spotForBox(): Vector3 {
    const { selected, model } = this.#editor;
    const { eye, forward, target } = this.#camera;
    if (selected !== undefined) {
      const [x, , z] = centreOf(model.bounds.world(selected)!);
      const isGround = model.lookOf(selected).kind === "ground";
      return [x, (isGround ? model.bounds.world(selected) : model.bounds.subtree(selected))![4], z];
    }
    const [hit] = model.bounds.raycast(eye, forward);
    if (!hit) return target;
    const [x, , z] = plus(eye, forward, hit.distance);
    return [x, model.bounds.world(hit.node)![4], z];
  }

  /** The power of two that is nearest to this many pixels, so that positions stay round at any zoom. */
  #roundLength(pixels: number): number {
    return 2 ** Math.round(Math.log2(pixels * this.#camera.unitsPerPixel));
  }

  /** The arrows move the selected node along the ground, or with Shift up and down. With none selected, they pan. */
  #onKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const [right, up] = arrow;
    const { selected } = this.#editor;
    if (selected === undefined) {
      this.#camera.pan(-right * KEY_STEP, up * KEY_STEP);
      this.#redraw();
      return;
    }
    if (!event.repeat) this.#keyPress = {};
    const step = this.#roundLength(KEY_STEP);
    const axes = this.#camera.groundAxes;
    const sideways = plus([0, 0, 0], axes.right, right * step);
    this.#editor.moveBy(
      selected,
      plus(sideways, event.shiftKey ? [0, 1, 0] : axes.ahead, up * step),
      this.#keyPress,
    );
  }

  #draw(): void {
    const canvas = this.#canvas;
    this.#camera.width = Math.max(canvas.clientWidth, 1);
    this.#camera.height = Math.max(canvas.clientHeight, 1);
    // Setting the size also clears the canvas.
    canvas.width = this.#camera.width * devicePixelRatio;
    canvas.height = this.#camera.height * devicePixelRatio;
    canvas.getContext("2d")!.scale(devicePixelRatio, devicePixelRatio);

    const drawn = this.#painter.paint(this.#matches).toLocaleString("en");
    const total = counted(this.#editor.model.scene.size, "node");
    element("frame").textContent = `${drawn} of ${total} in view and drawn`;
  }
}
