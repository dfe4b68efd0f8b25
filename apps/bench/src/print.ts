import { arch, cpus, platform } from 'node:os';
import Table from 'cli-table3';
import type { Section, Target } from './results.js';

export function describeMachine(): Record<string, string | number> {
  return {
    cpu: cpus()[0]?.model ?? 'unknown',
    cores: cpus().length,
    system: `${platform()} ${arch()}`,
    node: process.version,
    // Bun claims a version of Node too.
    ...(process.versions.bun && { bun: `Bun ${process.versions.bun}` }),
  };
}

function formatTarget({ what, value, side, bound, met }: Target): string {
  if (value === undefined) return `  not run  ${what}: a peer is not installed`;
  return `  ${met ? 'met    ' : 'MISSED '}  ${what}: ${Number(value.toPrecision(4))} (${side} ${bound})`;
}

export function formatSection({ title, rows, targets }: Section): string {
  const table = new Table({
    head: ['', 'MB/s', 'spread', 'our speed', 'size', 'our size', ''],
    colAligns: ['left', 'right', 'right', 'right', 'right', 'right', 'left'],
    style: { head: [], border: [], compact: true },
  });
  for (const [place, { name, MBps, spread, bytes, ratio, note }] of rows.entries()) {
    const ours = rows[0];
    table.push([
      name,
      MBps.toFixed(MBps < 10 ? 2 : 1),
      spread === undefined ? '' : `±${(100 * spread).toFixed(0)}%`,
      place > 0 ? `${(ours.MBps / MBps).toFixed(2)}×` : '',
      ratio === undefined ? '' : `${(100 * ratio).toFixed(2)}%`,
      place > 0 && bytes ? `${(ours.bytes! / bytes).toFixed(3)}×` : '',
      note ?? '',
    ]);
  }
  return ['', title, ...(rows.length > 0 ? [table.toString()] : []), ...targets.map(formatTarget)].join('\n');
}
