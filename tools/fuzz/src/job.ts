/** What the supervisor and a worker tell each other. */

export interface Job {
  name: string;
  seed: number;
  first: number;
  count: number;
  /** Shared: the number of the case that is running, which is how a hang is seen and named. */
  progress: Int32Array;
}

export interface Finding {
  index: number;
  fault: string;
  input?: Uint8Array;
  options?: object;
}

export interface Result {
  /** How many inputs decoded with no error: a measure of how deep the cases reach. */
  accepted: number;
  slowestMs: number;
  findings: Finding[];
}
