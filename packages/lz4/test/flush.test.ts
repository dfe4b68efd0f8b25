import * as lz4 from '@lz/lz4';
import { available, drain, expectBytes, join, mixed, noise, runTool, split, spoiling, text } from '@lz/testkit';
import { describe, expect, it, vi } from 'vitest';

function send(coder: ReturnType<typeof lz4.createCompressor>, message: Uint8Array): Uint8Array {
  coder.write(message);
  coder.flush();
  return drain(coder);
}

describe.each([1, 3, 11])('at level %i', (level) => {
  const dictionary = text(70_000, 2);

  it.each([{ linked: true }, { dictionary }])('does not index its history again at each flush, case %#', (options) => {
    const coder = lz4.createCompressor({ ...options, level });
    send(coder, text(70_000));
    send(coder, text(60, 3));
    // Every position that is hashed or compared is read as a word.
    const reads = vi.spyOn(DataView.prototype, 'getInt32');
    send(coder, text(60, 4));
    const count = reads.mock.calls.length;
    reads.mockRestore();
    expect(count).toBeLessThan(8000);
  });

  it.each([{ linked: true }, { dictionary }, { linked: true, dictionary }])(
    'gives the same valid frame whatever runs between short and long flushes, case %#',
    (options) => {
      const data = join(text(100_000), mixed(120_000));
      const messages = split(data, [2000, 1, 0, 13, 4096, 4097, 60, 70_000, 5, 9000, ...Array<number>(30).fill(900)]);
      const coders = [
        lz4.createCompressor({ ...options, level }),
        spoiling(lz4.createCompressor({ ...options, level })),
      ];
      const [alone, disturbed] = coders.map((coder) => {
        const packets = messages.map((message) => send(coder, message));
        coder.end();
        return join(...packets, drain(coder));
      });
      expectBytes(disturbed, alone);
      expectBytes(lz4.decompress(alone, options), data);
      if (!options.dictionary && available('lz4')) expectBytes(runTool('lz4', ['-dc'], alone), data);
    },
  );

  it('matches across short flushes after the window has slid', () => {
    const coder = lz4.createCompressor({ level, linked: true });
    const data = noise(100_000);
    for (const message of split(data, [1000])) send(coder, message);
    expect(send(coder, data.subarray(60_000, 61_000)).length).toBeLessThan(60);
  });

  it('finds the dictionary, and no earlier message, in each independent block', () => {
    const coder = lz4.createCompressor({ level, dictionary });
    const message = join(dictionary.subarray(60_000, 60_500), noise(100));
    send(coder, message);
    const packet = send(coder, message);
    expect(packet.length).toBeGreaterThan(100);
    expect(packet.length).toBeLessThan(200);
    for (const other of split(text(20_000, 5), [2000])) send(coder, other);
    expectBytes(send(coder, message), packet);
  });
});
