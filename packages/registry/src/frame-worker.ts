/** The worker where modules are loaded from files: it loads only the codecs that it is asked for. */
import { serve } from '@lz/workers';
import { byName } from './by-name.js';
import { ALL_FACTS } from './packages.js';
import { runFrameTask, type FrameTask } from './parallel/tasks.js';

serve(async (task: FrameTask) => runFrameTask(await byName(ALL_FACTS, task.method).load(), task));
