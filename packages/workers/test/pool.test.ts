import { setTimeout as sleep } from 'node:timers/promises';
import { hangingSources, runTool } from '@lz/testkit';
import { createPool } from '@lz/workers';
import { defineParallelStream } from '@lz/workers/internal';
import * as web from '@lz/workers/web';
import { expect, it, vi } from 'vitest';

const SETUP = { file: './worker.js', base: import.meta.url, handler: () => 'local', weigh: (task) => task.weight ?? 2 };
const FOREVER = 1e9;

async function* from(tasks) {
  yield* tasks;
}

async function all(results, list = []) {
  for await (const result of results) list.push(result);
  return list;
}

it('keeps the order of the tasks, on as many workers as asked', async () => {
  const tasks = Array.from({ length: 30 }, (_, id) => ({ id, busyMs: (id * 7) % 11 }));
  const results = await all(createPool(SETUP).map(from(tasks), { threads: 3 }));
  expect(results.map(([task]) => task)).toEqual(tasks);
  expect(new Set(results.map(([, thread]) => thread)).size).toBe(3);
});

it('gives a long task to whichever worker is free first', async () => {
  const pool = createPool({ ...SETUP, isLong: () => true });
  const gate = new Int32Array(new SharedArrayBuffer(4));
  // The first ends only once all the others have started, so none of them may wait behind it.
  const tasks = [{ gate, until: 4 }, ...Array(4).fill({ started: gate })];
  const [first, ...others] = (await all(pool.map(from(tasks), { threads: 2 }))).map(([, thread]) => thread);
  expect(others).not.toContain(first);
});

it('takes only a few tasks ahead of a reader that stalls', async () => {
  let taken = 0;
  async function* endless() {
    for (;;) yield { id: taken++ };
  }
  const results = createPool(SETUP).map(endless(), { threads: 2 });
  await results.next();
  await sleep(100);
  // One has been read, and five are in flight.
  expect(taken).toBe(6);
  await results.return();
});

it('takes no task ahead with one thread, and closes the source of a reader that leaves', async () => {
  const events = [];
  async function* logged() {
    try {
      for (let id = 0; ; id++) {
        events.push(id);
        yield { id };
      }
    } finally {
      events.push('closed');
    }
  }
  const results = createPool(SETUP).map(logged(), { threads: 1 });
  await results.next();
  await results.next();
  await results.return();
  await vi.waitFor(() => expect(events).toEqual([0, 1, 'closed']));
});

it.each([0.1, 2])('gives results while the source stalls, at weight %d', async (weight) => {
  async function* stalling() {
    yield { weight };
    await new Promise(() => {});
  }
  const results = createPool(SETUP).map(stalling(), { threads: 2 });
  expect((await results.next()).value).toEqual([{ weight }, weight > 1 ? expect.any(Number) : 'local']);
  await results.return();
});

it.each([
  ['little work', createPool(SETUP), { weight: 0.3 }, 2],
  ['one thread', createPool(SETUP), {}, 1],
  ['a missing module', createPool({ ...SETUP, file: './absent.js' }), {}, 2],
  ['a module that fails to start', createPool({ ...SETUP, file: './broken-worker.js' }), {}, 2],
  ['no workers', web.createPool({ ...SETUP, spawn: () => new Worker('worker.js') }), {}, 2],
])('works in the calling thread with %s', async (_case, pool, task, threads) => {
  expect(await all(pool.map(from([task, task, task]), { threads }))).toEqual(Array(3).fill([task, 'local']));
});

it.each([
  ['throw', 'bad task'],
  ['exit', 'stopped with code 3'],
])('rejects at once when a worker does %s, and goes on working', async (fail, message) => {
  const pool = createPool(SETUP);
  await expect(all(pool.map(from([{ busyMs: 500 }, { fail }]), { threads: 2 }), Object.freeze([]))).rejects.toThrow(
    message,
  );
  expect((await all(pool.map(from([{}, {}]), { threads: 2 }))).length).toBe(2);
});

