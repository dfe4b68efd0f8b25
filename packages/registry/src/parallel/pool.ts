import { createPool } from '@lz/workers';
import { byName } from '../by-name.js';
import { ALL_FACTS } from '../packages.js';
import { runFrameTask, type FrameResult, type FrameTask } from './tasks.js';

/** Workers pay from about this many bytes of data. */
const WORTH_WORKERS = 6_000_000;
/** What a task costs besides its data, in bytes of data. */
const TASK_COST = 1000;

/** All framed methods share it. The workers' paths are from the built files, which lie in one folder. */
export const POOL = /* @__PURE__ */ createPool<FrameTask, FrameResult>({
  file: './frame-worker.js',
  base: import.meta.url,
  spawn: () => new Worker(new URL('./bundled-frame-worker.js', import.meta.url), { type: 'module' }),
  handler: async (task) => runFrameTask(await byName(ALL_FACTS, task.method).load(), task),
  weigh: (task) => (task.length + TASK_COST) / WORTH_WORKERS,
  sizeOf: (task) => task.length,
  lentTo: (task) => task.bytes,
});
