import type { Platform } from './platform.js';

export const WEB: Platform = {
  cores: () => (globalThis as Partial<typeof globalThis>).navigator?.hardwareConcurrency ?? 1,
  start(module, events) {
    const worker = module.spawn();
    worker.onmessage = ({ data }) => events.message(data);
    worker.onmessageerror = () => events.failure(new Error("a worker's answer could not be read"));
    worker.onerror = (event) => {
      event.preventDefault();
      // A script that could not be fetched gives a bare event.
      events.failure(new Error(event.message ?? 'a worker could not be loaded'));
    };
    return {
      post: (message) => worker.postMessage(message),
      hold: () => {},
      stop: () => worker.terminate(),
    };
  },
  listen(onMessage) {
    self.onmessage = ({ data }) => onMessage(data);
    return (message) => self.postMessage(message);
  },
};
