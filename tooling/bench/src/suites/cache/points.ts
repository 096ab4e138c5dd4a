import type { Verdict } from "../../suite.js";

export const signed = (points: number): string => `${points < 0 ? "" : "+"}${points.toFixed(2)}`;

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length;

/** Judges a gain over a peer, in percentage points. */
export function gainVerdict(work: string, peer: string, points: number, least: number): Verdict {
  return {
    work,
    peer,
    result: `${signed(points)} points`,
    figure: points,
    better: "higher",
    target: `at least ${signed(least)}`,
    met: points >= least,
  };
}

/** A line of a Markdown list. */
export function verdictLine({ work, peer, result, target, met }: Verdict): string {
  return `- ${met ? "Met" : "**Missed**"}: ${work}: ${result} against ${peer} (target: ${target}).`;
}
