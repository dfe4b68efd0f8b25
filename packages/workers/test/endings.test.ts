/** Slots and workers come back however a call ends, and never while a worker may still use them. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { runTool } from '@lz/testkit';
import { createPool } from '@lz/workers';
import { defineParallelStream, lend, lendFor, reclaim, runChunks } from '@lz/workers/internal';
import * as web from '@lz/workers/web';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';

const BLOCK = new Uint8Array(20_000);
const SETUP = { file: './worker.js', base: import.meta.url, weigh: () => 2, lentTo: (task) => task.bytes };
const FOREVER = 1e9;

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.runAllTimers().useRealTimers());

/** A pool whose workers answer only when they are told to, and an endless source of tasks for it. */
function stage(setup = {}) {
  const workers = [];
  const slots = [];
  function spawn() {
    const worker = {
      inbox: [],
      isStopped: false,
      postMessage: (message) => worker.inbox.push(message),
      terminate: () => (worker.isStopped = true),
      answer: () => worker.onmessage({ data: { id: worker.inbox.shift().id, result: BLOCK } }),
    };
    workers.push(worker);
    return worker;
  }
  async function* tasks(extra = {}) {
    for (;;) {
      const bytes = lend(BLOCK);
      slots.push(bytes.buffer);
      yield { bytes, ...extra };
    }
  }
  function answerAll() {
    for (const worker of workers) while (worker.inbox.length > 0) worker.answer();
  }
  return { pool: web.createPool({ ...SETUP, spawn, ...setup }), workers, slots, tasks, answerAll };
}

/** The indexes of those slots that new tasks would get. */
function freeAmong(slots) {
  const taken = Array.from({ length: 70 }, () => lendFor(BLOCK, 0));
  const buffers = taken.map(({ buffer }) => buffer);
  expect(new Set(buffers).size, 'a slot was given out twice').toBe(taken.length);
  taken.filter(({ buffer }) => slots.includes(buffer)).forEach(reclaim);
  return [...slots.keys()].filter((index) => buffers.includes(slots[index]));
}

const countFree = (slots) => freeAmong(slots).length;

/** Reads one result. The workers then have five further tasks. */
async function readOne(next, workers) {
  const reading = next();
  await nextTurn();
  workers[0].answer();
  await reading;
  await nextTurn();
}

async function collectGarbage(isDone = () => false, rounds = 2) {
  for (let round = 0; round < rounds && !isDone(); round++) {
    await nextTurn();
    globalThis.gc();
    await nextTurn();
  }
}

it.each(['return', 'throw'])('frees each slot after %s, once its worker has answered', async (ending) => {
  const { pool, workers, slots, tasks, answerAll } = stage();
  const results = pool.map(tasks(), { threads: 2 });
  await readOne(() => results.next(), workers);
  await results[ending]().catch(() => {});
  expect([slots.length, countFree(slots)]).toEqual([6, 1]);
  workers[1].answer();
  expect(countFree(slots)).toBe(2);
  answerAll();
  expect(countFree(slots)).toBe(6);
});

it('frees the slots on abort without being read again, except that of the result in use', async () => {
  const { pool, workers, slots, tasks, answerAll } = stage();
  const controller = new AbortController();
  const results = pool.map(tasks(), { threads: 2, signal: controller.signal });
  await readOne(() => results.next(), workers);
  controller.abort('stop');
  answerAll();
  expect(freeAmong(slots)).toEqual([1, 2, 3, 4, 5]);
  await expect(results.next()).rejects.toBe('stop');
  expect(countFree(slots)).toBe(6);
});

it('keeps the slot of a handler that has paused in the calling thread', async () => {
  let resume;
  const { pool, slots, tasks } = stage({ handler: () => new Promise((resolve) => (resume = resolve)) });
  const controller = new AbortController();
  const reading = pool.map(tasks(), { threads: 1, signal: controller.signal }).next();
  await nextTurn();
  controller.abort('stop');
  expect(countFree(slots)).toBe(0);
  resume();
  await expect(reading).rejects.toBe('stop');
  expect(countFree(slots)).toBe(1);
});

it('frees the slot of a task that the source gives after the end', async () => {
  const bytes = lend(BLOCK);
  let resume;
  async function* late() {
    await new Promise((resolve) => (resume = resolve));
    yield { bytes };
  }
  const results = stage().pool.map(late(), { threads: 2 });
  void results.next();
  await nextTurn();
  await results.return();
  resume();
  await nextTurn();
  expect(countFree([bytes.buffer])).toBe(1);
});

it('frees a slot only once, however often it is reclaimed', () => {
  const lent = lend(BLOCK);
  reclaim(lent);
  const next = lend(BLOCK);
  reclaim(lent);
  expect([next.buffer === lent.buffer, countFree([lent.buffer])]).toEqual([true, 0]);
});

