import { serve } from '@lz/workers';
import { ENGINE } from './engine.js';
import { runTask, type Task } from './parallel/tasks.js';

const { accelerator } = ENGINE;

serve((task: Task) => {
  ENGINE.accelerator = task.plain ? undefined : accelerator;
  return runTask(task);
});
