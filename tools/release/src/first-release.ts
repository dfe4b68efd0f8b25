/** The set-up of `pnpm release:rehearse`: versions and publishes every package, for the `*.release.ts` tests to use. */
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { makeCopy, release, type Stage } from './stage.js';
import { startVerdaccio } from './verdaccio.js';
import { LIBRARIES, ROOT } from './workspace.js';

declare module 'vitest' {
  interface ProvidedContext {
    stage: Stage;
  }
}

export default async function setup(project: TestProject): Promise<() => void> {
  const folder = mkdtempSync(join(tmpdir(), 'lz-rehearsal-'));
  const { url, stop } = await startVerdaccio(folder);
  const stage = { folder, copy: join(folder, 'copy'), registry: url };
  const teardown = (): void => {
    stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    await makeCopy(stage);
    for (const { folder: library } of LIBRARIES) {
      cpSync(join(ROOT, library, 'dist'), join(stage.copy, library, 'dist'), { recursive: true });
    }
    await release(stage);
  } catch (error) {
    teardown();
    throw error;
  }
  project.provide('stage', stage);
  return teardown;
}
