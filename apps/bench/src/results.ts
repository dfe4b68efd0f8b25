/** What a suite finds. */
import type { CorpusFile } from './corpus.js';

export interface Context {
  files: CorpusFile[];
  /** The files' bytes. */
  inputs: Uint8Array[];
  rounds: number;
  /** For the suite `baseline`: the other checkout. */
  baseline?: string;
  /** For the suites that take every method: which of their races to run. */
  match?: RegExp;
  /** A folder that is removed at the end. */
  scratch: string;
}

export interface Row {
  name: string;
  note?: string;
  /** Original bytes a second, in millions, by each input's median time. */
  MBps: number;
  /** Between the rounds: see `spreadOf`. */
  spread?: number;
  /** Of what was written; only where that is compressed data. */
  bytes?: number;
  /** `bytes` over the original size. */
  ratio?: number;
  /** For each input. */
  details: { milliseconds: number; bytes: number }[];
}

export interface Target {
  what: string;
  /** Undefined where a peer is not installed. */
  value: number | undefined;
  bound: number;
  side: 'at least' | 'at most';
  met: boolean | undefined;
}

export interface Section {
  title: string;
  /** Ours comes first. */
  rows: Row[];
  targets: Target[];
}

export type Suite = (context: Context) => AsyncIterable<Section>;

function target(what: string, value: number, side: Target['side'], bound: number): Target {
  if (Number.isNaN(value) || Number.isNaN(bound)) return { what, value: undefined, bound, side, met: undefined };
  return { what, value, bound, side, met: side === 'at least' ? value >= bound : value <= bound };
}

export const atLeast = (what: string, value: number, bound: number): Target => target(what, value, 'at least', bound);
export const atMost = (what: string, value: number, bound: number): Target => target(what, value, 'at most', bound);

/** The figure of a row by name; NaN if it did not run. */
const figure = (rows: Row[], name: string, key: 'MBps' | 'bytes'): number =>
  rows.find((row) => row.name === name)?.[key] ?? NaN;

/** The first row must be `bound` times as fast as the fastest of `peers`. */
export function speedTarget(rows: Row[], peers: string[], bound: number): Target {
  const fastest = Math.max(...peers.map((peer) => figure(rows, peer, 'MBps')));
  return atLeast(
    `speed over ${peers.length > 1 ? 'the fastest of ' : ''}${peers.join(', ')}`,
    rows[0].MBps / fastest,
    bound,
  );
}

/** The first row's output may be `bound` times the size of the peer's. */
export function sizeTarget(rows: Row[], peer: string, bound: number): Target {
  return atMost(`size over ${peer}`, rows[0].bytes! / figure(rows, peer, 'bytes'), bound);
}
