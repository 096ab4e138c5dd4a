// A floor is the worst figure that noise can explain. Only a figure beyond it fails a run, so a failure means a
// regression, whether or not the target was ever reached.
import { readFileSync, writeFileSync } from "node:fs";
import { describeOutcome } from "./compare.js";
import type { Outcome } from "./suite.js";

const file = new URL("../floors.json", import.meta.url);

/** The share of its speed that a new row must keep. */
const SPEED_MARGIN = 0.5;
/** Memory and bundle sizes hardly vary between runs. */
const SIZE_MARGIN = 0.85;

/** By `work`. Where lower is better, the floor is the highest figure that passes. */
export type Floors = Record<string, number>;

/** By package. */
export function readFloors(): Record<string, Floors> {
  return JSON.parse(readFileSync(file, "utf8"));
}

/** A line for each outcome that is worse than its floor. */
export function belowFloors(outcomes: Outcome[], floors: Floors = {}): string[] {
  return outcomes.flatMap((outcome) => {
    const { work, figure, better } = outcome;
    const floor = floors[work];
    if (floor === undefined || (better === "higher" ? figure >= floor : figure <= floor)) return [];
    return [`${work}: ${describeOutcome(outcome)} (floor: ${floor})`];
  });
}

function firstFloor({ result, figure, better }: Outcome): number {
  const margin = /memory|bytes|kB/.test(result) ? SIZE_MARGIN : SPEED_MARGIN;
  const towardsZero = (better === "higher") === figure > 0;
  return Number((towardsZero ? figure * margin : figure / margin).toPrecision(2));
}

/** The floors of these outcomes. One that exists never moves, or a slow decline would go unseen. */
export function floorsFor(outcomes: Outcome[], existing: Floors = {}): Floors {
  return Object.fromEntries(outcomes.map((each) => [each.work, existing[each.work] ?? firstFloor(each)]));
}

export function writeFloors(floors: Record<string, Floors>): void {
  writeFileSync(file, `${JSON.stringify(floors, null, 2)}\n`);
}
