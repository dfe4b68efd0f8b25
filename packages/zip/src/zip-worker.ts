import { serve } from '@lz/workers';
import { compressBatch } from './parallel/batch.js';

serve(compressBatch);