it('does not run the tasks that cancelled calls had waiting', async () => {
  const { pool, workers, slots, tasks } = stage();
  const calls = Array.from({ length: 8 }, () => pool.map(tasks(), { threads: 2 }));
  for (const call of calls) void call.next();
  await nextTurn();
  await Promise.all(calls.map((call) => call.return()));
  expect([slots.length, workers.flatMap(({ inbox }) => inbox).length, countFree(slots)]).toEqual([40, 8, 32]);
});

/** A threaded codec's function from chunks to pieces. */
const transformOn =
  ({ pool, tasks }) =>
  (chunks, options) =>
    runChunks({ chunks, options, takesText: true }, async function* (_input, threading) {
      for await (const [, result] of pool.map(tasks(), threading)) yield result;
    });

it('withdraws the tasks of a stream that is cancelled while a read waits', async () => {
  const staged = stage();
  const reader = defineParallelStream(transformOn(staged))({ threads: 2 }).readable.getReader();
  void reader.read();
  await nextTurn();
  await reader.cancel();
  vi.advanceTimersByTime(1000);
  expect(staged.workers.map(({ isStopped }) => isStopped)).toEqual([true, true]);
  // A browser does not say when a worker has ended.
  expect(countFree(staged.slots)).toBe(0);
});

it.each([
  ['generator', undefined],
  ['generator', new AbortController().signal],
  ['stream', undefined],
  ['stream', new AbortController().signal],
])('frees the slots of a %s that is dropped (%#)', { tags: ['costly'] }, async (kind, signal) => {
  // A fake timer keeps a stack trace, and so the objects of its frames.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit));
  const staged = stage();
  const { workers, slots, answerAll } = staged;
  function open() {
    const [transform, options] = [transformOn(staged), { threads: 2, signal }];
    if (kind === 'generator') return transform([], options);
    return defineParallelStream(transform)(options).readable.values();
  }
  let results = open();
  await readOne(() => results.next(), workers);
  await collectGarbage();
  expect(countFree(slots)).toBe(0);
  results = undefined;
  await collectGarbage();
  expect(freeAmong(slots).filter((index) => index > 0)).toEqual([]);
  answerAll();
  await collectGarbage(() => countFree(slots) === 6, 20);
  expect(countFree(slots)).toBe(6);
});

it('still rejects a read on abort when nothing else holds the stream', async () => {
  const controller = new AbortController();
  const echo = (chunks) => chunks;
  const reading = defineParallelStream(echo)({ signal: controller.signal }).readable.getReader().read();
  await collectGarbage();
  controller.abort('stop');
  await expect(reading).rejects.toBe('stop');
});

it('replaces a worker that still holds many expired slots', async () => {
  const { pool, workers, tasks, answerAll } = stage();
  async function burst(count) {
    const calls = Array.from({ length: count }, () => pool.map(tasks(), { threads: 2 }));
    const readings = calls.map((call) => call.next());
    await nextTurn();
    answerAll();
    await Promise.all(readings);
    await Promise.all(calls.map((call) => call.return()));
    answerAll();
  }
  await burst(8);
  vi.advanceTimersByTime(20_000);
  await burst(1);
  expect(workers.map(({ isStopped }) => isStopped)).toEqual([false, false]);
  vi.advanceTimersByTime(20_000);
  expect(workers.map(({ isStopped }) => isStopped)).toEqual([true, true]);
});

it('stops workers whose withdrawn tasks go on, and gives their slots and places to others', async () => {
  const { slots, tasks } = stage();
  const pool = createPool(SETUP);
  const endless = pool.map(tasks({ busyMs: FOREVER }), { threads: 2 });
  void endless.next();
  await nextTurn();
  await endless.return();
  const reading = pool.map([{ bytes: BLOCK }], { threads: 2 }).next();
  await nextTurn();
  expect(countFree(slots)).toBe(0);
  vi.advanceTimersByTime(1000);
  expect((await reading).value[1]).toBeGreaterThan(0);
  while (countFree(slots) < slots.length) await nextTurn();
});

it('lets the process end while the tasks of a call that nobody reads still run', () => {
  const script = `import { createPool } from '@lz/workers';
    const pool = createPool({ file: './worker.js', base: '${import.meta.url}', weigh: () => 2 });
    globalThis.results = pool.map([{}, { busyMs: ${FOREVER} }], { threads: 2 });
    console.log((await results.next()).done);`;
  const args = ['60', process.execPath, '--input-type=module', '-e', script];
  expect(Buffer.from(runTool('timeout', args, undefined, import.meta.dirname)).toString()).toBe('false\n');
});
