/** The worker where modules are loaded from files: it loads only the codecs that it is asked for. */
import { serve } from '@lz/workers';
import { loadMethod } from './methods.js';
import { runFrameTask, type FrameTask } from './parallel/tasks.js';

serve(async (task: FrameTask) => runFrameTask(await loadMethod(task.method), task));
