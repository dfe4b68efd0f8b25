import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mixed } from '@lz/testkit';
import { ROOT } from './workspace.js';

/** Long enough to fill the default dictionaries and pass the small windows. */
export const PROBE_INPUT = mixed(240_000);

/** Puts probe/ and its input into a project. */
export function addProbe(project: string): void {
  cpSync(join(ROOT, 'tools/release/probe'), project, { recursive: true });
  writeFileSync(join(project, 'input.bin'), PROBE_INPUT);
}
