/** Cabinets, as `@lz/archive` reads and writes them. */
import { isReservedOnWindows, withContents } from '@lz/container/internal';
import type { AsyncData, RandomAccess } from '@lz/core/archive';
import { LzError, encodeUtf8, optionError } from '@lz/core/internal';
import type { FileFacts, FormatReader, FormatWriter, ReadContext, WriteContext } from '@lz/facts/internal';
import { MAX_NAME_LENGTH } from './format.js';
import { byPlaceOfData, cab, cabChunks, openCab, type CabInput, type CabOptions, type CabReader } from './index.js';

/** Reads the set that `named` belongs to, from the earliest of its cabinets that is there. */
async function openSet(named: RandomAccess, context: ReadContext): Promise<CabReader> {
  const { encoding, localTime, maxOutputLength, openPart, signal } = context;
  const open = (source: RandomAccess, openNext?: typeof openPart): Promise<CabReader> =>
    openCab(source, { encoding, localTime, maxOutputLength, signal, openNext, allowPartial: true });
  const fromNamed = await open(named, openPart);
  // The names may lead in a circle.
  const earlier = new Set([named]);
  for (let name = fromNamed.missingPrevious; name !== undefined;) {
    const previous = await openPart(name);
    if (!previous || earlier.has(previous)) break;
    earlier.add(previous);
    name = (await open(previous)).missingPrevious;
  }
  if (earlier.size === 1) return fromNamed;

  let reachesNamed = false;
  const fromFirst = await open([...earlier].at(-1)!, async (name) => {
    const next = await openPart(name);
    reachesNamed ||= next === named;
    return next;
  });
  // Otherwise a file of another set has the name.
  return reachesNamed ? fromFirst : fromNamed;
}

export const READER: FormatReader = {
  async open(source, context) {
    const cabinet = await openSet(source, context);
    const entries = [...cabinet.entries].sort(byPlaceOfData);
    const missing = cabinet.missingPrevious ?? cabinet.missingNext;
    const reason = `a cabinet of its set, ${missing}, is missing`;
    return {
      count: entries.length,
      entryAt: (index) => withContents({ ...entries[index] }, cabinet),
      incomplete:
        missing === undefined ? undefined : new LzError('LZ_TRUNCATED', reason, 0, { option: 'allowPartial' }),
    };
  },
};

function objectionTo({ name, nameBytes, type }: FileFacts): string | undefined {
  if (type === 'folder') return 'a cabinet holds no empty folders';
  if (type !== 'file') return 'a cabinet holds no links';
  if (nameBytes || name.split('/').some(isReservedOnWindows))
    return "a cabinet's names are those of Windows (a ZIP archive can hold it)";
  return encodeUtf8(name).length > MAX_NAME_LENGTH ? `a cabinet's names end at ${MAX_NAME_LENGTH} bytes` : undefined;
}

/** The writer checks the range. */
const ANY_INTEGER = { type: 'integer', min: -Infinity, max: Infinity } as const;

export function writerFor({ method = 'mszip', level, localTime, signal, codecOptions }: WriteContext): FormatWriter {
  const specs = {
    ...(method !== 'store' && { level: ANY_INTEGER }),
    ...(method === 'lzx' && { windowBits: ANY_INTEGER }),
  };
  const given = codecOptions(specs, `${method} in a cabinet`);
  const foreign = Object.keys(given).find((name) => !(name in specs));
  if (foreign) throw optionError(TypeError, foreign, `cannot be set for ${method} in a cabinet`);
  const options = { method, level, localTime, ...given } as CabOptions;
  // A trial finds bad options before any file is read.
  cab({ trial: 'a' }, options);
  return {
    omitsFolders: true,
    objectionTo,
    write: (entries) => cabChunks(entries as Iterable<CabInput<AsyncData>>, { ...options, signal }),
  };
}
