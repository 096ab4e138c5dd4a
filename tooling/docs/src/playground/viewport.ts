import type { NodeId } from "@holdfast/scene-graph";
import { Camera } from "./camera.js";
import type { Editor } from "./editor.js";
import { Gestures } from "./gestures.js";
import { counted, element, oncePerFrame, onResize } from "./page.js";
import { Painter } from "./painter.js";

const ZOOM_STEP = 1.4;
const TURN_STEP = Math.PI / 8;

/** The canvas and its camera. It draws a frame only when something has changed. */
export class Viewport {
  readonly #canvas: HTMLCanvasElement = element("scene");
  readonly #camera: Camera = new Camera();
  readonly #editor: Editor;
  readonly #painter: Painter;
  readonly #redraw: () => void;
  #matches: ReadonlySet<NodeId> = new Set();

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
    };
    for (const [id, action] of Object.entries(buttons)) {
      element(id).onclick = () => {
        action();
        this.#redraw();
      };
    }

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
