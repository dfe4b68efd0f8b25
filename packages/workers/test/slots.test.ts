import { setImmediate as nextTurn } from 'node:timers/promises';
import { runTool } from '@lz/testkit';
import { answerIn, lend, lendFor, lendWithRoom, reclaim } from '@lz/workers/internal';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

const BLOCK = new Uint8Array(100_001).fill(7);

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.runAllTimers().useRealTimers());

/** Uses this many slots at once, and gives them all back. */
function burst(count) {
  const tasks = Array.from({ length: count }, () => lend(BLOCK));
  tasks.forEach(reclaim);
  return tasks.map(({ buffer }) => new WeakRef(buffer));
}

async function countAlive(slots) {
  // A weak reference holds its target until the end of the turn.
  await nextTurn();
  globalThis.gc();
  return slots.filter((slot) => slot.deref()).length;
}

it('puts an answer behind its task, and uses the memory again', () => {
  const lent = lend(BLOCK);
  const answer = answerIn(lent, Uint8Array.of(1, 2));
  expect([answer.buffer === lent.buffer, lent.at(-1), ...answer]).toEqual([true, 7, 1, 2]);
  expect(lend(BLOCK).buffer === lent.buffer).toBe(false);
  reclaim(lent);
  expect(lend(BLOCK).buffer === lent.buffer).toBe(true);
});

it.each([
  ['lendFor', (room) => lendFor(BLOCK, room)],
  ['lendWithRoom', (room) => lendWithRoom(BLOCK.length, room)],
])('%s takes under twice what a task and its answer need, and a longer answer is copied', (_, take) => {
  for (const room of [0, 47_448, 47_449, 1_000_000]) {
    const lent = take(room);
    expect(lent.buffer.byteLength).toBeLessThan(2 * (BLOCK.length + 7 + room));
    expect(answerIn(lent, new Uint8Array(room)).buffer === lent.buffer).toBe(true);
    const long = answerIn(lent, new Uint8Array(lent.buffer.byteLength).fill(1));
    expect([long.buffer === lent.buffer, long.length, long.at(-1)]).toEqual([false, lent.buffer.byteLength, 1]);
  }
});

it('lets unused memory go when idle workers do', async () => {
  const slots = burst(5);
  vi.advanceTimersByTime(29_000);
  expect(await countAlive(slots)).toBe(5);
  vi.advanceTimersByTime(1000);
  expect(await countAlive(slots)).toBe(0);
});

it('keeps only what a trickle of work needs', async () => {
  const slots = burst(5);
  for (let round = 0; round < 6; round++) {
    vi.advanceTimersByTime(20_000);
    burst(1);
  }
  expect(await countAlive(slots)).toBe(1);
});

it('keeps no process alive for its memory', () => {
  const script = `import { lend, reclaim } from '@lz/workers/internal';
    reclaim(lend(new Uint8Array(1e5)));
    console.log(process.getActiveResourcesInfo().includes('Timeout'));`;
  const output = runTool(process.execPath, ['--input-type=module', '-e', script], undefined, import.meta.dirname);
  expect(Buffer.from(output).toString()).toBe('false\n');
});
