/** `test` and `list`. Both decode all of a file: a size in a trailer is wrong past 4 GiB and for joined files. */
import { decode, type DecodeFlags } from '../coding.js';
import { count, formatTable, percent } from '../format.js';
import { print, printJson } from '../io/sink.js';
import { nameOf, withSource } from '../io/source.js';
import { withProgress } from '../progress.js';
import { attempt, printable } from '../report.js';
import { compressedInputs } from './decompress.js';

interface InspectFlags extends DecodeFlags {
  recursive?: boolean;
  json?: boolean;
}

interface Summary {
  file: string;
  method: string;
  compressedBytes: number;
  originalBytes: number;
  ratio: number | null;
}

function summarize(path: string, flags: InspectFlags): Promise<Summary> {
  return withSource(path, (source) =>
    withProgress(source.name, source.size, flags.quiet, async (update) => {
      source.onProgress = update;
      const { method, pieces } = await decode(source, flags);
      let originalBytes = 0;
      for await (const piece of pieces) originalBytes += piece.length;
      const compressedBytes = source.size ?? source.bytesRead;
      const ratio = originalBytes === 0 ? null : compressedBytes / originalBytes;
      return { file: source.name, method: method.name, compressedBytes, originalBytes, ratio };
    }),
  );
}

export async function test(paths: string[], flags: InspectFlags): Promise<void> {
  for (const path of compressedInputs(paths, flags.recursive)) {
    await attempt(nameOf(path), async () => {
      const { file } = await summarize(path, flags);
      if (!flags.quiet) await print(`${printable(file)}: OK`);
    });
  }
}

export async function list(paths: string[], flags: InspectFlags): Promise<void> {
  const summaries: Summary[] = [];
  for (const path of compressedInputs(paths, flags.recursive)) {
    await attempt(nameOf(path), async () => void summaries.push(await summarize(path, flags)));
  }
  if (flags.json) return printJson(summaries);
  if (summaries.length === 0) return;
  const rows = summaries.map(({ file, method, compressedBytes, originalBytes }) => [
    method,
    count(compressedBytes),
    count(originalBytes),
    percent(compressedBytes, originalBytes),
    file,
  ]);
  await print(await formatTable(['method', 'compressed', 'original', 'ratio', 'name'], 'lrrrl', rows));
}