it('gives the results before an error of the source', async () => {
  async function* failing() {
    yield { busyMs: 20 };
    throw new Error('disk');
  }
  const results = [];
  await expect(all(createPool(SETUP).map(failing(), { threads: 2 }), results)).rejects.toThrow('disk');
  expect(results.length).toBe(1);
});

it.each([1, 2])('rejects on abort with %i threads, though the work is endless', async (threads) => {
  async function* endless() {
    for (;;) yield {};
  }
  const signal = AbortSignal.timeout(50);
  await expect(all(createPool(SETUP).map(endless(), { threads, signal }))).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  await expect(all(createPool(SETUP).map(from([]), { signal }))).rejects.toMatchObject({ name: 'TimeoutError' });
});

it('lets the process end while a withdrawn task still runs', () => {
  const script = `import { createPool } from '@lz/workers';
    const pool = createPool({ file: './worker.js', base: '${import.meta.url}', weigh: () => 2 });
    const tasks = (async function* () { yield {}; yield { busyMs: ${FOREVER} }; })();
    for await (const [, thread] of pool.map(tasks, { threads: 2 })) { console.log(thread > 0); break; }`;
  const output = runTool(
    'timeout',
    ['60', process.execPath, '--input-type=module', '-e', script],
    undefined,
    import.meta.dirname,
  );
  expect(Buffer.from(output).toString()).toBe('true\n');
});

it('fails both sides of a stalled stream on abort', async () => {
  const controller = new AbortController();
  const { readable, writable } = defineParallelStream(from)({ signal: controller.signal });
  const writer = writable.getWriter();
  await writer.write(new Uint8Array(1e6));
  const stalled = writer.write('more');
  controller.abort('stop');
  await expect(stalled).rejects.toBe('stop');
  await expect(readable.getReader().read()).rejects.toBe('stop');
});

it('lets a stalled stream be aborted by its writer', async () => {
  const { readable, writable } = defineParallelStream(from)();
  const writer = writable.getWriter();
  await writer.write(new Uint8Array(1e6));
  const stalled = writer.write('more').catch((reason) => reason);
  await sleep(1);
  await writer.abort('stop').catch(() => {});
  expect(await stalled).toBe('stop');
  await expect(readable.getReader().read()).rejects.toBe('stop');
});

it('rejects a task that cannot be cloned, and goes on working', async () => {
  const pool = createPool(SETUP);
  await expect(all(pool.map(from([{ symbol: Symbol() }]), { threads: 2 }))).rejects.toThrow(/clone/);
  expect(await all(pool.map(from([{}]), { threads: 2 }))).toEqual([[{}, expect.any(Number)]]);
});

it('sends light tasks that were held no faster than others', async () => {
  const started = new Int32Array(new SharedArrayBuffer(4));
  const results = createPool(SETUP).map(from(Array(200).fill({ weight: 0.01, started })), { threads: 2 });
  await results.next();
  await vi.waitFor(() => expect(started[0]).toBeGreaterThanOrEqual(6));
  await sleep(50);
  expect(started[0]).toBe(6);
  await results.return();
});

it.each([
  ['large results', { sizeOf: () => 40e6 }, 3],
  ['no weight', { weigh: () => 0 }, 1025],
])('bounds the tasks ahead that have %s', async (_, scale, most) => {
  let taken = 0;
  async function* endless() {
    for (;;) yield { id: taken++ };
  }
  const results = createPool({ ...SETUP, ...scale }).map(endless(), { threads: 2 });
  await results.next();
  await sleep(20);
  expect(taken).toBe(most);
  await results.return();
});

it('closes any source of tasks, even one that hangs or has not been read', async () => {
  for (const starts of [false, true]) {
    for (const { source, isClosed } of hangingSources(Uint8Array.of(1))) {
      const results = createPool(SETUP).map(source, { threads: 1 });
      if (starts) await results.next();
      await results.return();
      expect(isClosed()).toBe(true);
    }
  }
  expect(() => createPool(SETUP).map(7)).toThrow(/iterable/);
});
