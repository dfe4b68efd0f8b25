/** The worker where modules are loaded from files: it loads only the codecs that it is asked for. */
import { serve } from '@lz/workers';
import { loadAndRun } from './parallel/load-and-run.js';

serve(loadAndRun);
