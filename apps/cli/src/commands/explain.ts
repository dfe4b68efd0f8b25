import { bytesOfName } from '@lz/archive/internal/files';
import { decodeLatin1 } from '@lz/core/internal';
import type { Method } from '@lz/registry';
import { formatTable } from '../format.js';
import { print, printJson } from '../io/stdout.js';
import { STANDARD, nameOf, withSource } from '../io/source.js';
import { UsageError, attempt } from '../report.js';
import { compressorOptions } from '../settings.js';

interface ExplainFlags {
  method: Method;
  text?: string;
  set?: string[];
  json?: boolean;
}

export async function explain(path: string | undefined, flags: ExplainFlags): Promise<void> {
  const library = await import('@lz/registry/explain');
  const { name } = flags.method;
  if (path !== undefined && flags.text !== undefined) throw new UsageError('give a file or --text, not both');
  if (!library.EXPLAINED_METHODS.includes(name))
    throw new UsageError(`explain knows ${library.EXPLAINED_METHODS.join(', ')}`);
  const options = await compressorOptions(flags.method, flags.set ?? []);

  await attempt(flags.text === undefined ? nameOf(path ?? STANDARD) : '--text', async () => {
    const data =
      flags.text === undefined
        ? await withSource(path ?? STANDARD, (source) => source.peek(library.MAX_EXPLAINED_LENGTH + 1))
        : bytesOfName(flags.text);
    const result = await library.explain(name, data, options);
    if (flags.json) return printJson(result);
    const rows = result.steps.map((step) => {
      const { token, added } = library.describeStep(step);
      const input = library.showBytes(decodeLatin1(data.subarray(step.start, step.start + Math.min(step.length, 20))));
      return [
        String(step.start),
        step.length > 0 ? `'${input}'${step.length > 20 ? '…' : ''}` : '',
        String(step.bits),
        added ? `${token}; adds ${added}` : token,
      ];
    });
    const bits = result.steps.reduce((total, step) => total + step.bits, 0);
    await print(
      `${formatTable(['at', 'input', 'bits', 'step'], 'rlrl', rows)}\n\n${8 * data.length} bits became ${bits}.`,
    );
  });
}
