import { serve } from '@lz/workers';
import { encodePart } from './parallel/tasks.js';

serve(encodePart);
