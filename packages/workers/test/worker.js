import { threadId } from 'node:worker_threads';
import { serve } from '@lz/workers';

serve(({ busyMs = 0, fail, started }) => {
  if (started) Atomics.add(started, 0, 1);
  if (fail === 'throw') throw new RangeError('bad task');
  if (fail === 'exit') process.exit(3);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, busyMs);
  return threadId;
});
