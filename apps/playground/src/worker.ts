import { TASKS, type Tasks } from './tasks.js';

self.onmessage = async ({
  data: { name, args },
}: MessageEvent<{ name: keyof Tasks; args: unknown[] }>): Promise<void> => {
  try {
    self.postMessage({ result: await (TASKS[name] as (...values: unknown[]) => unknown)(...args) });
  } catch (error) {
    self.postMessage({ error: (error as Error).message });
  }
};
