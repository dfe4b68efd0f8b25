/** The run that the docs' tables are made from. */
import type { Row, Target } from '../results.js';

/** What the tables need of a row. */
export type Figure = Pick<Row, 'name' | 'MBps' | 'spread' | 'bytes' | 'ratio'> & { milliseconds: number };

export interface Finding {
  title: string;
  /** Ours comes first. */
  rows: Figure[];
  values: Record<Target['what'], number>;
}

export interface Setting {
  machine: Record<string, string | number>;
  rounds: number;
}

export interface Run extends Setting {
  /** Versions, by the names in `PEERS`. */
  peers: Record<string, string>;
  files: { name: string; bytes: number }[];
  /** By the name of the suite, which in another runtime has ` in ` and that runtime's name and version after it. */
  suites: Record<string, Finding[]>;
  /** Of the suites that have been run by themselves since. */
  settings?: Record<string, Setting>;
}

/** A table never passes over what is missing: that would hide a peer, or leave an old figure standing. */
function required<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`the run has no ${what}`);
  return value;
}

export const findingsOf = (run: Run, suite: string): Finding[] => required(run.suites[suite], `suite '${suite}'`);

/** @param title Needed where the suite has more than one. */
export const findingOf = (run: Run, suite: string, title = /^/): Finding =>
  required(
    findingsOf(run, suite).find((finding) => title.test(finding.title)),
    `${title} in '${suite}'`,
  );

export const figureOf = ({ title, rows }: Finding, name: string): Figure =>
  required(
    rows.find((row) => row.name === name),
    `'${name}' in '${title}'`,
  );

export const valueOf = ({ title, values }: Finding, what: string): number =>
  required(values[what], `'${what}' in '${title}'`);
