/** Races in which every time is that of a new process, whose code is not yet compiled. Node's own start is left out. */
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from './programs.js';
import { rowOf } from './race.js';
import type { Context, Row } from './results.js';
import { orderIn } from './statistics.js';

/** A folder in which we and the peers are imported by name, as a user would, so finding a package is part of its time. */
export function userProject(scratch: string): string {
  const project = join(scratch, 'project');
  if (!existsSync(project)) {
    mkdirSync(project);
    symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), join(project, 'node_modules'), 'junction');
  }
  return project;
}

export interface FirstCall {
  name: string;
  note?: string;
  specifier: string;
  /** An expression in `entry`, the module, and `input`. */
  expression: string;
}

export interface FirstCourse {
  input: Uint8Array;
  original: Uint8Array;
  /** For compressors: turns an output back into the original. */
  restore?: (output: Uint8Array) => Uint8Array;
  processes: number;
  /** Whether the import is timed too. Default true. */
  withImport?: boolean;
}

const sourceOf = ({ specifier, expression }: FirstCall, withImport: boolean): string => `
  import { readFileSync, writeFileSync } from 'node:fs';
  const input = readFileSync(new URL('input', import.meta.url));
  let start = performance.now();
  const entry = await import('${specifier}');
  if (!${withImport}) start = performance.now();
  const output = await ${expression};
  const time = performance.now() - start;
  writeFileSync(new URL('output', import.meta.url), output);
  console.log(String(time));`;

/** Times an import and one call. Every output is checked. */
export function raceFirstCalls({ scratch }: Context, calls: FirstCall[], course: FirstCourse): Row[] {
  const { input, original, restore, processes, withImport = true } = course;
  const project = userProject(scratch);
  writeFileSync(join(project, 'input'), input);
  const times = calls.map((): number[] => []);
  const sizes: number[] = [];
  for (let round = 0; round < processes; round++) {
    for (const place of orderIn(round, calls.length)) {
      writeFileSync(join(project, 'first.mjs'), sourceOf(calls[place], withImport));
      times[place].push(Number(Buffer.from(run([process.execPath, join(project, 'first.mjs')])).toString()));
      const output = readFileSync(join(project, 'output'));
      sizes[place] = output.length;
      if (Buffer.compare(restore?.(output) ?? output, original) !== 0)
        throw new Error(`${calls[place].name} gave wrong bytes`);
    }
  }
  return calls.map(({ name, note }, place) => {
    const row = rowOf(name, [times[place]], [sizes[place]], original.length);
    const size = restore && { bytes: sizes[place], ratio: sizes[place] / original.length };
    return { ...row, ...size, note: [`${row.details[0].milliseconds.toFixed(1)} ms`, note ?? []].flat().join('; ') };
  });
}
