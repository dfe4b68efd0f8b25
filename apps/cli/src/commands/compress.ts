import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { bytesOfName, mtimeOf, onDisk } from '@lz/archive/internal/files';
import { fileSource } from '@lz/core/node';
import { chooseMethod, findMethod, methodOfFileName, type Choice, type Method, type PREFERENCES } from '@lz/registry';
import { compressorFor } from '../coding.js';
import { nameOf, type Source } from '../io/source.js';
import { listInputs } from '../io/walk.js';
import { UsageError, attempt, say, warn } from '../report.js';
import { checkTransferFlags, transfer, type Conversion, type TransferFlags, type Written } from '../transfer.js';

export interface CompressFlags extends TransferFlags {
  method?: Method | 'auto';
  prefer?: (typeof PREFERENCES)[number];
  level?: string;
  set?: string[];
  threads?: number;
}

/** Of a pipe, only the start can be sampled. */
const PIPE_SAMPLE = 4 << 20;

async function choose(path: string, source: Source, { prefer }: CompressFlags): Promise<Choice> {
  if (source.size === undefined) return chooseMethod(await source.peek(PIPE_SAMPLE), { prefer });
  const file = await open(onDisk(path));
  try {
    return await chooseMethod(await fileSource(file), { prefer });
  } finally {
    await file.close();
  }
}

/** For `-N`. Standard input has no name. */
function originalOptions(source: Source, method: Method, flags: CompressFlags): object | undefined {
  if (!flags.name || source.size === undefined) return undefined;
  if (!method.original) warn(source.name, `${method.name} has no place for a name and a time`, flags.quiet);
  return method.original?.toOptions({
    name: bytesOfName(basename(source.path)),
    mtime: mtimeOf(source.path, source.stats),
  });
}

/** Formats that we do not write, but whose files people know by these extensions. */
const FOREIGN_EXTENSION = /\.(7z|rar|arj|lha|lzh|cpio|rpm|iso|br|sz|snappy|lzo)$/i;

/** A file whose extension promises another format fails in the programs that go by it. */
async function checkExtension(method: Method, { output, quiet, method: given }: CompressFlags): Promise<void> {
  if (output === undefined) return;
  const { formatByName } = await import('@lz/archive/internal');
  if (formatByName(output)) throw new UsageError(`${output} is the name of an archive (use lz archive)`);
  const { extension = method.extension } = methodOfFileName(output)?.method ?? {};
  const isForeign = FOREIGN_EXTENSION.test(output);
  if (!isForeign && (extension === method.extension || method.sharedExtensions?.includes(extension))) return;
  const complaint = `has the extension of another format than ${method.name}`;
  // Only `-m` says that it is meant.
  if (isForeign || given === 'auto') throw new UsageError(`${output} ${complaint} (use ${method.extension}, or -c)`);
  warn(output, complaint, quiet);
}

export async function compress(paths: string[], flags: CompressFlags): Promise<void> {
  checkTransferFlags(paths, flags);
  const implied = methodOfFileName(flags.output ?? '')?.method ?? findMethod('gzip');
  const given = flags.method === 'auto' ? undefined : (flags.method ?? implied);
  const words = [...(flags.level === undefined ? [] : [`level=${flags.level}`]), ...(flags.set ?? [])];
  if (!given && words.length > 0) throw new UsageError('-m auto takes no level and no --set');
  if (given && flags.prefer) throw new UsageError('--prefer goes with -m auto');
  if (flags.stdout && (paths.length > 1 || flags.recursive) && !given?.joins) {
    throw new UsageError(`-c takes one input with ${given?.name ?? 'auto'}, whose streams cannot be joined`);
  }
  const encode = given && (await compressorFor(given, words, flags.threads));
  const extension = flags.suffix ?? given?.extension;
  const isCompressed = (path: string): boolean =>
    extension === undefined ? methodOfFileName(path) !== undefined : path.endsWith(extension);

  async function convert(path: string, source: Source): Promise<Conversion> {
    const choice = given ? undefined : await choose(path, source, flags);
    const method = given ?? choice!.method;
    await checkExtension(method, flags);
    if (choice && flags.verbose) say(source.name, `chose ${method.name}, ${choice.reason}`);
    const chosenWords = Object.entries(choice?.options ?? {}).map(([name, value]) => `${name}=${value}`);
    return {
      pieces: (encode ?? (await compressorFor(method, chosenWords, flags.threads)))(
        source,
        originalOptions(source, method, flags),
      ),
      compressed: true,
      defaultPath(): string {
        if (isCompressed(path) && !flags.force)
          throw new Error('already has the extension of a compressed file (use -f)');
        return path + (extension ?? method.extension);
      },
    };
  }

  const objection = (path: string): string | undefined =>
    isCompressed(path) ? 'has the extension of a compressed file' : undefined;
  const written: Written = new Map();
  for await (const path of listInputs(paths, flags, objection)) {
    await attempt(nameOf(path), () => transfer(path, flags, written, (source) => convert(path, source)));
  }
}
