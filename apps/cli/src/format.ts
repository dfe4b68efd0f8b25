/** Numbers and tables, for people. */
import { printable } from './report.js';

export const count = (value: number): string => value.toLocaleString('en-US');

export const percent = (part: number, whole: number): string =>
  whole === 0 ? '-' : `${((100 * part) / whole).toFixed(2)}%`;

/** @param alignments An `l` or `r` for each column. */
export async function formatTable(head: string[], alignments: string, rows: string[][]): Promise<string> {
  const { default: Table } = await import('cli-table3');
  const lines =
    'top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid';
  const table = new Table({
    head,
    chars: { ...Object.fromEntries(lines.split(' ').map((line) => [line, ''])), middle: '  ' },
    colAligns: [...alignments].map((side) => (side === 'r' ? 'right' : 'left')),
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
  });
  for (const row of rows) table.push(row.map(printable));
  return table.toString().replace(/ +$/gm, '');
}
