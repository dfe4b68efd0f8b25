import { threadId } from 'node:worker_threads';
import { serve } from '@lz/workers';

serve(({ busyMs = 0, fail, started, gate, until }) => {
  if (started) Atomics.add(started, 0, 1);
  for (let tries = 500; gate && Atomics.load(gate, 0) < until && tries > 0; tries--) Atomics.wait(gate, 0, gate[0], 10);
  if (fail === 'throw') throw new RangeError('bad task');
  if (fail === 'exit') process.exit(3);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, busyMs);
  return threadId;
});
