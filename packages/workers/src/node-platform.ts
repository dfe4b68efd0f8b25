import { availableParallelism } from 'node:os';
import { Worker, parentPort } from 'node:worker_threads';
import type { Platform } from './platform.js';

/** Node's `terminate` resolves once the thread has ended. Runtimes that imitate it are not trusted with that. */
const waitsForTheEnd = (): boolean => !('Deno' in globalThis || 'Bun' in globalThis);

export const NODE: Platform = {
  cores: availableParallelism,
  start({ file, base }, events) {
    // The parent's flags, such as --input-type, are not meant for the worker. Codecs make few objects.
    const worker = new Worker(new URL(file, base), { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 2 } });
    worker.on('message', (message) => events.message(message));
    worker.on('messageerror', (error) => events.failure(error));
    worker.on('error', (error) => events.failure(error));
    worker.on('exit', (code) => events.failure(new Error(`a worker stopped with code ${code}`)));
    return {
      post: (message) => worker.postMessage(message),
      hold: (held) => (held ? worker.ref() : worker.unref()),
      stop: (onEnded) => void worker.terminate().then(() => waitsForTheEnd() && onEnded()),
    };
  },
  listen(onMessage) {
    parentPort!.on('message', onMessage);
    return (message) => parentPort!.postMessage(message);
  },
};
