import { serve } from '@lz/workers';
import { runFrameTask } from './frame-task.js';

serve(runFrameTask);
