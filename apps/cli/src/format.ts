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

/** Rows wait as bytes in batches of about this length, since an archive may have millions. */
const BATCH_LENGTH = 1 << 16;

/** Columns of plain text. Names go last, where their width does not matter. */
export class Table {
  private readonly alignments: string;
  private readonly widths: number[];
  private readonly batches: Buffer[] = [];
  private batch = '';

  /** @param alignments An `l` or `r` for each column. */
  constructor(head: string[], alignments: string) {
    this.alignments = alignments;
    this.widths = head.map(() => 0);
    this.add(head);
  }

  add(row: string[]): void {
    // Printable text has no tab and no newline.
    const cells = row.map(printable);
    cells.forEach(({ length }, column) => (this.widths[column] = Math.max(this.widths[column], length)));
    if ((this.batch += `${cells.join('\t')}\n`).length < BATCH_LENGTH) return;
    this.batches.push(Buffer.from(this.batch));
    this.batch = '';
  }

  /** Its lines, many at a time. */
  *texts(): Generator<string> {
    for (const batch of [...this.batches, this.batch]) {
      const rows = batch.toString().split('\n').slice(0, -1);
      yield rows.map((row) => `${formatRow(row.split('\t'), this.alignments, this.widths)}\n`).join('');
    }
  }
}

export function formatTable(head: string[], alignments: string, rows: string[][]): string {
  const table = new Table(head, alignments);
  for (const row of rows) table.add(row);
  return [...table.texts()].join('').slice(0, -1);
}
