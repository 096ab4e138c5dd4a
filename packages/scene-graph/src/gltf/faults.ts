import { invalidGltf } from "./errors.js";

/** Collects the faults that a file can be loaded in spite of. Problems and outcomes have no full stop. */
export class Faults {
  readonly warnings: string[] = [];
  readonly #isStrict: boolean;

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  /** A fault in the container, the hierarchy or a transform, which a strict read refuses. */
  tolerate(problem: string, outcome: string): void {
    if (this.#isStrict) throw invalidGltf(problem);
    this.warn(problem, outcome);
  }

  /** A fault that no read refuses, since the hierarchy stands without that part. */
  warn(problem: string, outcome: string): void {
    this.warnings.push(`${problem}. ${outcome}.`);
  }
}
