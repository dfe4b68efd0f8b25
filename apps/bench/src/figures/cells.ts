/** Figures as Markdown. */
import type { Figure } from './run.js';

/** Three digits, or all those before the point. */
export const digits = (value: number): string => (value < 99.95 ? value.toPrecision(3) : value.toFixed(0));

export const withSpread = (value: number, spread?: number): string =>
  spread === undefined ? digits(value) : `${digits(value)} ±${(100 * spread).toFixed(0)}%`;

export const speed = ({ MBps, spread }: Figure): string => withSpread(MBps, spread);

export const size = ({ ratio }: Figure): string => `${(100 * ratio!).toFixed(2)}%`;

export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

/** @param textColumns How many, from the left, are not numbers. */
export function table(head: string[], rows: string[][], textColumns = 1): string {
  const alignments = head.map((_, column) => (column < textColumns ? '-' : '-:'));
  return [head, alignments, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
