import { serve } from '@lz/workers';
import { ENGINE } from './engine.js';
import { encodePart, type Part } from './parallel/tasks.js';

const { accelerator } = ENGINE;

serve((part: Part) => {
  ENGINE.accelerator = part.plain ? undefined : accelerator;
  return encodePart(part);
});
