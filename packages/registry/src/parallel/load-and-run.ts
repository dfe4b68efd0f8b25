import { byName } from '../by-name.js';
import { ALL_FACTS } from '../packages.js';
import { runFrameTask, type FrameResult, type FrameTask } from './tasks.js';

/** Apart from `tasks.ts`, since the worker for bundlers must not reach the registry's dynamic imports. */
export const loadAndRun = async (task: FrameTask): Promise<FrameResult> =>
  runFrameTask(await byName(ALL_FACTS, task.method).load(), task);
