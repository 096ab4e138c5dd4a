import { expect } from "vitest";
import { withCode } from "../../../../tooling/config/testing.js";
import { applyPatch, PatchRecorder, SceneGraph } from "../../src/index.js";
import { checksumOf } from "../../src/patches/format.js";
import { parse } from "../tree/model.js";

export const sent = (json) => JSON.parse(JSON.stringify(json));

/** A scene with a recorder, and a copy of it. */
export function paired(spec, copyOptions = undefined) {
  const nodes = parse(spec, new SceneGraph());
  const recorder = new PatchRecorder(nodes.tree);
  const copy = SceneGraph.fromJSON(sent(nodes.tree), copyOptions);
  return { ...nodes, recorder, copy, sync: () => applyPatch(copy, sent(recorder.take())) };
}

/** An edited patch with the right checksum, as a program with a bug might write it. */
export function forged(patch, edit) {
  const changed = sent(patch);
  edit(changed);
  return { ...changed, checksum: checksumOf(changed) };
}

export function expectRefusal(copy, patch, code, message = "", options = undefined) {
  const before = [JSON.stringify(copy), copy.version];
  expect(() => applyPatch(copy, patch, options)).toThrow(withCode(code, message));
  expect([JSON.stringify(copy), copy.version]).toEqual(before);
}
