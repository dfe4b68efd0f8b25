import { entropy } from '@lz/core';
import { METHODS, type Method } from '@lz/registry';
import type { Outcome } from '@lz/registry/internal';
import { comparisonTable, describeRanking, type Comparison } from '../comparison.js';
import { count } from '../format.js';
import { print, printJson } from '../io/stdout.js';
import { nameOf, withSource } from '../io/source.js';
import { listInputs } from '../io/walk.js';
import { withProgress } from '../progress.js';
import { UsageError, attempt, printable } from '../report.js';
import { compressorOptions } from '../settings.js';

const rounded = (speed: number | null): number | null => speed && Number(speed.toPrecision(3));

function comparisonOf(file: string, method: string, originalBytes: number, outcome: Outcome): Comparison {
  return {
    file,
    method,
    originalBytes,
    compressedBytes: outcome.compressedBytes,
    ratio: originalBytes === 0 ? null : outcome.compressedBytes / originalBytes,
    compressMBps: rounded(outcome.compressMBps),
    decompressMBps: rounded(outcome.decompressMBps),
  };
}

/** @param show Takes the table's text as it comes. */
async function compareOn(
  file: string,
  data: Uint8Array,
  methods: readonly Method[],
  options: Map<Method, object>,
  show: (text: string) => Promise<void>,
): Promise<Comparison[]> {
  // Loaded late, so that the other commands start no slower for it.
  const { MIN_TIMED_LENGTH, TOO_SMALL_TO_TIME, tryCodec } = await import('@lz/registry/internal');
  const table = comparisonTable(methods, data.length);
  const facts = `${count(data.length)} bytes, order-0 entropy ${entropy(data).toFixed(3)} bits/byte`;
  await show(`${printable(file)}: ${facts}; every round trip checked\n\n${table.head}`);

  const results: Comparison[] = [];
  await withProgress(file, data.length * methods.length, false, async (update, clear) => {
    for (const [index, method] of methods.entries()) {
      await attempt(`${file}: ${method.name}`, async () => {
        const outcome = await method
          .load()
          .then((codec) => tryCodec(codec, data, options.get(method)))
          .finally(clear);
        const result = comparisonOf(file, method.name, data.length, outcome);
        results.push(result);
        await show(table.row(result));
      });
      update(data.length * (index + 1));
    }
  });
  const notes = [describeRanking(results), data.length < MIN_TIMED_LENGTH && TOO_SMALL_TO_TIME].filter(Boolean);
  await show(notes.map((note) => `\n${note}\n`).join(''));
  return results;
}

/** Every method must have every option, so that none is compared without one. */
async function optionsByMethod(
  methods: Method[] | undefined,
  words: string[] | undefined,
): Promise<Map<Method, object>> {
  const all = new Map<Method, object>();
  if (!words) return all;
  if (!methods) throw new UsageError('--set needs -m, with the methods that have those options');
  for (const method of methods) all.set(method, await compressorOptions(method, words));
  return all;
}

export async function compare(
  paths: string[],
  flags: { json?: boolean; recursive?: boolean; method?: Method[]; set?: string[] },
): Promise<void> {
  const options = await optionsByMethod(flags.method, flags.set);
  const all: Comparison[] = [];
  const show = flags.json ? (): Promise<void> => Promise.resolve() : print;
  for await (const path of listInputs(paths, flags, () => undefined)) {
    const file = nameOf(path);
    await attempt(file, async () => {
      const data = await withSource(path, (source) => source.peek(Infinity));
      all.push(...(await compareOn(file, data, flags.method ?? METHODS, options, show)));
    });
  }
  if (flags.json) await printJson(all);
}
