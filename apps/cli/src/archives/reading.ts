/** Opens the input of a command that reads archives, by the flags. */
import { basename } from 'node:path';
import { inputOf, openingOf, type Content, type Opening } from '@lz/archive/internal';
import { identityOf } from '@lz/archive/internal/files';
import { excluderOf, extractSettingsOf, nodeInputOf, type ExtractSettings } from '@lz/archive/internal/node';
import type { ExtractOptions } from '@lz/archive/node';
import { Lifetime } from '@lz/async/internal';
import type { OptionSpecs } from '@lz/core/internal';
import { readingOptionsOf, type DecodeFlags } from '../decoding.js';
import { STANDARD, type Source } from '../io/source.js';
import { asUsage, parseSettings } from '../settings.js';
import { encodingNamed } from './encoding.js';
import { Messages } from './messages.js';
import { passwordToRead } from './password.js';

export interface ReadingFlags extends DecodeFlags {
  encoding?: string;
  passwordFile?: string;
  exclude?: string[];
  maxEntries?: number;
  verbose?: boolean;
}

/** The options that are the same for all inputs. */
export async function optionsOf(flags: ReadingFlags): Promise<ExtractOptions> {
  const { exclude, maxEntries } = flags;
  const [encoding, password] = [await encodingNamed(flags.encoding), passwordToRead(flags)];
  asUsage(() => excluderOf(exclude ?? []));
  return { ...readingOptionsOf(flags), encoding, password, exclude, maxEntries };
}

/** The words of `--set`. Each goes to the codecs that have such an option, which are known only as they are met. */
class Words {
  private readonly words: string[];
  private readonly specs: Record<string, OptionSpecs[string]> = {};
  private readonly owners = new Set<string>();

  constructor(words: string[] = []) {
    this.words = words;
  }

  optionsFor(specs: OptionSpecs, owner: string): object {
    Object.assign(this.specs, specs);
    this.owners.add(owner);
    const own = this.words.filter((word) => Object.hasOwn(specs, word.split('=')[0]));
    return parseSettings(own, specs, owner);
  }

  /** @param title What has no codec, if none has been met. */
  refuseUnused(title: string): void {
    const unused = this.words.filter((word) => !Object.hasOwn(this.specs, word.split('=')[0]));
    parseSettings(unused, this.specs, [...this.owners].join(' with ') || title);
  }
}

/** One input, while it is open. */
export interface Reading {
  opening: Opening;
  settings: ExtractSettings;
  messages: Messages;
  /** The identities of the files that it has opened. */
  files: Set<string>;
  /** Call it once the input's codecs are known. */
  checkWords(content: Content): void;
}

/** What is read in order comes from `source`, which counts it for a progress bar. So there can be only one pass. */
export async function withReading<Result>(
  source: Source,
  flags: ReadingFlags,
  options: ExtractOptions,
  use: (reading: Reading) => Promise<Result>,
): Promise<Result> {
  const messages = new Messages(source.name, flags);
  const { onError, onWarning } = messages;
  const words = new Words(flags.set);
  const settings: ExtractSettings = {
    ...asUsage(() => extractSettingsOf({ ...options, onError, onWarning })),
    method: flags.method,
    codecOptions: (specs, owner) => words.optionsFor(specs, owner),
  };
  const lifetime = new Lifetime();
  try {
    const name = source.path === STANDARD ? '' : basename(source.path);
    const input =
      source.size === undefined
        ? { ...inputOf(source, { name }, lifetime), files: new Set([identityOf(source.stats)]) }
        : { ...(await nodeInputOf(source.path, {}, lifetime)), chunks: () => source };
    const checkWords: Reading['checkWords'] = ({ format }) => words.refuseUnused(`a ${format?.likeness.title} archive`);
    const opening = openingOf(input, settings, lifetime);
    return await messages.during(() => use({ opening, settings, messages, files: input.files, checkWords }));
  } finally {
    await lifetime.end();
  }
}
