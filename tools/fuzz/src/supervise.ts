import { Worker } from 'node:worker_threads';
import type { Job, Result } from './job.js';

/** A case takes milliseconds. One that takes this long will not end. */
const HANG_MS = 30_000;

/** Runs a job on a worker. A hang or a crash there is a finding too. */
export function supervise(
  job: Omit<Job, 'progress'>,
  module = new URL('./fuzz-worker.js', import.meta.url),
  hangMs = HANG_MS,
): Promise<Result> {
  const progress = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  const worker = new Worker(module, {
    workerData: { ...job, progress },
    resourceLimits: { maxOldGenerationSizeMb: 512 },
  });
  return new Promise((resolve) => {
    const finish = (result: Result): void => {
      clearInterval(watchdog);
      void worker.terminate();
      resolve(result);
    };
    const fail = (fault: string): void =>
      finish({ accepted: 0, slowestMs: 0, findings: [{ index: progress[0], fault }] });
    let seen: number | undefined;
    const watchdog = setInterval(() => {
      if (seen === Atomics.load(progress, 0)) fail('it hangs');
      seen = Atomics.load(progress, 0);
    }, hangMs);
    worker.on('message', finish).on('error', (error) => fail(String(error.stack)));
  });
}
