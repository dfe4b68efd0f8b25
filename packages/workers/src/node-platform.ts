import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker, parentPort } from 'node:worker_threads';
import type { Platform } from './platform.js';

export const NODE: Platform = {
  cores: availableParallelism,
  start({ file, base }, events) {
    // The parent's flags, such as --input-type, are not meant for the worker. Codecs make few objects.
    const worker = new Worker(new URL(file, base), { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 2 } });
    worker.on('message', (message) => events.message(message));
    worker.on('error', (error: NodeJS.ErrnoException) =>
      events.failure(error, /MODULE_NOT_FOUND$/.test(error.code ?? '')),
    );
    worker.on('exit', (code) => events.failure(new Error(`a worker stopped with code ${code}`), false));
    return {
      post: (message) => worker.postMessage(message),
      hold: (held) => (held ? worker.ref() : worker.unref()),
      stop: () => void worker.terminate(),
    };
  },
  listen(onMessage) {
    parentPort!.on('message', onMessage);
    return (message) => parentPort!.postMessage(message);
  },
  breathe: () => setImmediate(),
};
