import { createPool } from '@lz/workers';
import { loadAndRun } from './load-and-run.js';
import type { FrameResult, FrameTask } from './tasks.js';

/** Workers pay from about this many bytes of data. */
const WORTH_WORKERS = 6_000_000;
/** What a task costs besides its data, in bytes of data. */
const TASK_COST = 1000;

/** All framed methods share it. The workers' paths are from the built files, which lie in one folder. */
export const POOL = /* @__PURE__ */ createPool<FrameTask, FrameResult>({
  file: './frame-worker.js',
  base: import.meta.url,
  spawn: () => new Worker(new URL('./bundled-frame-worker.js', import.meta.url), { type: 'module' }),
  handler: loadAndRun,
  weigh: (task) => (task.length + TASK_COST) / WORTH_WORKERS,
  sizeOf: (task) => task.length,
  lentTo: (task) => task.bytes,
});
