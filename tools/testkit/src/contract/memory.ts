/** Bytes in the heap and in buffers that are still reachable. The test runner is started with `--expose-gc`. */
export function liveMemory(): number {
  // Buffers are freed in the background, and counted as gone only at the next collection.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
