// Autosave that survives a kill at any moment. The file is a snapshot on its first line, then one patch a line.
// It is only ever appended to or replaced whole, so a kill can damage nothing but its last patch.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { applyPatch, PatchRecorder, SceneGraph } from "@holdfast/scene-graph";
import { withOutput } from "@holdfast/writer/node";

export interface SavedScene<T> {
  scene: SceneGraph<T>;
  /** Writes what has changed. Call it from a timer, or at the end of each gesture. */
  save(): void;
}

export function openScene<T>(path: string): SavedScene<T> {
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  const [snapshot, ...patches] = text.split("\n").flatMap((line) => line.trim() || []);
  const isFinished = text.endsWith("\n");
  if (!isFinished && !isJSON(patches.at(-1) ?? "")) patches.pop();
  const scene = snapshot === undefined ? new SceneGraph<T>() : SceneGraph.fromJSON<T>(JSON.parse(snapshot));
  for (const patch of patches) applyPatch(scene, JSON.parse(patch));

  const recorder = new PatchRecorder(scene);
  /** How much may be appended before the file is replaced by a snapshot. That keeps it within twice the scene's size. */
  let room = snapshot !== undefined && isFinished ? snapshot.length - patches.join().length : -1;

  function save(): void {
    const patch = recorder.take();
    const line = patch ? `${JSON.stringify(patch)}\n` : "";
    const left = room - line.length;
    // If the write fails, its patch is lost, so the next save has to write everything.
    room = -1;
    if (left < 0) {
      const whole = `${JSON.stringify(scene)}\n`;
      withOutput(path, (file) => file.write(whole), { atomic: true });
      room = whole.length;
    } else {
      if (line) appendFileSync(path, line, { flush: true });
      room = left;
    }
  }
  return { scene, save };
}

function isJSON(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}
