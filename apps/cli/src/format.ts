/** Numbers and tables, for people. */
import { printable } from './report.js';

export const count = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');

export const percent = (part: number, whole: number): string =>
  whole === 0 ? '-' : `${((100 * part) / whole).toFixed(2)}%`;

/** One line of a table. @param alignments An `l` or `r` for each column. */
export function formatRow(cells: string[], alignments: string, widths: number[]): string {
  const pad = (cell: string, column: number): string =>
    alignments[column] === 'r'
      ? cell.padStart(widths[column])
      : column === cells.length - 1
        ? cell
        : cell.padEnd(widths[column]);
  return printable(cells.map(pad).join('  ')).trimEnd();
}

/**
 * Columns of plain text, in time linear in the rows: an archive may have millions. Names go last, where their
 * width does not matter.
 * @param alignments An `l` or `r` for each column.
 */
export function* tableLines<Row>(
  head: string[],
  alignments: string,
  rows: Row[],
  cellsOf: (row: Row) => string[],
): Generator<string> {
  const widths = head.map(({ length }) => length);
  for (const row of rows)
    cellsOf(row).forEach(({ length }, column) => (widths[column] = Math.max(widths[column], length)));
  yield formatRow(head, alignments, widths);
  for (const row of rows) yield formatRow(cellsOf(row), alignments, widths);
}

export const formatTable = (head: string[], alignments: string, rows: string[][]): string =>
  [...tableLines(head, alignments, rows, (row) => row)].join('\n');
