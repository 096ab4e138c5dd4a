import type { Vector3 } from "@holdfast/scene-graph";
import type { Box } from "@holdfast/scene-graph/bounds";
import { centreOf, cross, dot, lengthOf, minus, plus, radiusOf } from "./vector.js";

/** A place on the canvas, in CSS pixels. */
export interface Point {
  x: number;
  y: number;
}

export interface Ray {
  origin: Vector3;
  /** Of unit length. */
  direction: Vector3;
}

/** The tangent of half the angle that the shorter side of the canvas spans. */
const SPREAD = 0.32;
/** The camera looks down by at least and at most this many radians, so that the ground is never edge-on. */
const MIN_PITCH = 0.1;
const MAX_PITCH = 1.5;
/** The depths that the camera sees, in multiples of its distance from the target. */
const NEAR = 0.02;
const FAR = 50;

/** A perspective camera that circles a target. In its own space x is right, y is up, and z is the depth. */
export class Camera {
  width = 1;
  height = 1;
  #target: Vector3 = [0, 0, 0];
  #distance = 1;
  #yaw = 0.65;
  #pitch = 0.62;
  // These follow from the four above.
  #eye!: Vector3;
  #right!: Vector3;
  #up!: Vector3;
  #forward!: Vector3;

  constructor() {
    this.#aim();
  }

  get eye(): Vector3 {
    return this.#eye;
  }

  get target(): Vector3 {
    return this.#target;
  }

  get forward(): Vector3 {
    return this.#forward;
  }

  get near(): number {
    return this.#distance * NEAR;
  }

  get far(): number {
    return this.#distance * FAR;
  }

  /** The pixels that one unit takes at a depth of one. */
  get focalLength(): number {
    return Math.min(this.width, this.height) / 2 / SPREAD;
  }

  /** The length in the world that takes one pixel at the target. */
  get unitsPerPixel(): number {
    return this.#distance / this.focalLength;
  }

  /** The level axes of the world that point most nearly to the right of the canvas, and away from the viewer. */
  get groundAxes(): { right: Vector3; ahead: Vector3 } {
    const yaw = (Math.round((2 * this.#yaw) / Math.PI) * Math.PI) / 2;
    const [sine, cosine] = [Math.round(Math.sin(yaw)), Math.round(Math.cos(yaw))];
    return { right: [cosine, 0, -sine], ahead: [-sine, 0, -cosine] };
  }

  /** Shows all of a box. */
  frame(box: Box): void {
    this.#target = centreOf(box);
    this.#distance = (1.1 * (radiusOf(box) || 1)) / SPREAD;
    this.#aim();
  }

  turn(yaw: number, pitch: number): void {
    this.#yaw += yaw;
    this.#pitch = Math.min(Math.max(this.#pitch + pitch, MIN_PITCH), MAX_PITCH);
    this.#aim();
  }

  zoom(factor: number): void {
    this.#distance /= factor;
    this.#aim();
  }

  /** Moves the camera so that the scene follows a pointer which moved by this many pixels. */
  pan(right: number, down: number): void {
    const { unitsPerPixel } = this;
    const ahead: Vector3 = [-Math.sin(this.#yaw), 0, -Math.cos(this.#yaw)];
    const sideways = plus(this.#target, this.#right, -right * unitsPerPixel);
    this.#target = plus(sideways, ahead, (down * unitsPerPixel) / Math.max(Math.sin(this.#pitch), 0.4));
    this.#aim();
  }

  toView(point: Vector3): Vector3 {
    const offset = minus(point, this.#eye);
    return [dot(offset, this.#right), dot(offset, this.#up), dot(offset, this.#forward)];
  }

  toCanvas([x, y, depth]: Vector3): Point {
    const scale = this.focalLength / depth;
    return { x: this.width / 2 + x * scale, y: this.height / 2 - y * scale };
  }

  rayThrough({ x, y }: Point): Ray {
    const level = plus(this.#forward, this.#right, (x - this.width / 2) / this.focalLength);
    const direction = plus(level, this.#up, (this.height / 2 - y) / this.focalLength);
    return { origin: this.#eye, direction: plus([0, 0, 0], direction, 1 / lengthOf(direction)) };
  }

  /** Column-major, with WebGL's depth range. */
  viewProjection(): number[] {
    const { near, far, focalLength } = this;
    const row = (axis: Vector3, scale: number, shift = 0): number[] => [
      ...axis.map((part) => part * scale),
      shift - dot(axis, this.#eye) * scale,
    ];
    const rows = [
      row(this.#right, (2 * focalLength) / this.width),
      row(this.#up, (2 * focalLength) / this.height),
      row(this.#forward, (far + near) / (far - near), (-2 * far * near) / (far - near)),
      row(this.#forward, 1),
    ];
    return [0, 1, 2, 3].flatMap((column) => rows.map((numbers) => numbers[column]!));
  }

  #aim(): void {
    const level = Math.cos(this.#pitch);
    this.#forward = [-Math.sin(this.#yaw) * level, -Math.sin(this.#pitch), -Math.cos(this.#yaw) * level];
    this.#right = [Math.cos(this.#yaw), 0, -Math.sin(this.#yaw)];
    this.#up = cross(this.#right, this.#forward);
    this.#eye = plus(this.#target, this.#forward, -this.#distance);
  }
}
