/** What the writers and readers of every archive format must do with their arguments and sources. */
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ArchiveEntry, ArchiveReader, EntryContents, ReadOptions } from '@lz/core/archive';
import { describe, expect, it, vi } from 'vitest';
import { collect } from './coders.js';
import { text, utf8 } from './data.js';
import { expectBytes } from './expect.js';
import { hangingSources, letsTimersRun } from './lifetimes.js';

/** The tests also pass what the types refuse. */
export interface ArchiveCalls {
  write(this: void, entries: unknown, options?: object): Uint8Array;
  chunks(this: void, entries: unknown, options?: object): AsyncGenerator<Uint8Array>;
  stream(this: void, entries: unknown, options?: object): ReadableStream<Uint8Array>;
  readAll(this: void, archive: Uint8Array, options?: ReadOptions): (ArchiveEntry & { data: Uint8Array })[];
  /** For a format with a directory. Such a one also has methods and DOS times. */
  open?(this: void, source: unknown, options?: object): Promise<ArchiveReader<ArchiveEntry>>;
  /** For a format that can be read from its start. */
  forward?(this: void, chunks: unknown, options?: object): AsyncGenerator<ArchiveEntry & EntryContents>;
}

const streamOf = (content: string): ReadableStream => new Blob([content]).stream();

function testForms({ write, chunks, stream, readAll }: ArchiveCalls): void {
  const contents = (archive: Uint8Array): string[] =>
    readAll(archive).map(({ name, data }) => `${name}=${new TextDecoder().decode(data)}`);

  it('takes the same forms of entries in all three writers', async () => {
    const record = { a: 'one', b: utf8('two') };
    const list = Object.entries(record).map(([name, data]) => ({ name, data }));
    for (const entries of [record, list, new Set(list), new Map(Object.entries(record)), Object.entries(record)]) {
      const archive = write(entries);
      expect(contents(archive)).toEqual(['a=one', 'b=two']);
      expectBytes(await collect(chunks(entries)), archive);
      expectBytes(await collect(stream(entries)), archive);
    }
  });

  it('writes a File, ranges, and text that is split inside a character', async () => {
    const ranges = { size: 3, read: (offset: number, length: number) => utf8('two').subarray(offset, offset + length) };
    const file = new File(['one'], 'a', { lastModified: 1e12 });
    const entries = Readable.from([file, ['b', ranges], ['c', Readable.from(['\ud83c', '\udf0d'])]]);
    const archive = await collect(chunks(entries));
    expect([contents(archive), readAll(archive)[0].mtime]).toEqual([['a=one', 'b=two', 'c=🌍'], new Date(1e12)]);
  });

  it('says what it takes, of anything that would make an empty archive or entry', async () => {
    const entries = [[7], [new Blob(['a'])], [{ name: 'a', size: 3 }], { a: Promise.resolve('a') }, { 'd/': 'a' }];
    for (const wrong of [Promise.resolve([]), new Blob(['a']), utf8('a'), 'a', null, ...entries]) {
      expect(() => write(wrong)).toThrow(TypeError);
      await expect(collect(chunks(wrong))).rejects.toThrow(TypeError);
    }
    expect(() => write([new File(['a'], 'a')])).toThrow(/Chunks/);
    expect(() => write(Readable.from([]))).toThrow(/iterable/);
    await expect(collect(chunks({ 'd/': streamOf('a') }))).rejects.toThrow(TypeError);
  });
}

