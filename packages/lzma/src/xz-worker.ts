import { serve } from '@lz/workers';
import { runTask } from './parallel/tasks.js';

serve(runTask);
