import node from 'node:zlib';
import * as raw from '@lz/deflate';
import * as wide from '@lz/deflate/deflate64';
import * as gzip from '@lz/deflate/gzip';
import {
  arbitraryData,
  check,
  drain,
  expectBytes,
  join,
  mixed,
  noise,
  split,
  spoilScratch,
  spoiling,
  text,
  utf8,
} from '@lz/testkit';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';

const UNFINISHED = { finishFlush: node.constants.Z_SYNC_FLUSH };

function send(coder, message, mode) {
  coder.write(message);
  coder.flush(mode);
  return drain(coder);
}

it.each([raw, gzip])('passes each flushed message whole and at once', (codec) => {
  const [compressor, decompressor] = [codec.createCompressor(), codec.createDecompressor()];
  for (const message of [utf8('one'), text(70_000), utf8('three')]) {
    const packet = send(compressor, message, 'sync');
    expect([...packet.subarray(-4)]).toEqual([0, 0, 255, 255]);
    decompressor.write(packet);
    expectBytes(drain(decompressor), message);
  }
  expect(decompressor.done).toBe(false);
});

it('flushes after runs of every length, at all eight bit positions', () => {
  for (let length = 0; length < 600; length++) {
    const message = join(
      noise(length % 8).map((byte) => byte | 0xc0),
      new Uint8Array(length),
    );
    expectBytes(node.inflateRawSync(send(raw.createCompressor(), message), UNFINISHED), message);
  }
});

it('matches across a sync flush, but not across a full one', () => {
  const message = noise(1000);
  const coder = raw.createCompressor();
  send(coder, message, 'sync');
  expect(send(coder, message, 'full').length).toBeLessThan(40);
  expectBytes(node.inflateRawSync(send(coder, message), UNFINISHED), message);
});

it('gives the same bytes whether or not other streams run between flushes', { tags: ['costly'] }, () => {
  const messages = fc.array(fc.tuple(arbitraryData(20_000), fc.constantFrom('sync', 'sync', 'full')), { maxLength: 8 });
  check(
    fc.property(messages, fc.nat(raw.info.options.level.max), (list, level) => {
      const [alone, queued] = [raw.createCompressor({ level }), raw.createCompressor({ level })];
      const expected = join(...list.map(([message, mode]) => send(alone, message, mode)));
      const disturbed = spoiling(raw.createCompressor({ level }));
      expectBytes(
        join(...list.map(([message, mode]) => (raw.compress('other'), send(disturbed, message, mode)))),
        expected,
      );
      for (const [message, mode] of list) {
        queued.write(message);
        queued.flush(mode);
      }
      expectBytes(drain(queued), expected);
      queued.end();
      expectBytes(node.inflateRawSync(join(expected, drain(queued))), join(...list.map(([message]) => message)));
    }),
    150,
  );
});

it.each([
  [raw, {}],
  [raw, { level: 1, windowBits: 9 }],
  [raw, { level: 4, dictionary: text(40_000, 2) }],
  [wide, {}],
])(
  'keeps its matches through many short flushes and a few long ones, case %#',
  { tags: ['costly'] },
  (codec, options) => {
    // Sizes on both sides of what counts as short, and more in all than any window.
    const messages = split(text(300_000), [
      90,
      1,
      700,
      3,
      127,
      129,
      3000,
      60,
      60,
      60,
      9000,
      2,
      17_000,
      ...Array(40).fill(100),
    ]);
    const coder = spoiling(codec.createCompressor(options));
    const packets = messages.map((message, index) => send(coder, message, index === 150 ? 'full' : 'sync'));
    coder.end();
    const packed = join(...packets, drain(coder));
    expectBytes(codec === raw ? node.inflateRawSync(packed, options) : codec.decompress(packed), text(300_000));
    // What follows a full flush decodes alone.
    expectBytes(codec.decompress(packed.subarray(join(...packets.slice(0, 151)).length)), join(...messages.slice(151)));
    if (codec !== raw) return;
    const theirs = messages.map((message, index) => {
      const dictionary = join(...messages.slice(Math.max(0, index - 60), index));
      return node.deflateRawSync(message, { ...options, ...UNFINISHED, dictionary });
    });
    expect(packed.length).toBeLessThan(1.05 * join(...theirs).length);
  },
);

it('has its scratch in reach of the tests, though core is built in', () => {
  raw.compress(text(100_000));
  expect(spoilScratch()).toBeGreaterThan(5e6);
});

it('refuses an unknown mode, and a flush after the end', () => {
  const coder = raw.createCompressor();
  expect(() => coder.flush('partial')).toThrow(RangeError);
  coder.end();
  expect(() => coder.flush()).toThrow(TypeError);
});

it.each([10, 12])('does not search its history again at each flush at level %i', (level) => {
  const messages = split(text(41_000), [40_000, ...Array(10).fill(100)]);
  const coder = spoiling(raw.createCompressor({ level }));
  const packets = messages.slice(0, -1).map((message) => send(coder, message));
  // Every position that is hashed or compared is read as a word.
  const reads = vi.spyOn(DataView.prototype, 'getInt32');
  packets.push(send(coder, messages.at(-1)));
  const count = reads.mock.calls.length;
  reads.mockRestore();
  expect(count).toBeLessThan(16_000);
  expectBytes(node.inflateRawSync(join(...packets), UNFINISHED), text(41_000));
});

it.each([{}, { windowBits: 11 }, { dictionary: text(40_000, 2) }])(
  'makes flushed messages no larger at level 10 than at level 9, case %#',
  (options) => {
    const data = join(text(50_000), mixed(30_000), new Uint8Array(3000));
    const [lazy, optimal] = [9, 10].map((level) => {
      const coder = spoiling(raw.createCompressor({ ...options, level }));
      return join(...split(data, [25_000, 1, 2, 3, 400, 9000, 60, 3000]).map((message) => send(coder, message)));
    });
    expectBytes(node.inflateRawSync(optimal, { ...options, ...UNFINISHED }), data);
    expect(optimal.length).toBeLessThan(lazy.length);
  },
);