function testDirectories({ write, chunks, readAll, open }: Required<ArchiveCalls>): void {
  it('says what a source is', async () => {
    for (const wrong of ['a.zip', Readable.from([]), new Response('a')])
      await expect(open(wrong)).rejects.toThrow(/Blob/);
  });

  it('heeds inherited options, and refuses them in a Map', () => {
    const options = Object.create({ method: 'store' }) as object;
    expect(readAll(write({ a: text(999) }, options))[0].method).toBe('store');
    expect(() => write({ a: '' }, new Map([['method', 'store']]))).toThrow(TypeError);
  });

  it.each([
    ['America/New_York', '2021-03-14T07:30:00Z'],
    ['America/New_York', '2021-11-07T07:30:00Z'],
    ['Australia/Lord_Howe', '2021-10-02T14:00:00Z'],
  ])('writes and reads the clock of %s at %s, or on request that of UTC', (zone, time) => {
    const [entries, utc] = [[{ name: 'a', mtime: new Date(time) }], { localTime: false }];
    const anywhere = write(entries, utc);
    vi.stubEnv('TZ', zone);
    try {
      const local = write(entries);
      expectBytes(write(entries, utc), anywhere);
      expect(local).not.toEqual(anywhere);
      expect([readAll(local)[0].mtime, readAll(anywhere, utc)[0].mtime]).toEqual([entries[0].mtime, entries[0].mtime]);
    } finally {
      vi.unstubAllEnvs();
    }
  });

  it('lets timers run, and stops at a signal, while it writes and reads', async () => {
    const entries = { long: Buffer.alloc(30_000_000, text(200_000)) };
    let archive: Uint8Array = new Uint8Array();
    expect(await letsTimersRun(async () => (archive = await collect(chunks(entries, { level: 1 }))))).toBe(true);
    const reader = await open(archive);
    const [entry] = reader.entries;
    expect(await letsTimersRun(async () => expectBytes(await reader.read(entry), entries.long))).toBe(true);
    await expect(reader.read(entry, { signal: AbortSignal.timeout(1) })).rejects.toThrow(/timeout/);
    await expect(open(write({ a: '' }), { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
    const silent = { size: 99, read: () => new Promise(() => {}) };
    await expect(open(silent, { signal: AbortSignal.timeout(1) })).rejects.toThrow(/timeout/);
  });
}

function testSources({ chunks, stream, readAll }: ArchiveCalls): void {
  it('refuses a source that is drained or short, and takes one that is empty', async () => {
    const [web, node, generator] = [streamOf('a'), Readable.from(['a']), chunks({ a: '' })];
    await Promise.all([web.pipeTo(new WritableStream()), node.toArray(), collect(chunks({ a: generator }))]);
    for (const data of [web, node, generator]) await expect(collect(chunks({ data }))).rejects.toThrow('already');
    for (const method of [undefined, 'store']) {
      for (const entry of [{ data: Readable.from(['abc']), size: 4 }, { data: { size: 4, read: () => utf8('abc') } }]) {
        await expect(collect(chunks([{ name: 'a', ...entry }], { method }))).rejects.toThrow('after 3 of 4');
      }
    }
    const closed = new ReadableStream({ start: (controller) => controller.close() });
    expect(readAll(await collect(chunks({ a: closed, b: Readable.from([]) }))).map(({ size }) => size)).toEqual([0, 0]);
  });

  it.each(['cancel at once', 'cancel', 'abort', 'error'])('closes every source on %s', async (ending) => {
    for (let first = 0; first < 3; first++) {
      const watched = hangingSources(utf8('a'));
      const entries = watched.map((_, index) => ({ name: `${index}`, data: watched[(first + index) % 3].source }));
      const controller = new AbortController();
      const options = ending === 'error' ? { level: 99, maxHeldLength: -1 } : { level: 1 };
      const reader = stream(entries, { ...options, signal: controller.signal }).getReader();
      if (ending === 'cancel at once') await reader.cancel();
      const reading = (async () => {
        while (!(await reader.read()).done);
      })().catch((error: unknown) => error);
      await sleep(5);
      if (ending === 'cancel') await reader.cancel();
      if (ending === 'abort') controller.abort('stop');
      expect(await reading).toEqual({ abort: 'stop', error: expect.any(RangeError) as unknown }[ending]);
      expect(watched.map((source) => source.isClosed())).toEqual([true, true, true]);
    }
  });

  it('loses nothing of a stream that is flowing when it is given', async () => {
    let heard = 0;
    const flowing = Readable.from(['one ', 'two']).on('data', () => heard++);
    const pieces = chunks({ a: 'first', b: flowing });
    await sleep(5);
    expect([readAll(await collect(pieces))[1].data, heard]).toEqual([utf8('one two'), 2]);
  });

  it('does not wait for the other branch of a tee, and hears a promised entry that fails before its turn', async () => {
    const [branch] = new ReadableStream().tee();
    const pieces = chunks([Promise.reject(new Error('disk')), { name: 'a', data: branch }]);
    await sleep(5);
    await expect(collect(pieces)).rejects.toThrow('disk');
  });

  it('reports the error of a stream that fails before its turn', async () => {
    const failing = new Readable({ read(): void {} });
    const pieces = chunks({ a: 'first', b: failing });
    failing.destroy(new Error('disk'));
    await sleep(5);
    await expect(collect(pieces)).rejects.toThrow('disk');
  });
}

function testForward({ write, chunks, readAll, forward }: Required<ArchiveCalls>): void {
  const files = { a: text(70_000), empty: new Uint8Array(), b: text(700), c: utf8('three') };

  /** Chunks of one buffer, which is overwritten at each turn. */
  function* reusing(archive: Uint8Array, length: number): Generator<Uint8Array> {
    const buffer = new Uint8Array(length);
    for (let pos = 0; pos < archive.length; pos += length) {
      buffer.fill(0x55).set(archive.subarray(pos, pos + length));
      yield buffer.subarray(0, Math.min(length, archive.length - pos));
    }
  }

  it.each([1, 509, 1 << 20])('gives the same from chunks of %i, whatever is left unread', async (length) => {
    for (const archive of [
      write(files),
      await collect(chunks(Object.entries(files).map(([name, data]) => [name, new Blob([data.slice()])]))),
    ]) {
      const found = new Map<string, Uint8Array>();
      for await (const entry of forward(reusing(archive, length))) found.set(entry.name, await collect(entry.chunks()));
      expect(found).toEqual(new Map(Object.entries(files)));
      const rest = [];
      for await (const entry of forward(reusing(archive, length))) {
        if (entry.name === 'a') await entry.chunks().next();
        if (entry.name === 'c') rest.push(await entry.read());
      }
      expect(rest).toEqual([files.c]);
    }
  });

  it('gives data only once, and only in its turn', async () => {
    const entries = forward(new Blob([write(files).slice()]).stream());
    const next = async (): Promise<EntryContents> => (await entries.next()).value as EntryContents;
    const started = (await next()).chunks();
    await started.next();
    const [skipped, third] = [await next(), await next()];
    await expect(started.next()).rejects.toThrow('before the next');
    await expect(skipped.read()).rejects.toThrow('before the next');
    expectBytes(await collect(third.stream()), files.b);
    await expect(third.read()).rejects.toThrow('already');
    expect(() => forward(write(files))).toThrow(TypeError);
  });

  it('hands its entries to a writer', async () => {
    const copy = readAll(await collect(chunks(forward([write(files)]))));
    expect(copy.map(({ name, data }) => [name, data])).toEqual(Object.entries(files));
  });

  it('holds all that is read to maxOutputLength', async () => {
    const total = Object.values(files).reduce((sum, data) => sum + data.length, 0);
    const readWithin = async (maxOutputLength: number): Promise<void> => {
      for await (const entry of forward([write(files)], { maxOutputLength })) await collect(entry.chunks());
    };
    await readWithin(total);
    await expect(readWithin(total - 1)).rejects.toMatchObject({ code: 'LZ_LIMIT' });
  });

  it('does not take a source that fails for one that ends', async () => {
    const archive = write(files);
    for (const length of [2000, archive.length]) {
      const failing = (function* () {
        yield archive.subarray(0, length);
        throw new Error('disk');
      })();
      const readAllOfIt = async (): Promise<void> => {
        for await (const entry of forward(failing)) await entry.read().catch(() => {});
      };
      await expect(readAllOfIt()).rejects.toThrow('disk');
    }
  });

  it.each(['leave', 'abort'])('closes a silent source on %s', async (ending) => {
    for (const watched of hangingSources(write(files).subarray(0, 2000))) {
      const controller = new AbortController();
      const entries = forward(watched.source, { signal: controller.signal });
      const reading = ((await entries.next()).value as EntryContents).read().catch(() => 'stopped');
      await sleep(5);
      if (ending === 'abort') controller.abort();
      else await entries.return(undefined);
      expect([await reading, watched.isClosed()]).toEqual(['stopped', true]);
    }
  });
}

export function archiveContract(calls: ArchiveCalls): void {
  describe('arguments', () => testForms(calls));
  describe('sources', () => testSources(calls));
  if (calls.open) describe('directories', () => testDirectories(calls as Required<ArchiveCalls>));
  if (calls.forward) describe('forward reading', () => testForward(calls as Required<ArchiveCalls>));
}
