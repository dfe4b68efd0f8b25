/**
 * The worker for bundlers. It cannot use the registry's loaders: Vite by default makes a worker one script, with no
 * dynamic import.
 */
import { serve } from '@lz/workers';
import * as codecs from './parallel/framed-codecs.js';
import { runFrameTask, type FrameTask } from './parallel/tasks.js';

const CODECS = new Map(Object.values(codecs).map((codec) => [codec.info.name, codec]));

serve((task: FrameTask) => runFrameTask(CODECS.get(task.method)!, task));
