/** A format's table: a row for each contender, a column for each race, and under it where a peer is better. */
import { PEERS } from '../peers.js';
import { size, speed, table, times, withSpread } from './cells.js';
import type { Figure, Finding, Run } from './run.js';

export interface Column {
  head: string;
  finding: Finding;
  /** Whether a column of sizes follows. */
  withSize?: boolean;
}

/** A program is the same contender whatever its flags. */
export const contenderOf = ({ name }: Figure): string => name.replace(/ -.*/, '');

export const isOurs = (contender: string): boolean => /^@?lz\b/.test(contender);

/** @param contender A peer's name, and perhaps a comma and how it is used. */
function describe(contender: string, versions: Run['peers']): [label: string, code: string] {
  if (isOurs(contender)) return [`**${contender}**`, ''];
  const [name, ...how] = contender.split(', ');
  if (!Object.hasOwn(PEERS, name)) throw new Error(`'${name}' is not among the peers`);
  return [[`${name} ${versions[name] ?? ''}`.trim(), ...how].join(', '), PEERS[name].code];
}

const figureIn = ({ finding }: Column, contender: string): Figure | undefined =>
  finding.rows.find((row) => contenderOf(row) === contender);

/** Each lead that shows in the digits given, over the first of our rows in that race. */
function leadsOf(peer: string, columns: Column[]): string[] {
  const [faster, smaller]: string[][] = [[], []];
  for (const column of columns) {
    const [ours, theirs] = [column.finding.rows[0], figureIn(column, peer)];
    if (!theirs) continue;
    const ratio = theirs.MBps / ours.MBps;
    if (ratio >= 1.005) faster.push(`${times(ratio)} (${column.head})`);
    const saving = column.withSize ? 100 * (1 - theirs.bytes! / ours.bytes!) : 0;
    if (saving >= 0.05) smaller.push(`${saving.toFixed(1)}% (${column.head})`);
  }
  return Object.entries({ faster, smaller })
    .filter(([, leads]) => leads.length > 0)
    .map(([way, leads]) => `**${way}** by ${leads.join(', ')}`);
}

export function comparison(versions: Run['peers'], columns: Column[], unit: 'MB/s' | 'ms' = 'MB/s'): string {
  const all = [...new Set(columns.flatMap(({ finding }) => finding.rows.map(contenderOf)))];
  const peers = all.filter((contender) => !isOurs(contender));
  const cellsOf = (column: Column, contender: string): string[] => {
    const figure = figureIn(column, contender);
    const first = figure ? (unit === 'ms' ? withSpread(figure.milliseconds, figure.spread) : speed(figure)) : '';
    return column.withSize ? [first, figure ? size(figure) : ''] : [first];
  };
  const head = [
    unit,
    'Code',
    ...columns.flatMap((column) => (column.withSize ? [column.head, 'size'] : [column.head])),
  ];
  const rows = [...all.filter(isOurs), ...peers].map((contender) => [
    ...describe(contender, versions),
    ...columns.flatMap((column) => cellsOf(column, contender)),
  ]);
  const better = peers.flatMap((peer) => {
    const leads = leadsOf(peer, columns);
    return leads.length > 0 ? [`- ${peer} is ${leads.join('; and ')}.`] : [];
  });
  return `${table(head, rows, 2)}\n\n${better.join('\n') || 'No peer is better in these races.'}`;
}
