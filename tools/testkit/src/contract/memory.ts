/** Bytes in the heap and in arrays, or in arrays alone, that are still reachable. The test runner is started with `--expose-gc`. */
export function liveMemory(what: 'all' | 'arrays' = 'all'): number {
  // Buffers are freed in the background, and counted as gone only at the next collection.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return what === 'all' ? heapUsed + arrayBuffers : arrayBuffers;
}
