import { entropy, measures, type Codec } from '@lz/core';
import { METHODS, type Method } from '@lz/registry';
import { count, formatTable, percent } from '../format.js';
import { print, printJson } from '../io/sink.js';
import { nameOf, withSource } from '../io/source.js';
import { listInputs } from '../io/walk.js';
import { withProgress } from '../progress.js';
import { attempt, printable } from '../report.js';

interface Comparison {
  file: string;
  method: string;
  originalBytes: number;
  compressedBytes: number;
  ratio: number | null;
  compressMBps: number;
  decompressMBps: number;
}

/** Quick calls are repeated for this long, and the best time counts. */
const MIN_TIMING_MS = 20;

/** Below this, a first round only gets the code compiled, which would otherwise take most of the time. */
const SMALL_INPUT = 1 << 20;

function timed(work: () => Uint8Array): { result: Uint8Array; milliseconds: number } {
  const deadline = performance.now() + MIN_TIMING_MS;
  for (let milliseconds = Infinity; ;) {
    const start = performance.now();
    const result = work();
    const end = performance.now();
    milliseconds = Math.min(milliseconds, Math.max(end - start, 1e-4));
    if (end > deadline) return { result, milliseconds };
  }
}

function measure(file: string, data: Uint8Array, codec: Codec): Comparison {
  const packed = timed(() => codec.compress(data));
  const unpacked = timed(() => codec.decompress(packed.result, { maxOutputLength: data.length }));
  if (Buffer.compare(unpacked.result, data) !== 0) throw new Error('the round trip gave other bytes');
  const speed = (milliseconds: number): number => Number((data.length / 1000 / milliseconds).toPrecision(3));
  return {
    file,
    method: codec.info.name,
    originalBytes: data.length,
    compressedBytes: packed.result.length,
    ratio: data.length === 0 ? null : packed.result.length / data.length,
    compressMBps: speed(packed.milliseconds),
    decompressMBps: speed(unpacked.milliseconds),
  };
}

async function warmUp(data: Uint8Array, methods: readonly Method[]): Promise<void> {
  for (const method of methods) {
    const codec = await method.load();
    timed(() => codec.decompress(codec.compress(data)));
  }
}

async function printTable(file: string, data: Uint8Array, results: Comparison[]): Promise<void> {
  const rows = [...results]
    .sort((a, b) => a.compressedBytes - b.compressedBytes)
    .map(({ method, compressedBytes, compressMBps, decompressMBps }) => {
      const { factor, saving, bitsPerByte } = measures(data.length, compressedBytes);
      const shares = [factor.toFixed(2), `${saving.toFixed(1)}%`, bitsPerByte.toFixed(3)].map((text) =>
        data.length > 0 ? text : '-',
      );
      return [
        method,
        count(compressedBytes),
        percent(compressedBytes, data.length),
        ...shares,
        compressMBps.toFixed(1),
        decompressMBps.toFixed(1),
      ];
    });
  const head = ['method', 'bytes', 'ratio', 'factor', 'saving', 'bits/byte', 'compress MB/s', 'decompress MB/s'];
  const facts = `${count(data.length)} bytes, order-0 entropy ${entropy(data).toFixed(3)} bits/byte`;
  await print(`${printable(file)}: ${facts}; every round trip checked\n\n${formatTable(head, 'lrrrrrrr', rows)}\n`);
}

export async function compare(
  paths: string[],
  flags: { json?: boolean; recursive?: boolean; method?: Method[] },
): Promise<void> {
  const chosen = flags.method ?? METHODS;
  const all: Comparison[] = [];
  for await (const path of listInputs(paths, flags, () => undefined)) {
    const file = nameOf(path);
    await attempt(file, async () => {
      const data = await withSource(path, (source) => source.peek(Infinity));
      const results: Comparison[] = [];
      if (data.length < SMALL_INPUT) await warmUp(data, chosen);
      await withProgress(file, data.length * chosen.length, false, async (update) => {
        for (const method of chosen) {
          await attempt(
            `${file}: ${method.name}`,
            async () => void results.push(measure(file, data, await method.load())),
          );
          update(data.length * results.length);
        }
      });
      all.push(...results);
      if (!flags.json) await printTable(file, data, results);
    });
  }
  if (flags.json) await printJson(all);
}
