import { findMethod, type Method } from '@lz/registry';
import { encoderFor } from '../coding.js';
import { nameOf } from '../io/source.js';
import { listInputs } from '../io/walk.js';
import { UsageError, attempt } from '../report.js';
import { checkTransferFlags, transfer, type TransferFlags } from '../transfer.js';

export interface CompressFlags extends TransferFlags {
  method?: Method;
  level?: string;
  set?: string[];
  threads?: number;
}

export async function compress(paths: string[], flags: CompressFlags): Promise<void> {
  checkTransferFlags(paths, flags);
  const method = flags.method ?? findMethod('gzip');
  const words = [...(flags.level === undefined ? [] : [`level=${flags.level}`]), ...(flags.set ?? [])];
  const encode = await encoderFor(method, words, flags.threads);
  if (flags.stdout && (paths.length > 1 || flags.recursive) && !method.joins) {
    throw new UsageError(`-c takes one input with ${method.name}, whose streams cannot be joined`);
  }

  const isCompressed = (path: string): boolean => path.endsWith(method.extension);
  for (const path of listInputs(paths, flags.recursive, (file) => !isCompressed(file))) {
    await attempt(nameOf(path), () =>
      transfer(path, flags, (source) =>
        Promise.resolve({
          pieces: encode(source),
          compressed: true,
          defaultPath(): string {
            if (isCompressed(path) && !flags.force) throw new Error(`already ends in ${method.extension} (use -f)`);
            return path + method.extension;
          },
        }),
      ),
    );
  }
}
