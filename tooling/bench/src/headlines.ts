/** One row of the overview and of a README. */
export interface Headline {
  /** Says what is measured to someone who has not read the method. */
  label: string;
  benchmark: string;
  /** Our contender, if it is not the first. For a report, the `work` of one of its verdicts. */
  of?: string;
  /** Contenders that only show the limit, such as a bare loop that does none of the job's other work. */
  notPeers?: string[];
}

/** For each package: what it is chosen for, the most typical first, and last its nearest weakness. */
export const HEADLINES: Record<string, Headline[]> = {};
